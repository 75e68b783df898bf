package dev.orthant.kernels;

/**
 * How a microkernel covers the columns of a block: by one vector, or by strips of two. The second vector ends where
 * its strip ends and may overlap the first, so no width needs masks or padding.
 */
record Layout(int lanes, boolean paired) {
    /** The lanes of the narrowest layout; blocks with fewer columns take scalar code. */
    static final int NARROW = 4;

    /** The lanes of the widest layout. */
    static final int WIDE = 8;

    /** The number of layouts: narrow and wide, each single and paired. */
    static final int COUNT = 4;

    /** Returns the number of the layout for at least {@link #NARROW} columns. */
    static int indexFor(int columns) {
        return columns < WIDE ? (columns == NARROW ? 0 : 1) : (columns == WIDE ? 2 : 3);
    }

    static Layout at(int index) {
        return new Layout(index < 2 ? NARROW : WIDE, index % 2 == 1);
    }

    /** Returns the width of the next strip, which leaves either nothing or at least a vector's worth. */
    static int nextStrip(int remaining, int lanes) {
        return remaining <= 2 * lanes ? remaining : Math.min(2 * lanes, remaining - lanes);
    }

    /** Returns a layout for the same blocks whose vectors have no more than this many lanes. */
    Layout limitedTo(int maxLanes) {
        return lanes <= maxLanes ? this : new Layout(maxLanes, true);
    }

    /** Returns the width of a full strip. */
    int span() {
        return paired ? 2 * lanes : lanes;
    }
}
