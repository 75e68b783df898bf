/** VK-D, space dilation and extremum seeking. */
package dev.orthant.solvers.vkd;
