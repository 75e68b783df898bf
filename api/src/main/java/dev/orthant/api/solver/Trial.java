package dev.orthant.api.solver;

import dev.orthant.api.picture.Picture;
import dev.orthant.api.picture.Route;
import dev.orthant.api.problem.Problem;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A run with its name and its course, or the exception that ended it.
 *
 * <p>Law: it has either a result or a failure.
 */
public final class Trial {
    private final String name;
    private final @Nullable Finished finished;
    private final @Nullable Throwable failure;

    /** The problem that was solved differs from the one posed where each run has a session of its own. */
    record Finished(
            Result result, List<Progress> steps, List<DMatrixRMaj> path, double error, Problem posed, Problem solved) {}

    Trial(String name, @Nullable Finished finished, @Nullable Throwable failure) {
        this.name = name;
        this.finished = finished;
        this.failure = failure;
    }

    public String name() {
        return name;
    }

    public Optional<Result> result() {
        return Optional.ofNullable(finished).map(Finished::result);
    }

    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /** Returns the first 400 steps, then steps half a percent apart, and the last: some 2000 of a million. */
    public List<Progress> steps() {
        return finished == null ? List.of() : finished.steps;
    }

    /** Returns the result's distance from the reference, or NaN without either. */
    public double error() {
        return finished == null ? Double.NaN : finished.error;
    }

    /** Tells whether both trials ran on the very same problem. */
    @SuppressWarnings("ReferenceEquality")
    public boolean sharesProblemWith(Trial other) {
        return finished != null && other.finished != null && finished.posed == other.finished.posed;
    }

    /**
     * Asks the problems for their pictures. Trials that can share pictures do, and the key then joins their names.
     *
     * @param most the number of pictures beyond which no further problem is asked
     */
    public static Map<String, List<Picture>> pictures(List<Trial> trials, int most) {
        IdentityHashMap<Problem, List<Route>> routes = new IdentityHashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (Trial trial : trials) {
            if (trial.finished != null) {
                if (routes.putIfAbsent(trial.finished.solved, new ArrayList<>()) == null) {
                    problems.add(trial.finished.solved);
                }
                Objects.requireNonNull(routes.get(trial.finished.solved))
                        .add(Route.of(trial.name, trial.finished.path));
            }
        }
        Map<String, List<Picture>> pictures = new LinkedHashMap<>();
        for (Problem problem : problems) {
            if (pictures.values().stream().mapToInt(List::size).sum() < most) {
                List<Route> own = Objects.requireNonNull(routes.get(problem));
                pictures.put(own.stream().map(Route::name).collect(Collectors.joining("; ")), problem.pictures(own));
            }
        }
        return pictures;
    }
}
