package dev.orthant.solvers.vkd.dilation;

import dev.orthant.api.control.Measured;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.manifold.FlatSpace;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import java.util.Optional;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** What the methods share: step along −BBᵀg past the lowest point of the line, then dilate the space. */
public final class DilatedDescent implements Iteration {
    /** B takes 8 n² bytes. */
    private static final int MOST_VARIABLES = 10_000;

    private final Ray ray;
    private final Dilation space;
    private final Search search;
    private final Headway headway;
    private final @Nullable Measured drifting;
    private double trial;
    private boolean hasStepped;

    /** The settings of the space, and the length of the first trial step, if it is given. */
    public record Settings(double rho, double eta, @Nullable Double step) {}

    public DilatedDescent(Problem problem, DMatrixRMaj start, RunContext context, Settings settings, Search search) {
        Minimization minimization = problem.as(Minimization.class).orElseThrow();
        Optional<Measured> measured = minimization.objective().as(Measured.class);
        this.drifting = measured.filter(Measured::drifts).orElse(null);
        double size = Linalg.norm(start);
        this.trial = settings.step != null ? settings.step : size > 0 ? size / 2 : 1;
        // Stretching magnifies the errors of a gradient that is differenced, and still more of one that has moved on.
        double leastEta = drifting != null ? 1e-3 : minimization.objective().order() == 0 ? 1e-7 : 0;
        double eta = Math.max(settings.eta, leastEta);
        context.setting("rho", settings.rho);
        context.setting("eta", eta);
        context.setting("step", trial);
        this.ray = new Ray(minimization, start, context);
        this.space = new Dilation(start.getNumElements(), settings.rho, eta);
        this.search = search;
        this.headway = new Headway(start, measured.isEmpty());
    }

    /** Fits a cost on a flat space that is small enough for a dense matrix, with the rank given for such a cost. */
    public static Fit fit(Problem problem, Function<Minimization, Fit> rank) {
        Optional<Minimization> minimization = problem.as(Minimization.class);
        if (minimization.isEmpty()
                || minimization.get().manifold().as(FlatSpace.class).isEmpty()) {
            return Fit.no("it needs a cost of free variables, on no set or curved manifold");
        }
        if (minimization.get().shape().size() > MOST_VARIABLES) {
            return Fit.no("it keeps a dense square matrix, and so takes at most " + MOST_VARIABLES + " variables");
        }
        return rank.apply(minimization.get());
    }

    @Override
    public boolean step() {
        if (!(residual() > 0) || (drifting == null && headway.hasEnded())) {
            return false;
        }
        if (hasStepped) {
            trial *= space.turn(ray.gradient(), ray.direction());
        } else {
            space.reset(ray.gradient(), ray.direction());
            headway.record(ray, Double.POSITIVE_INFINITY);
        }
        Optional<Search.Step> step = search();
        if (step.isEmpty() && hasStepped) {
            space.reset(ray.gradient(), ray.direction());
            ray.forgetRetreat();
            step = search();
        }
        if (step.isEmpty()) {
            return false;
        }
        ray.accept(step.get());
        headway.record(ray, step.get().length());
        trial = step.get().next();
        hasStepped = true;
        return true;
    }

    private Optional<Search.Step> search() {
        ray.aim();
        return search.along(ray, Math.max(trial, drifting == null ? ray.grain() : drifting.resolution()));
    }

    @Override
    public DMatrixRMaj point() {
        return ray.point();
    }

    @Override
    public double cost() {
        return ray.cost();
    }

    @Override
    public double residual() {
        return Linalg.norm(ray.gradient());
    }

    @Override
    public Optional<DMatrixRMaj> gradient() {
        return Optional.of(ray.gradient());
    }

    @Override
    public Optional<DMatrixRMaj> best() {
        return headway.best();
    }
}
