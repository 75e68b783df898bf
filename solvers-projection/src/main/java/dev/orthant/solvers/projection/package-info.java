/** Projected gradient methods, the CQ family and feasibility methods. */
package dev.orthant.solvers.projection;
