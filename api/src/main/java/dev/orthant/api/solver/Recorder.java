package dev.orthant.api.solver;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Observes one run, in bounded memory, and makes a {@link Trial} of it. */
public final class Recorder implements Observer {
    /** Steps are kept this many to each e-fold of their number, which suits linear and logarithmic axes alike. */
    private static final int DENSITY = 200;

    private static final int MOST_ENTRIES = 16;

    private final List<Progress> steps = new ArrayList<>();
    private final List<DMatrixRMaj> path = new ArrayList<>();
    private long due;
    private @Nullable Progress last;

    @Override
    public void observe(Progress progress) {
        last = progress;
        if (progress.iteration() >= due) {
            due = progress.iteration() + Math.max(1, progress.iteration() / DENSITY);
            steps.add(progress);
            Tracker tracker = progress.tracker();
            tracker.keepEnd();
            if (tracker.problem().shape().size() <= MOST_ENTRIES) {
                path.add(tracker.iterateAt(progress.iteration()).copy());
            }
        }
    }

    @Override
    public boolean needsSteps() {
        return true;
    }

    /** Joins what was observed to the result of that run. */
    public Trial trial(String name, Result result) {
        if (last == null) {
            throw new IllegalStateException("no run was observed");
        }
        List<Progress> course = new ArrayList<>(steps);
        if (last.iteration() > steps.get(steps.size() - 1).iteration()) {
            course.add(last);
        }
        Tracker tracker = last.tracker();
        List<DMatrixRMaj> points = new ArrayList<>(path);
        points.add(tracker.end());
        return new Trial(
                name,
                new Trial.Finished(
                        result,
                        List.copyOf(course),
                        points,
                        tracker.errorAt(tracker.end()),
                        tracker.posed(),
                        tracker.problem()),
                null);
    }
}
