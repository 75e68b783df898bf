/**
 * What every other package shares.
 *
 * <h2>Rules that hold throughout Orthant</h2>
 *
 * <ul>
 *   <li>Points, tangent vectors and operator values are {@code DMatrixRMaj}; a vector is a column.
 *   <li>Inputs are never changed. The output comes last, already has its shape, and is overwritten.
 *   <li>An output is never one of the inputs, unless the method says that it may be.
 *   <li>Manifolds, sets, operators, objectives, problems and solvers are immutable and may be shared between threads.
 *       What they open (a tangent space, an evaluation, an iteration) holds scratch space and serves one thread.
 * </ul>
 */
package dev.orthant.api;
