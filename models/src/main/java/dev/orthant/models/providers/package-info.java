/** Declares the problem types to the registry, and turns their options into problems. */
package dev.orthant.models.providers;
