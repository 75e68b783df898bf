/** Problems that ask for a point of convex sets: any, one with a given image, or the nearest. */
package dev.orthant.api.feasibility;
