/** Works on many small matrices at once, with one in each lane of the processor's vectors. */
package dev.orthant.manifolds.batch;
