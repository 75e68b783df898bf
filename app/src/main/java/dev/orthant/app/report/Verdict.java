package dev.orthant.app.report;

import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Status;
import dev.orthant.api.solver.Trial;
import dev.orthant.app.output.Numerals;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** How runs ended, in plain words. */
final class Verdict {
    private Verdict() {}

    static String of(List<Trial> trials) {
        if (trials.size() == 1 && trials.get(0).result().isPresent()) {
            return of(trials.get(0).result().get());
        }
        List<Trial> solved = trials.stream().filter(Verdict::isSolved).toList();
        if (solved.isEmpty()) {
            return "None of the " + trials.size() + " runs solved the problem.";
        }
        Trial fastest = Collections.min(
                solved, Comparator.comparingDouble(trial -> resultOf(trial).seconds()));
        Trial shortest = Collections.min(
                solved, Comparator.comparingLong(trial -> resultOf(trial).iterations()));
        return solved.size() + " of " + trials.size() + " runs succeeded. The fastest was "
                + fastest.name() + ", in " + Numerals.seconds(resultOf(fastest).seconds()) + "; " + shortest.name()
                + " took the fewest steps, " + resultOf(shortest).iterations() + "."
                + (disagree(solved)
                        ? " They end at different values, so some have found only a local solution or a saddle."
                        : "");
    }

    static boolean isSolved(Trial trial) {
        return trial.result().filter(result -> result.status().isSuccess()).isPresent();
    }

    private static String of(Result result) {
        String outcome = switch (result.status()) {
            case CONVERGED -> " solved the problem";
            case TARGET_REACHED -> " reached the target that was set";
            case LIMIT_REACHED -> " had not solved the problem when it met a limit";
            case STALLED -> " came to a halt at a point that does not pass as a solution";
            case DIVERGED -> " ran away without finding a solution";
            case INFEASIBLE -> " found that the problem has no solution";
            case CANCELLED -> " was cancelled";
        };
        return result.solver() + outcome + ", after " + result.iterations()
                + (result.iterations() == 1 ? " step" : " steps") + " and " + Numerals.seconds(result.seconds()) + ". "
                + result.reason();
    }

    private static boolean disagree(List<Trial> solved) {
        List<Trial> converged = solved.stream()
                .filter(trial -> resultOf(trial).status() == Status.CONVERGED)
                .toList();
        return converged.stream()
                .anyMatch(first -> converged.stream()
                        .filter(first::sharesProblemWith)
                        .anyMatch(second -> {
                            double value = resultOf(first).value();
                            double gain = Math.abs(first.steps().get(0).value() - value);
                            return Math.abs(resultOf(second).value() - value) > 1e-3 * (Math.abs(value) + gain);
                        }));
    }

    private static Result resultOf(Trial trial) {
        return trial.result().orElseThrow();
    }
}
