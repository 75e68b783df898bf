package dev.orthant.api.set;

import org.ejml.data.DMatrixRMaj;

/** The set of all points. */
final class Space implements ConvexSet, Bounds, Polyhedral {
    static final Space INSTANCE = new Space();

    private Space() {}

    @Override
    public void project(DMatrixRMaj y, DMatrixRMaj out) {
        System.arraycopy(y.data, 0, out.data, 0, y.getNumElements());
    }

    @Override
    public double lower(int entry) {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double upper(int entry) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public LinearConstraints constraints(int entries) {
        return LinearConstraints.of(this, entries);
    }

    @Override
    public String toString() {
        return "space";
    }
}
