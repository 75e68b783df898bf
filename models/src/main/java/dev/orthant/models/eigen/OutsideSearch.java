package dev.orthant.models.eigen;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.problem.Work;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * Looks outside a subspace for a vector with a lower Rayleigh quotient, by conjugate gradients from a random vector. They
 * cannot reduce a component of negative curvature, so they either meet one or, by converging, show that there is none.
 */
final class OutsideSearch {
    private final SymmetricMatrix matrix;
    private final double sign;
    private final DMatrixRMaj basis;
    private final DMatrixRMaj overlap;
    private final RunContext context;
    private boolean conclusive;

    OutsideSearch(SymmetricMatrix matrix, double sign, DMatrixRMaj basis, RunContext context) {
        this.matrix = matrix;
        this.sign = sign;
        this.basis = basis;
        this.overlap = new DMatrixRMaj(basis.numCols, 1);
        this.context = context;
    }

    /** Returns a unit vector, orthogonal to the subspace, on which sign · A is below the level. */
    Optional<DMatrixRMaj> findBelow(double level, long products) {
        DMatrixRMaj remainder = new DMatrixRMaj(basis.numRows, 1);
        DMatrixRMaj image = remainder.createLike();
        Linalg.gaussian(context.random(), remainder);
        leaveSubspace(remainder);
        DMatrixRMaj direction = remainder.copy();
        double squared = Linalg.dot(remainder, remainder);
        // Every component of the random vector is of size 1, but for one chance in ten thousand.
        for (long k = 0; k < products && squared > 1e-8; k++) {
            leaveSubspace(direction);
            context.count(Work.OPERATOR);
            matrix.apply(direction, image);
            Linalg.combine(sign, image, -level, direction, image);
            double bend = Linalg.dot(direction, image);
            if (bend < 0) {
                leaveSubspace(direction);
                Linalg.scale(1 / Linalg.norm(direction), direction, direction);
                return Optional.of(direction);
            }
            Linalg.combine(1, remainder, -squared / bend, image, remainder);
            leaveSubspace(remainder);
            double before = squared;
            squared = Linalg.dot(remainder, remainder);
            Linalg.combine(1, remainder, squared / before, direction, direction);
        }
        conclusive = squared <= 1e-8;
        return Optional.empty();
    }

    /** Tells whether a search that found nothing ran to its end. */
    boolean isConclusive() {
        return conclusive;
    }

    private void leaveSubspace(DMatrixRMaj v) {
        Linalg.multiplyTransA(basis, v, overlap);
        Linalg.multiply(-1, basis, overlap, 1, v);
    }
}
