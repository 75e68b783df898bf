/** The active-set methods behind polyhedra, hulls and cones. */
package dev.orthant.sets.qp;
