package dev.orthant.formulas.meaning;

/** A shape as far as it is known, and what each operator tells about its operands. */
record Outline(Extent rows, Extent columns) {
    static Outline unknown() {
        return new Outline(new Extent(), new Extent());
    }

    static Outline of(int rows, int columns) {
        return new Outline(new Extent(rows), new Extent(columns));
    }

    boolean isScalar() {
        return rows.isOne() && columns.isOne();
    }

    boolean isBlank() {
        return !rows.isKnown() && !columns.isKnown();
    }

    boolean isMatrix() {
        return rows.length() > 1 && columns.length() > 1;
    }

    Outline transposed() {
        return new Outline(columns, rows);
    }

    Outline square() {
        rows.tie(columns);
        return this;
    }

    /** Returns the length of a vector, which is a column unless it is known to be a row. */
    Extent length() {
        return rows.isOne() ? columns : rows;
    }

    Outline times(Outline other) {
        if (isScalar() || other.isScalar()) {
            return isScalar() ? other : this;
        }
        columns.tie(other.rows);
        return new Outline(rows, other.columns);
    }

    Outline leftDivide(Outline other) {
        return transposed().times(other);
    }

    Outline byEntry(Outline other) {
        // In x - x' a column meets a row, which says nothing about either.
        if (rows.isTiedTo(other.columns) && columns.isTiedTo(other.rows) && !rows.isTiedTo(columns)) {
            return unknown();
        }
        return new Outline(expand(rows, other.rows), expand(columns, other.columns));
    }

    private static Extent expand(Extent a, Extent b) {
        if (a.isOne() || b.isOne()) {
            return a.isOne() ? b : a;
        }
        a.tie(b);
        return a;
    }
}
