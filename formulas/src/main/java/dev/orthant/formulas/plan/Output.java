package dev.orthant.formulas.plan;

/** One result of a plan, and the slots to fill for it, in order. */
final class Output {
    final int slot;
    final int size;
    /** Filled once at each point. */
    final int[] pointSlots;
    /** Filled anew for each direction. */
    final int[] directionSlots;

    Output(int slot, int size, int[] pointSlots, int[] directionSlots) {
        this.slot = slot;
        this.size = size;
        this.pointSlots = pointSlots;
        this.directionSlots = directionSlots;
    }
}
