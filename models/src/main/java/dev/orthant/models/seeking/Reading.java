package dev.orthant.models.seeking;

import org.ejml.data.DMatrixRMaj;

/** The steady output for some input, and the error to expect in each of its entries. */
record Reading(DMatrixRMaj output, double error) {}
