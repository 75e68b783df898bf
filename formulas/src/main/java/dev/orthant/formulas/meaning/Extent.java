package dev.orthant.formulas.meaning;

/** A number of rows or columns that may not be known yet. Extents that are tied learn together. */
final class Extent {
    private static final int UNKNOWN = 0;

    private Extent leader = this;
    private int length;

    Extent() {
        this(UNKNOWN);
    }

    Extent(int length) {
        this.length = length;
    }

    boolean isKnown() {
        return length() != UNKNOWN;
    }

    boolean isOne() {
        return length() == 1;
    }

    int length() {
        return root().length;
    }

    boolean isTiedTo(Extent other) {
        return root() == other.root();
    }

    /** Makes the two equal, unless both are known: a clash is for the compiler to explain. */
    void tie(Extent other) {
        if (!isKnown()) {
            root().leader = other.root();
        } else if (!other.isKnown()) {
            other.root().leader = root();
        }
    }

    private Extent root() {
        Extent root = this;
        while (root.leader != root) {
            root.leader = root.leader.leader;
            root = root.leader;
        }
        return root;
    }
}
