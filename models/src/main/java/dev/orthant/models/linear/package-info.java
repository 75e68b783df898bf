/** Judges and certificates for systems of linear constraints. */
package dev.orthant.models.linear;
