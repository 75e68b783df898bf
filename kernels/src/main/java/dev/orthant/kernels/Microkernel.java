package dev.orthant.kernels;

/** A few small, hot methods, in a scalar form and in vector forms that give the same bits. */
interface Microkernel {
    /**
     * Enters each vector method with nothing to do. The JIT compiler picks methods by their number of calls; reaching
     * that number by real calls would first make it compile all the Vector API's slow stand-ins for instructions.
     */
    default void idle() {}
}
