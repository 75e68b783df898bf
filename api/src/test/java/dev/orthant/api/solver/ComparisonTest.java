package dev.orthant.api.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Objective;
import dev.orthant.api.minimize.ConstrainedMinimization;
import dev.orthant.api.problem.Experiment;
import dev.orthant.api.problem.Model;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Problem BOWL = ConstrainedMinimization.minimize(
            ConvexSet.space(),
            Shape.of(1, 1),
            Objective.of(x -> Math.pow(x.get(0) - 1, 2), (x, out) -> out.set(0, 2 * (x.get(0) - 1))));

    private final List<String> opened = new ArrayList<>();

    /** Goes this share of the way to 1 in each step. */
    private Solver going(String name, double share) {
        return new Solver() {
            @Override
            public Fit fit(Problem problem) {
                return Fit.yes();
            }

            @Override
            public String name() {
                return name;
            }

            @Override
            public Iteration open(Problem problem, DMatrixRMaj start, RunContext context) {
                opened.add(name);
                if (share == 0) {
                    throw new IllegalStateException("broken");
                }
                return new Iteration() {
                    @Override
                    public boolean step() {
                        start.set(0, start.get(0) + share * (1 - start.get(0)));
                        return true;
                    }

                    @Override
                    public DMatrixRMaj point() {
                        return start;
                    }

                    @Override
                    public double cost() {
                        return Math.pow(1 - start.get(0), 2);
                    }

                    @Override
                    public double residual() {
                        return 2 * Math.abs(1 - start.get(0));
                    }
                };
            }
        };
    }

    @Test
    void allAreRehearsedFromOneStartAndAFailureEndsOnlyItsOwnTrial() {
        List<Trial> trials = Comparison.of(BOWL, going("half", 0.5), going("broken", 0), going("whole", 1));

        assertThat(trials).extracting(Trial::name).containsExactly("half", "broken", "whole");
        assertThat(trials.get(1).failure().orElseThrow()).hasMessage("broken");
        assertThat(trials.get(2).result().orElseThrow().iterations()).isEqualTo(1);
        assertThat(trials.get(0).steps().get(0).value())
                .isEqualTo(trials.get(2).steps().get(0).value());
        assertThat(opened.lastIndexOf("half")).isGreaterThan(opened.indexOf("whole"));
    }

    @Test
    void anExperimentThatLeavesTracesRunsOnce() {
        class Visit extends Model implements Experiment.Session {
            Visit() {
                super(BOWL);
            }

            @Override
            public Map<String, Double> gauges() {
                return Map.of();
            }

            @Override
            public boolean isMoving() {
                return false;
            }

            @Override
            public Optional<String> limitReached() {
                return Optional.empty();
            }
        }
        class Device extends Model implements Experiment {
            Device() {
                super(BOWL);
            }

            @Override
            public Experiment.Session begin(RunContext context) {
                return new Visit();
            }
        }

        Comparison.of(new Device(), going("half", 0.5));

        assertThat(opened).containsExactly("half");
    }

    @Test
    void aCancelledComparisonStopsAtOnce() {
        Comparison comparison = Comparison.builder()
                .add("first", () -> Run.builder(BOWL, going("first", 1e-9)))
                .add("second", () -> Run.builder(BOWL, going("second", 1)))
                .build();

        comparison.cancel();

        assertThat(comparison.finish())
                .singleElement()
                .matches(trial -> trial.result().orElseThrow().status() == Status.CANCELLED);
    }

    @Test
    void aMillionStepsAreRecordedAsAFewThousand() {
        Recorder recorder = new Recorder();
        Result result = Run.builder(BOWL, going("slow", 1e-9))
                .maxIterations(1_000_000)
                .observe(recorder)
                .solve();

        List<Progress> steps = recorder.trial("slow", result).steps();

        assertThat(steps)
                .hasSizeLessThan(2200)
                .extracting(Progress::iteration)
                .isSorted()
                .startsWith(0L, 1L, 2L)
                .endsWith(1_000_000L);
    }
}
