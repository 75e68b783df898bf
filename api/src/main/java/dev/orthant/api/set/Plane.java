package dev.orthant.api.set;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.linalg.Linalg;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The hyperplane ⟨normal, x⟩ = offset. Law: the normal has length 1. */
public final class Plane {
    private final DMatrixRMaj normal;
    private final double offset;

    private Plane(DMatrixRMaj normal, double offset) {
        this.normal = normal;
        this.offset = offset;
    }

    /** Returns the plane through a point that is perpendicular to a direction, which must not be 0. */
    public static Plane through(DMatrixRMaj point, DMatrixRMaj direction) {
        double length = Linalg.norm(direction);
        if (!(length > 0 && Double.isFinite(length))) {
            throw new InvalidInputException("a plane needs a finite normal that is not 0");
        }
        DMatrixRMaj normal = direction.createLike();
        CommonOps_DDRM.divide(direction, length, normal);
        return new Plane(normal, Linalg.dot(normal, point));
    }

    /** Returns a copy of the normal. That of a supporting plane points away from the set. */
    public DMatrixRMaj normal() {
        return normal.copy();
    }

    public double offset() {
        return offset;
    }
}
