package dev.orthant.models.pose;

import org.ejml.data.DMatrixRMaj;

/** A measurement, as the parts of this package read it. */
public record Link(int from, int to, DMatrixRMaj pose, double kappa, double tau) {}
