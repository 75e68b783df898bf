package dev.orthant.sets.closed;

/**
 * Finds the τ for which the numbers max(y − τ, floor) add up to a total. Subsets of y give lower bounds on τ, so one pass
 * discards most entries, and Michelot's averaging settles the rest. It serves one thread.
 *
 * <p>τ is kept as the sum of two doubles, since its own rounding can exceed the total.
 */
public final class Threshold {
    private final int size;
    private final double[] candidates;
    private final int[] counts;
    private final double[] peaks;
    private final double[] heights;
    private final double[] remainders;
    private final Sum sum = new Sum();
    private double high;
    private double low;

    public Threshold(int size) {
        this.size = size;
        this.candidates = new double[size];
        this.counts = new int[Chunks.count(size)];
        this.peaks = new double[counts.length];
        this.heights = peaks.clone();
        this.remainders = peaks.clone();
    }

    /** Takes a floor of at least 0 that leaves room for the total. */
    public void find(double[] y, double floor, double total) {
        double room = Math.max(0, total - size * floor);
        Chunks.forEach(size, (from, to) -> sift(y, room, from, to));
        double peak = Double.NEGATIVE_INFINITY;
        for (double local : peaks) {
            peak = Math.max(peak, local);
        }
        high = peak + (settle(peak, room) - floor);
        Chunks.forEach(size, (from, to) -> measureExcess(from));
        int count = kept();
        sum.restart((size - count) * floor - total);
        for (int chunk = 0; chunk < counts.length; chunk++) {
            sum.add(heights[chunk]);
            sum.add(remainders[chunk]);
        }
        low = sum.value() / count;
    }

    /** Returns τ less the peak. Measured from there, the entries that matter are no larger than the room. */
    private double settle(double peak, double room) {
        for (int chunk = 0; chunk < counts.length; chunk++) {
            heights[chunk] += counts[chunk] * (peaks[chunk] - peak);
        }
        double level = -room;
        int before;
        do {
            before = kept();
            double total = 0;
            for (double part : heights) {
                total += part;
            }
            double least = Math.max(level, (total - room) / before);
            Chunks.forEach(size, (from, to) -> keepAbove(peak, least, from));
            level = least;
        } while (kept() < before);
        return level;
    }

    private int kept() {
        int count = 0;
        for (int part : counts) {
            count += part;
        }
        return count;
    }

    private void keepAbove(double peak, double level, int from) {
        int chunk = from / Chunks.LENGTH;
        int next = from;
        double total = 0;
        double[] candidates = this.candidates;
        for (int k = from, end = from + counts[chunk]; k < end; k++) {
            double entry = candidates[k];
            // A branch would often be mispredicted, so the sign bit decides.
            long dropped = Double.doubleToRawLongBits((entry - peak) - level + 0.0) >> 63;
            candidates[next] = entry;
            next += 1 + (int) dropped;
            total += Double.longBitsToDouble(Double.doubleToRawLongBits(entry - peak) & ~dropped);
        }
        counts[chunk] = next - from;
        heights[chunk] = total;
    }

    private void measureExcess(int from) {
        int chunk = from / Chunks.LENGTH;
        Sum excess = new Sum();
        for (int k = from, end = from + counts[chunk]; k < end; k++) {
            excess.add(candidates[k] - high);
        }
        heights[chunk] = excess.value();
        excess.add(-heights[chunk]);
        remainders[chunk] = excess.value();
    }

    /** Writes max(y − τ, floor). */
    public void apply(double[] y, double floor, double[] out) {
        Chunks.forEach(size, (from, to) -> lower(y, high, low, floor, out, from, to));
    }

    private static void lower(double[] y, double high, double low, double floor, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = Math.max((y[i] - high) - low, floor);
        }
    }

    private void sift(double[] y, double room, int from, int to) {
        double peak = y[from];
        for (int i = from; i < to; i++) {
            if (y[i] > peak) {
                peak = y[i];
            }
        }
        double level = -room;
        double total = 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            double height = y[i] - peak;
            if (height >= level) {
                candidates[from + count++] = y[i];
                total += height;
                // Dividing seldom keeps the loop fast where most entries stay.
                if ((count & 15) == 0) {
                    level = Math.max(level, (total - room) / count);
                }
            }
        }
        counts[from / Chunks.LENGTH] = count;
        peaks[from / Chunks.LENGTH] = peak;
        heights[from / Chunks.LENGTH] = total;
    }
}
