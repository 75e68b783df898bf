/** The parts of pose-graph optimisation. A pose is stored transposed: the rows of Rᵀ, and then t as a row. */
package dev.orthant.models.pose;
