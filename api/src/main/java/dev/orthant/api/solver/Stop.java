package dev.orthant.api.solver;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.problem.Sense;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A stopping rule, which replaces the problem's default tolerance. Rules are immutable and compose.
 *
 * <p>Law: stopping is not converging. A rule on the residual gives {@link Status#CONVERGED} once the judge confirms it; a
 * target gives {@link Status#TARGET_REACHED}; a rule on small changes gives {@link Status#STALLED} unless the residual
 * passes too.
 */
public final class Stop {
    /** What a rule looks at. */
    enum Subject {
        RESIDUAL,
        VALUE,
        ERROR,
        STEP,
        GRADIENT,
        OTHER
    }

    private final Function<Progress, Optional<Ending>> rule;
    private final Set<Subject> subjects;
    private final ToDoubleFunction<Progress> tolerance;

    private Stop(
            Function<Progress, Optional<Ending>> rule, Set<Subject> subjects, ToDoubleFunction<Progress> tolerance) {
        this.rule = rule;
        this.subjects = subjects;
        this.tolerance = tolerance;
    }

    /** Stops when the residual is at most this. */
    public static Stop tolerance(double absolute) {
        return tolerance(absolute, 0);
    }

    /** Stops when the residual is at most {@code absolute} plus {@code relative} times the first residual. */
    public static Stop tolerance(double absolute, double relative) {
        requireSize("tolerance", absolute);
        requireSize("relative-tolerance", relative);
        ToDoubleFunction<Progress> bound =
                now -> absolute + relative * now.tracker().firstResidual();
        var ending = Optional.of(new Ending(Status.CONVERGED, "The residual met the given tolerance."));
        return new Stop(
                now -> now.residual() <= bound.applyAsDouble(now) ? ending : Optional.empty(),
                Set.of(Subject.RESIDUAL),
                bound);
    }

    /** Stops when the objective is at or below the target, or at or above it in a maximisation. */
    public static Stop value(double target) {
        return of(Subject.VALUE, Status.TARGET_REACHED, "The value reached its target.", now -> {
            Sense sense = now.tracker().sense();
            return sense.natural(now.value()) <= sense.natural(target);
        });
    }

    /** Stops when the distance from the run's reference is at most this. */
    public static Stop error(double bound) {
        requireSize("error", bound);
        return of(Subject.ERROR, Status.TARGET_REACHED, "The error reached its target.", now -> now.error() <= bound);
    }

    /** Stops when a step is at most this long. */
    public static Stop step(double bound) {
        requireSize("step", bound);
        return of(Subject.STEP, Status.STALLED, "The steps became small.", now -> now.step() <= bound);
    }

    /** Stops when a step changes the objective by at most this. */
    public static Stop valueChange(double bound) {
        requireSize("value-change", bound);
        return of(
                Subject.VALUE,
                Status.STALLED,
                "The value stopped changing.",
                now -> now.changes().value() <= bound);
    }

    /** Stops when a step changes the gradient by at most this. */
    public static Stop gradientChange(double bound) {
        requireSize("gradient-change", bound);
        return of(
                Subject.GRADIENT,
                Status.STALLED,
                "The gradient stopped changing.",
                now -> now.changes().gradient() <= bound);
    }

    /** Stops at a target of the caller's own, giving this sentence as the reason. */
    public static Stop when(String reason, Predicate<Progress> test) {
        return of(Subject.OTHER, Status.TARGET_REACHED, reason, test);
    }

    /** Stops when either rule is met; if both are, with the stronger status. */
    public Stop or(Stop other) {
        return join(other, Math::max, now -> {
            Optional<Ending> first = rule.apply(now);
            Optional<Ending> second = other.rule.apply(now);
            return first.isPresent() && second.isPresent()
                    ? Optional.of(first.get().stronger(second.get()))
                    : first.or(() -> second);
        });
    }

    /** Stops when both rules are met at one step, with the stronger status. */
    public Stop and(Stop other) {
        return join(
                other,
                Stop::tighter,
                now -> rule.apply(now).flatMap(first -> other.rule.apply(now).map(first::stronger)));
    }

    Optional<Ending> test(Progress progress) {
        return rule.apply(progress);
    }

    boolean watches(Subject subject) {
        return subjects.contains(subject);
    }

    /** Returns the residual that this rule demands, or minus infinity if it names none. */
    double toleranceAt(Progress progress) {
        return tolerance.applyAsDouble(progress);
    }

    private Stop join(Stop other, DoubleBinaryOperator tolerances, Function<Progress, Optional<Ending>> joined) {
        Set<Subject> both = new HashSet<>(subjects);
        both.addAll(other.subjects);
        return new Stop(joined, both, now -> tolerances.applyAsDouble(toleranceAt(now), other.toleranceAt(now)));
    }

    /** Minus infinity stands for a rule that names no tolerance. */
    private static double tighter(double first, double second) {
        return first < 0 || second < 0 ? Math.max(first, second) : Math.min(first, second);
    }

    private static Stop of(Subject subject, Status status, String reason, Predicate<Progress> test) {
        var ending = Optional.of(new Ending(status, reason));
        return new Stop(
                now -> test.test(now) ? ending : Optional.empty(), Set.of(subject), now -> Double.NEGATIVE_INFINITY);
    }

    private static void requireSize(String rule, double bound) {
        if (!(bound >= 0 && Double.isFinite(bound))) {
            throw new InvalidInputException("stop." + rule, rule + " must be finite and at least 0, not " + bound);
        }
    }
}
