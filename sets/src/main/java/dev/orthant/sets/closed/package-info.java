/** The arithmetic behind the sets whose projections have closed forms. */
package dev.orthant.sets.closed;
