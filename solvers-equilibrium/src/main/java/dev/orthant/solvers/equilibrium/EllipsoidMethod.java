package dev.orthant.solvers.equilibrium;

import dev.orthant.api.function.Nonsmooth;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Fit;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import dev.orthant.api.variational.EquilibriumProblem;
import dev.orthant.api.variational.VariationalInequality;
import dev.orthant.solvers.equilibrium.cuts.Convexity;
import dev.orthant.solvers.equilibrium.cuts.EllipsoidSteps;
import dev.orthant.solvers.equilibrium.steps.Priced;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The ellipsoid method, the default for small equilibrium problems, games and convex costs on a set with kinks. A subgradient g at x shows that the
 * solutions have ⟨g, y − x⟩ ≤ 0, and each step keeps the least ellipsoid around that half. A few Newton steps go first, since
 * they finish a problem whose solution lies on no kink.
 *
 * <p>Law: for a paramonotone problem in n unknowns, a digit takes about 5n² steps, kinks or none.
 */
public final class EllipsoidMethod implements Solver {
    private static final int LARGEST_DEFAULT = 60;
    private static final int LARGEST = 2000;

    private EllipsoidMethod() {}

    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Fit fit(Problem problem) {
        Optional<EquilibriumProblem> form = problem.as(EquilibriumProblem.class);
        if (form.isEmpty()) {
            return Fit.no("it needs an equilibrium problem on a set, or a problem that reduces to one");
        }
        int size = form.get().shape().size();
        if (size > LARGEST) {
            return Fit.no("it takes at most " + LARGEST + " unknowns");
        }
        boolean hasKinks =
                form.get().bifunction().diagonal().as(Nonsmooth.class).isPresent();
        if (!hasKinks
                || size > LARGEST_DEFAULT
                || problem.as(Minimization.class).isPresent()) {
            return Fit.yes();
        }
        // Gradient methods jam at a kink, but only they are safe on a cost that is not convex.
        return Fit.preferred(
                problem.as(ConstrainedMinimization.class)
                                .filter(Convexity::isPlausible)
                                .isPresent()
                        ? 45
                        : 19);
    }

    @Override
    public long maxIterations() {
        return 1_000_000;
    }

    @Override
    public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
        VariationalInequality inequality =
                problem.as(VariationalInequality.class).orElseThrow();
        Iteration newton = SemismoothNewton.builder().build().open(problem, start.copy(), context);
        return Priced.of(new EllipsoidSteps(inequality, newton, start, context), problem, context);
    }

    /** Collects the settings, of which there are none so far. */
    public static final class Builder {
        private Builder() {}

        public EllipsoidMethod build() {
            return new EllipsoidMethod();
        }
    }
}
