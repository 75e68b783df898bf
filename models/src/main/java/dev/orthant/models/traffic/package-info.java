/** The network, the judge and the solver behind {@link dev.orthant.models.Traffic}. */
package dev.orthant.models.traffic;
