/** The parts of an eigenproblem: its matrix, its cost and its judge. */
package dev.orthant.models.eigen;
