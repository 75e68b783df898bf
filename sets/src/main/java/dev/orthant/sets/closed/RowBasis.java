package dev.orthant.sets.closed;

import org.ejml.data.DMatrixRMaj;

/** The equations basis · x = levels, with orthonormal rows; one row of zeros stands in for none. */
public record RowBasis(DMatrixRMaj basis, DMatrixRMaj levels, boolean isConsistent) {}
