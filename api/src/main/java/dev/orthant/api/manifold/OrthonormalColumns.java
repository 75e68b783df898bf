package dev.orthant.api.manifold;

/**
 * Marks a manifold whose points satisfy XᵀX = I and whose tangent vectors satisfy XᵀV + VᵀX = 0.
 *
 * <p>Law: the manifold contains every orthonormal matrix that a curve of such matrices joins to one of its points, so the
 * QR and Cayley retractions apply.
 */
public interface OrthonormalColumns {}
