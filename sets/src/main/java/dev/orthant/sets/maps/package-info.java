/** The workings of the operators: their buffers, derivatives and constants. */
package dev.orthant.sets.maps;
