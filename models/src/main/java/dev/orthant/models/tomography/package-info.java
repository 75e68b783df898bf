/** The operator of a parallel-beam scan, and a picture to test it on. */
package dev.orthant.models.tomography;
