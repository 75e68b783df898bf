package dev.orthant.kernels;

/**
 * How a microkernel covers the columns of a block: by strips of a few vectors. No vector goes past the end of its strip, but may
 * overlap the one before, so no width needs masks or padding.
 */
record Layout(int lanes, int vectors) {
    /** The lanes of the narrowest layout; blocks with fewer columns take scalar code. */
    static final int NARROW = 4;

    /** The lanes of the widest layout. */
    static final int WIDE = 8;

    /** Returns the layout that covers this many columns in the fewest strips, with the least overlap. */
    static Layout covering(int columns, int mostLanes, int mostVectors) {
        int lanes = Math.min(mostLanes, columns < WIDE ? NARROW : WIDE);
        int needed = (columns - 1) / lanes + 1;
        int strips = (needed - 1) / mostVectors + 1;
        return new Layout(lanes, (needed - 1) / strips + 1);
    }

    /** Returns the width of the next strip, which leaves either nothing or at least a vector's worth. */
    static int nextStrip(int remaining, int lanes, int span) {
        return remaining <= span ? remaining : Math.min(span, remaining - lanes);
    }

    /** Returns the width of a full strip. */
    int span() {
        return lanes * vectors;
    }
}
