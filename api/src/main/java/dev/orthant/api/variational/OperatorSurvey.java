package dev.orthant.api.variational;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Constants;
import dev.orthant.api.function.Differentiable;
import dev.orthant.api.function.Operator;
import dev.orthant.api.internal.Sizes;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.api.set.Projector;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Samples an operator at pairs of members of a set. Random pairs miss a single bad direction among many, so the Jacobian
 * proposes more; but only the operator's values count as evidence.
 */
final class OperatorSurvey {
    private static final double[] DISTANCES = {1e-2, 0.3, 1, 10};
    private static final int PAIRS = 12;

    private final Operator operator;
    private final String name;
    private final RunContext context;
    private final List<DMatrixRMaj> innerPoints = new ArrayList<>();
    private @Nullable Secant steepest;
    private @Nullable Secant flattest;
    private int pairs;

    OperatorSurvey(Operator operator, String name, ConvexSet set, DMatrixRMaj x, RunContext context) {
        this.operator = operator;
        this.name = name;
        this.context = context;
        Projector projector = set.open(Shape.of(x), context);
        double size = Linalg.maxAbs(x) == 0 ? 1 : Linalg.maxAbs(x);
        for (double distance : DISTANCES) {
            DMatrixRMaj mean = x.createLike();
            for (int k = 0; k < PAIRS; k++) {
                DMatrixRMaj first = member(projector, x, size * distance);
                add(first, member(projector, k % 2 == 0 ? x : first, size * distance * (k % 2 == 0 ? 1 : 0.05)));
                Linalg.combine(1, mean, 1.0 / PAIRS, first, mean);
            }
            innerPoints.add(mean);
            for (DMatrixRMaj second : new ExtremeDirections(operator, projector, mean, context).ends(1e-2 * size)) {
                add(mean, second);
            }
        }
    }

    List<Finding> monotonicity() {
        if (flattest == null || steepest == null) {
            return List.of(nothingSeen("monotone"));
        }
        String ratio = "<" + difference() + ", x - y> / |x - y|^2";
        String counterexample = "no: " + flattest.where() + ", " + ratio + " is ";
        double least = flattest.alignment();
        double doubt = flattest.doubt() + 1e-9 * steepest.stretch();
        if (least < -flattest.doubt() - 1e-12 * steepest.stretch()) {
            return List.of(
                    Finding.noted("monotone", counterexample + Words.number(least)),
                    Finding.noted("strongly-monotone", "no, since it is not monotone"));
        }
        return List.of(
                Finding.passed("monotone", "no counterexample among " + pairs + " pairs"),
                least > doubt
                        ? Finding.passed("strongly-monotone", "the least " + ratio + " seen is " + Words.number(least))
                        : Finding.noted("strongly-monotone", counterexample + "0"));
    }

    /** Reports on the Lipschitz constant, on nonexpansiveness, and on what the operator says of itself. */
    List<Finding> growth() {
        if (flattest == null || steepest == null) {
            return List.of(nothingSeen("lipschitz"));
        }
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.noted("lipschitz", "the constant is at least " + Words.number(steepest.stretch())));
        findings.add(nonexpansive());
        Constants claimed = Constants.of(operator);
        if (steepest.stretch() - steepest.doubt() > claimed.lipschitz().orElse(Double.POSITIVE_INFINITY)) {
            findings.add(Finding.failed("constants", "the Lipschitz constant stated is too small " + steepest.where()));
        }
        if (flattest.alignment() + flattest.doubt() + 1e-9 * steepest.stretch()
                < claimed.monotonicity().orElse(Double.NEGATIVE_INFINITY)) {
            findings.add(Finding.failed("constants", "the monotonicity stated is too large " + flattest.where()));
        }
        operator.as(Differentiable.class).ifPresent(derivative -> findings.add(jacobian(derivative)));
        return findings;
    }

    Finding nonexpansive() {
        if (steepest == null) {
            return nothingSeen("nonexpansive");
        }
        return steepest.stretch() > 1 + steepest.doubt()
                ? Finding.noted(
                        "nonexpansive",
                        "no: " + steepest.where() + ", |" + difference() + "| / |x - y| is "
                                + Words.number(steepest.stretch()))
                : Finding.passed("nonexpansive", "no counterexample among " + pairs + " pairs");
    }

    /** One point of agreement is enough, since the others may lie on kinks. */
    private Finding jacobian(Differentiable derivative) {
        double least = Double.POSITIVE_INFINITY;
        for (DMatrixRMaj x : innerPoints) {
            DMatrixRMaj u = x.createLike();
            DMatrixRMaj product = x.createLike();
            DMatrixRMaj moved = x.createLike();
            DMatrixRMaj ahead = x.createLike();
            DMatrixRMaj behind = x.createLike();
            Sizes.nudge(x, 1e-3 * Linalg.maxAbs(x), context.random(), u);
            derivative.linearize(x).apply(u, product);
            for (double step = 1e-3; step > 1e-8; step /= 100) {
                Linalg.combine(1, x, step, u, moved);
                operator.apply(moved, ahead);
                Linalg.combine(1, x, -step, u, moved);
                operator.apply(moved, behind);
                double rounding = 1e-15 * Linalg.norm(ahead) / step;
                Linalg.combine(0.5 / step, ahead, -0.5 / step, behind, ahead);
                double size = Math.max(Linalg.norm(ahead), Linalg.norm(product));
                Linalg.combine(1, ahead, -1, product, ahead);
                if (size > 1e5 * rounding && Linalg.norm(ahead) / size < least) {
                    least = Linalg.norm(ahead) / size;
                }
            }
        }
        if (!Double.isFinite(least)) {
            return Finding.skipped("jacobian", "differences show no change beyond rounding");
        }
        return least <= 1e-4
                ? Finding.passed("jacobian", "its products agree with differences")
                : Finding.failed("jacobian", "its products miss differences by a share of " + Words.number(least));
    }

    private DMatrixRMaj member(Projector projector, DMatrixRMaj near, double distance) {
        DMatrixRMaj member = near.createLike();
        Linalg.gaussian(context.random(), member);
        Linalg.combine(1, near, distance, member, member);
        projector.project(member, member);
        return member;
    }

    private void add(DMatrixRMaj first, DMatrixRMaj second) {
        Secant.of(operator, first, second, context).ifPresent(secant -> {
            pairs++;
            if (steepest == null || secant.stretch() - secant.doubt() > steepest.stretch() - steepest.doubt()) {
                steepest = secant;
            }
            if (flattest == null || secant.alignment() + secant.doubt() < flattest.alignment() + flattest.doubt()) {
                flattest = secant;
            }
        });
    }

    private String difference() {
        return name + "(x) - " + name + "(y)";
    }

    private static Finding nothingSeen(String subject) {
        return Finding.skipped(subject, "no two distinct members were found at which the operator is finite");
    }
}
