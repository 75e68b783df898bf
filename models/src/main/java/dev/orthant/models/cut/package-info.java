/** The parts of the maximum cut problem. */
package dev.orthant.models.cut;
