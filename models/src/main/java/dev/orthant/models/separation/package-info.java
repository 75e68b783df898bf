/** The measurements behind a separating hyperplane. */
package dev.orthant.models.separation;
