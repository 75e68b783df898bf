/** The payoffs, the judge and the solvers behind {@link dev.orthant.models.Game}. */
package dev.orthant.models.game;
