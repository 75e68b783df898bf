package dev.orthant.solvers.projection;

import dev.orthant.api.solver.Solver;
import java.util.stream.Stream;

/** The solvers with their default settings, by what they take. */
final class Solvers {
    private Solvers() {}

    static Stream<Solver> fast() {
        return Stream.of(
                ProjectedLbfgs.builder().build(),
                SpectralProjectedGradient.builder().build(),
                AcceleratedProjectedGradient.builder().build());
    }

    static Stream<Solver> ofCosts() {
        return Stream.concat(fast(), Stream.of(ProjectedGradient.builder().build()));
    }

    static Stream<Solver> ofSplitProblems() {
        return Stream.concat(
                ofCosts(),
                Stream.of(
                        Cq.builder().build(),
                        RelaxedCq.builder().build(),
                        AdaptiveCq.builder().build()));
    }

    static Stream<Solver> sweeping() {
        return Stream.of(
                CyclicProjections.builder().build(),
                Dykstra.builder().build(),
                DouglasRachford.builder().build());
    }

    static Stream<Solver> ofFeasibility() {
        return Stream.of(
                        ofSplitProblems(),
                        sweeping(),
                        Stream.of(SimultaneousProjections.builder().build()))
                .flatMap(group -> group);
    }
}
