package dev.orthant.testkit;

import dev.orthant.api.minimize.RayleighQuotient;
import dev.orthant.api.solver.Iteration;
import dev.orthant.api.solver.Solver;
import java.util.List;

/**
 * Holds a solver to the laws of {@link Solver} and {@link Iteration} on every fixture that it fits, and tries it on costs
 * that mislead. Implement {@link #solver}; the other hooks are optional.
 *
 * <p>Law: the contract fails if the solver fits no fixture.
 */
public abstract non-sealed class SolverContract extends Contract {
    protected SolverContract() {}

    protected abstract Solver solver();

    /**
     * Returns the problems to try: by default smooth costs on a flat space, a sphere and their product, a maximisation,
     * and a {@link RayleighQuotient}.
     */
    protected List<Fixture> fixtures() {
        return Fixtures.standard();
    }

    /** Returns how near to the solution a run must end, as a share of the solution's norm if that is above 1. */
    protected double accuracy() {
        return 1e-7;
    }

    /** Returns the factors by which the data is scaled. Only a solver whose settings carry units should narrow them. */
    protected double[] scales() {
        return new double[] {1e-12, 1e12};
    }

    @Override
    final void declare(Laws all) {
        Solver solver = solver();
        List<Fixture> fixtures = fixtures();
        List<Fixture> fitting = fixtures.stream()
                .filter(fixture -> solver.fit(fixture.problem()).fits())
                .toList();
        Laws laws = all.about(solver.name());
        laws.add("some fixture fits", seed -> {
            Laws.require(!fitting.isEmpty(), "it fits none of " + fixtures + "; override fixtures()");
        });
        for (Fixture fixture : fitting) {
            Bench bench = new Bench(solver, fixture, accuracy());
            new SolvingLaws(bench).declare(laws.about(fixture), scales());
            new ConductLaws(bench).declare(laws.about(fixture));
        }
        new AdversityLaws(solver).declare(laws);
    }
}
