package dev.orthant.solvers.projection.box;

import dev.orthant.api.feasibility.BlockFeasibility;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.Bounds;
import dev.orthant.api.solver.Iteration;
import dev.orthant.solvers.projection.descent.Headway;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Steps towards the minimiser, over the box, of a limited-memory BFGS model. The model works in the walk's units. */
public final class QuasiNewton implements Iteration {
    private final Limits limits;
    private final Walk walk;
    private final FaceModel model;
    private final FaceSearch faces;
    private final Headway headway = new Headway();
    private final double[] units;
    private final double[] perUnit;
    private final DMatrixRMaj direction;
    private final DMatrixRMaj move;
    private final DMatrixRMaj gradient;
    private final DMatrixRMaj turn;
    private final DMatrixRMaj step;
    private boolean hasEntered;
    private boolean hasScale;

    public QuasiNewton(Problem problem, DMatrixRMaj start, int memory, RunContext context) {
        int size = start.getNumElements();
        this.limits = new Limits(boundsOf(problem).orElseThrow(), size);
        this.walk = problem.as(SplitFeasibility.class)
                .<Walk>map(split -> new GapWalk(split, start, limits, context))
                .or(() -> problem.as(BlockFeasibility.class).map(rows -> new BlockWalk(rows, start, limits, context)))
                .orElseGet(() -> new CostWalk(problem, start, limits, context));
        this.model = new FaceModel(memory, size);
        this.faces = new FaceSearch(model, size);
        this.units = walk.units();
        this.perUnit = Arrays.stream(units).map(unit -> 1 / unit).toArray();
        this.direction = start.createLike();
        this.move = start.createLike();
        this.gradient = new DMatrixRMaj(size, 1);
        this.turn = gradient.createLike();
        this.step = gradient.createLike();
    }

    /** Returns the bounds of a cost on a box. */
    public static Optional<Bounds> boundsOf(Problem problem) {
        return problem.as(ConstrainedMinimization.class)
                .flatMap(cost -> cost.set().as(Bounds.class));
    }

    @Override
    public boolean step() {
        if (!hasEntered) {
            hasEntered = true;
            if (walk.enter()) {
                return true;
            }
        }
        return !headway.hasEnded() && ((hasScale && advance()) || (restart() && advance()));
    }

    @Override
    public DMatrixRMaj point() {
        return walk.point();
    }

    @Override
    public double cost() {
        return walk.cost();
    }

    @Override
    public double residual() {
        return walk.residual();
    }

    @Override
    public Optional<DMatrixRMaj> gradient() {
        return Optional.of(walk.gradient());
    }

    private boolean restart() {
        times(walk.gradient(), units, gradient);
        double stretch = Linalg.norm(gradient) / Linalg.norm(walk.gradient());
        model.reset(stretch * stretch / walk.naturalStep());
        hasScale = model.theta() > 0 && Double.isFinite(model.theta());
        return hasScale;
    }

    private boolean advance() {
        faces.standAt(walk.point(), limits, perUnit);
        if (!faces.find(gradient, step)) {
            return false;
        }
        times(step, units, direction);
        if (!walk.advance(direction, move)) {
            return false;
        }
        headway.record(walk.cost(), faces.slope());
        turn.setTo(gradient);
        times(walk.gradient(), units, gradient);
        Linalg.combine(1, gradient, -1, turn, turn);
        double stretch = Linalg.norm(move) / Linalg.norm(direction);
        times(move, perUnit, step);
        if (!model.add(step, turn) && stretch > 1) {
            // The cost is flatter than the model, and no pair can say so.
            model.reset(model.theta() / stretch);
        }
        return true;
    }

    private static void times(DMatrixRMaj v, double[] factors, DMatrixRMaj out) {
        double[] from = v.data;
        double[] to = out.data;
        for (int i = 0; i < factors.length; i++) {
            to[i] = from[i] * factors[i];
        }
    }
}
