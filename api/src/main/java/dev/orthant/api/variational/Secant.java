package dev.orthant.api.variational;

import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * What an operator does between two points, where d is their difference and D that of the values.
 *
 * @param stretch ‖D‖ / ‖d‖
 * @param alignment ⟨D, d⟩ / ‖d‖²
 * @param doubt how far rounding may have moved either ratio
 */
record Secant(DMatrixRMaj first, DMatrixRMaj second, double stretch, double alignment, double doubt) {
    /** Returns nothing for points that all but coincide, or lie outside the domain. It keeps the points. */
    static Optional<Secant> of(Operator operator, DMatrixRMaj first, DMatrixRMaj second, RunContext context) {
        DMatrixRMaj move = first.createLike();
        Linalg.combine(1, first, -1, second, move);
        double length = Linalg.norm(move);
        double size = Linalg.norm(first) + Linalg.norm(second);
        if (!(length > 1e-6 * size)) {
            return Optional.empty();
        }
        DMatrixRMaj change = first.createLike();
        DMatrixRMaj other = first.createLike();
        context.count(Work.OPERATOR);
        operator.apply(first, change);
        context.count(Work.OPERATOR);
        operator.apply(second, other);
        double values = Linalg.norm(change) + Linalg.norm(other);
        Linalg.combine(1, change, -1, other, change);
        double stretch = Linalg.norm(change) / length;
        double alignment = Linalg.dot(change, move) / length / length;
        double doubt = 1e-9 * stretch + 1e-11 * (values + stretch * size) / length;
        return Double.isFinite(alignment + doubt)
                ? Optional.of(new Secant(first, second, stretch, alignment, doubt))
                : Optional.empty();
    }

    String where() {
        return "for x = " + Words.point(first) + " and y = " + Words.point(second);
    }
}
