package dev.orthant.sets.qp;

import java.util.Arrays;

/** A vector that stores only a window of its entries, so that banded and block problems stay small. */
final class Strip {
    private final int length;
    private double[] data = {};
    private int offset;
    /** Every entry outside [from, to) is 0. */
    private int from;

    private int to;

    Strip(int length) {
        this.length = length;
    }

    double get(int i) {
        return i >= from && i < to ? data[i - offset] : 0;
    }

    void set(int i, double value) {
        cover(i, i + 1);
        data[i - offset] = value;
    }

    void clear() {
        if (from < to) {
            Arrays.fill(data, from - offset, to - offset, 0);
        }
        from = 0;
        to = 0;
    }

    /** Becomes v / divisor. */
    void load(double[] v, double divisor) {
        int first = 0;
        int end = length;
        while (end > 0 && v[end - 1] == 0) {
            end--;
        }
        while (first < end && v[first] == 0) {
            first++;
        }
        clear();
        cover(first, end);
        for (int i = first; i < end; i++) {
            data[i - offset] = v[i] / divisor;
        }
    }

    double dot(double[] v) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            a += data[i - offset] * v[i];
            b += data[i + 1 - offset] * v[i + 1];
            c += data[i + 2 - offset] * v[i + 2];
            d += data[i + 3 - offset] * v[i + 3];
        }
        for (; i < to; i++) {
            a += data[i - offset] * v[i];
        }
        return (a + b) + (c + d);
    }

    void addTo(double factor, double[] v) {
        double[] own = data;
        if (offset == 0) {
            // The compiler vectorises a loop only if its arrays share an index.
            for (int i = from, end = to; i < end; i++) {
                v[i] += factor * own[i];
            }
            return;
        }
        for (int i = from; i < to; i++) {
            v[i] += factor * own[i - offset];
        }
    }

    /** Replaces (a, b) by (ca + sb, cb − sa). */
    static void rotate(Strip a, Strip b, double c, double s) {
        a.cover(b.from, b.to);
        b.cover(a.from, a.to);
        double[] x = a.data;
        double[] y = b.data;
        if (a.offset == 0 && b.offset == 0) {
            for (int i = a.from, end = a.to; i < end; i++) {
                double first = x[i];
                double second = y[i];
                x[i] = c * first + s * second;
                y[i] = c * second - s * first;
            }
            return;
        }
        for (int i = a.from; i < a.to; i++) {
            double first = x[i - a.offset];
            double second = y[i - b.offset];
            x[i - a.offset] = c * first + s * second;
            y[i - b.offset] = c * second - s * first;
        }
    }

    private void cover(int first, int end) {
        if (first >= end) {
            return;
        }
        int newFrom = from < to ? Math.min(from, first) : first;
        int newTo = from < to ? Math.max(to, end) : end;
        if (newFrom < offset || newTo > offset + data.length) {
            int margin = 16 + (newTo - newFrom) / 2;
            boolean whole = margin > length / 8;
            int newOffset = whole ? 0 : Math.max(0, newFrom - margin);
            double[] grown = new double[(whole ? length : Math.min(length, newTo + margin)) - newOffset];
            if (from < to) {
                System.arraycopy(data, from - offset, grown, from - newOffset, to - from);
            }
            data = grown;
            offset = newOffset;
        }
        from = newFrom;
        to = newTo;
    }
}
