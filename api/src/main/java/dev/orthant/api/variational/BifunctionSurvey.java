package dev.orthant.api.variational;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.Finding;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.EmptySetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;

/** Tests the laws of a bifunction at random members of its set. */
final class BifunctionSurvey {
    private static final int POINTS = 6;
    /** A difference of this share of the values seen is beyond rounding, even beside a large constant that cancels. */
    private static final double NOTICEABLE = 1e-6;

    private final Bifunction f;
    private final List<DMatrixRMaj> members = new ArrayList<>();

    BifunctionSurvey(EquilibriumProblem problem, RunContext context) {
        this.f = problem.bifunction();
        try {
            for (int k = 0; k < POINTS; k++) {
                members.add(problem.start(context));
            }
            // Projections gather on the boundary, where a fault may vanish.
            for (int k = 1; k < POINTS; k++) {
                members.add(middle(members.get(k - 1), members.get(k)));
            }
        } catch (EmptySetException empty) {
            members.clear();
        }
    }

    void requireZeroDiagonal() {
        for (DMatrixRMaj x : members) {
            double value = f.value(x, x);
            if (Math.abs(value) > 0 && Math.abs(value) > NOTICEABLE * scaleAt(x)) {
                throw new InvalidInputException(
                        "bifunction",
                        "f(x, x) must be 0, but is " + Words.number(value) + " at x = " + Words.point(x)
                                + "; subtract the same formula with x in place of y");
            }
        }
    }

    List<Finding> findings() {
        int tested = 0;
        Finding convex = null;
        Finding slope = null;
        for (DMatrixRMaj x : members) {
            double slack = NOTICEABLE * scaleAt(x);
            DMatrixRMaj g = x.createLike();
            f.subgradient(x, 0, g);
            for (DMatrixRMaj y : members) {
                double value = f.value(x, y);
                double halfway = f.value(x, middle(x, y));
                double linear = Linalg.dot(g, y) - Linalg.dot(g, x);
                tested += Double.isFinite(value + halfway + linear) && value != 0 ? 1 : 0;
                String where = "for x = " + Words.point(x) + " and y = " + Words.point(y) + ", f(x, y) is "
                        + Words.number(value);
                if (halfway > value / 2 + slack) {
                    convex = Finding.noted(
                            "convex", "no: " + where + ", but " + Words.number(halfway) + " halfway to y");
                } else if (value < linear - slack) {
                    slope = Finding.noted(
                            "convex",
                            "no, or the subgradient is wrong: " + where + ", below the " + Words.number(linear)
                                    + " that the subgradient promises");
                }
            }
        }
        if (convex != null || slope != null) {
            return List.of(convex != null ? convex : Objects.requireNonNull(slope));
        }
        return List.of(
                tested == 0
                        ? Finding.skipped("convex", "f is 0 or not finite at all pairs tried")
                        : Finding.passed(
                                "convex", "f(x, y) is convex in y and above its subgradient at " + tested + " pairs"));
    }

    private double scaleAt(DMatrixRMaj x) {
        DMatrixRMaj g = x.createLike();
        f.subgradient(x, 0, g);
        double scale = finite(Linalg.norm(g) * Linalg.norm(x));
        double diagonal = f.value(x, x);
        for (DMatrixRMaj y : members) {
            scale = Math.max(scale, finite(Math.abs(f.value(x, y) - diagonal)));
        }
        return scale;
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    private static DMatrixRMaj middle(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj middle = a.createLike();
        Linalg.combine(0.5, a, 0.5, b, middle);
        return middle;
    }
}
