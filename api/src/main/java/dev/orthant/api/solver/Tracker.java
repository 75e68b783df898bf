package dev.orthant.api.solver;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Experiment;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.problem.Sense;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Turns iterates into {@link Progress}, keeping only as much of the past as the rules and observers need. */
final class Tracker {
    private final Problem posed;

    private final boolean tracksSteps;
    private final boolean tracksGradients;
    private @Nullable DMatrixRMaj previousPoint;
    private @Nullable DMatrixRMaj previousGradient;
    private @Nullable Iteration current;
    private Problem problem;
    private @Nullable DMatrixRMaj reference;
    private boolean keepsEnd;
    private @Nullable DMatrixRMaj end;
    private long currentStep = -1;
    private double previousValue = Double.NaN;
    private double firstResidual = Double.NaN;

    Tracker(
            Problem posed,
            Problem solved,
            @Nullable DMatrixRMaj reference,
            boolean tracksSteps,
            boolean tracksGradients) {
        this.posed = posed;
        this.problem = solved;
        this.reference = reference;
        this.tracksSteps = tracksSteps;
        this.tracksGradients = tracksGradients;
    }

    Progress record(Iteration iteration, long steps, long evaluations, double seconds, double cost, double residual) {
        double value = problem.sense().natural(cost);
        var changes = new Progress.Changes(
                tracksSteps ? stepTo(iteration.point()) : Double.NaN,
                Math.abs(value - previousValue),
                tracksGradients ? iteration.gradient().map(this::changeTo).orElse(Double.NaN) : Double.NaN,
                errorAt(iteration),
                problem instanceof Experiment.Session session ? session.gauges() : Map.of());
        if (currentStep < 0) {
            firstResidual = residual;
        }
        current = iteration;
        currentStep = steps;
        previousValue = value;
        return new Progress(steps, evaluations, seconds, value, residual, changes, this);
    }

    double errorAt(Iteration iteration) {
        return reference == null ? Double.NaN : errorAt(iteration.point());
    }

    double errorAt(DMatrixRMaj point) {
        return reference == null ? Double.NaN : problem.distance(point, reference);
    }

    double firstResidual() {
        return firstResidual;
    }

    Sense sense() {
        return problem.sense();
    }

    Problem posed() {
        return posed;
    }

    /** Returns the problem that is solved: the one posed, or its session. */
    Problem problem() {
        return problem;
    }

    /** Points of another shape cannot be compared with the earlier ones. */
    void enter(Problem larger) {
        problem = larger;
        reference = null;
        previousPoint = null;
        previousGradient = null;
    }

    void keepEnd() {
        keepsEnd = true;
    }

    DMatrixRMaj end() {
        return Objects.requireNonNull(end, "the run has not finished");
    }

    DMatrixRMaj pointAt(long steps) {
        return problem.present(iterateAt(steps));
    }

    DMatrixRMaj iterateAt(long steps) {
        if (current == null || steps != currentStep) {
            throw new IllegalStateException("the iterate of step " + steps + " is gone; read it while observing");
        }
        return current.point();
    }

    /** Lets go of the solver's buffers, which a kept history would otherwise hold on to. */
    void release(DMatrixRMaj result) {
        end = keepsEnd ? result.copy() : null;
        current = null;
        previousPoint = null;
        previousGradient = null;
    }

    private double stepTo(DMatrixRMaj point) {
        if (previousPoint == null) {
            previousPoint = point.copy();
            return Double.NaN;
        }
        double step = problem.distance(point, previousPoint);
        previousPoint.setTo(point);
        return step;
    }

    /** Remembers a gradient, and returns its distance from the one before. */
    double changeTo(DMatrixRMaj gradient) {
        if (previousGradient == null) {
            previousGradient = gradient.copy();
            return Double.NaN;
        }
        Linalg.combine(1, gradient, -1, previousGradient, previousGradient);
        double change = Linalg.norm(previousGradient);
        previousGradient.setTo(gradient);
        return change;
    }
}
