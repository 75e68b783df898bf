package dev.orthant.kernels;

/** A few small, hot methods, in a scalar form and in vector forms that give the same bits. */
interface Microkernel {
    /**
     * Enters each vector method many times with nothing to do. The JIT compiler picks methods by their number of
     * calls, and real calls would first make it compile all the Vector API's slow stand-ins for instructions. The loop
     * is in here because a caller that grew hot as well could absorb the method, which would then stay uncompiled.
     */
    default void idle(int calls) {}
}
