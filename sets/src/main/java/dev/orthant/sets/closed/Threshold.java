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
    private final Sum sum = new Sum();
    private double high;
    private double low;

    public Threshold(int size) {
        this.size = size;
        this.candidates = new double[size];
        this.counts = new int[Chunks.count(size)];
        this.peaks = new double[counts.length];
    }

    /** Takes a floor of at least 0 that leaves room for the total. */
    public void find(double[] y, double floor, double total) {
        double room = Math.max(0, total - size * floor);
        Chunks.forEach(size, (from, to) -> sift(y, room, from, to));
        double peak = Double.NEGATIVE_INFINITY;
        int count = 0;
        for (int chunk = 0; chunk < counts.length; chunk++) {
            peak = Math.max(peak, peaks[chunk]);
            System.arraycopy(candidates, chunk * Chunks.LENGTH, candidates, count, counts[chunk]);
            count += counts[chunk];
        }
        // Measured from the peak, the entries that matter are no larger than the room.
        double level = -room;
        int before;
        int passes = 0;
        do {
            before = count;
            count = 0;
            double heights = 0;
            for (int k = 0; k < before; k++) {
                double entry = candidates[k];
                if (entry - peak >= level) {
                    candidates[count++] = entry;
                    heights += entry - peak;
                }
            }
            level = Math.max(level, (heights - room) / count);
        } while (count > 0 && (count < before || passes++ == 0));
        high = peak + (level - floor);
        sum.restart((size - count) * floor - total);
        for (int k = 0; k < count; k++) {
            sum.add(candidates[k] - high);
        }
        low = sum.value() / count;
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
        double heights = 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            double height = y[i] - peak;
            if (height >= level) {
                candidates[from + count++] = y[i];
                heights += height;
                // Dividing seldom keeps the loop fast where most entries stay.
                if ((count & 15) == 0) {
                    level = Math.max(level, (heights - room) / count);
                }
            }
        }
        counts[from / Chunks.LENGTH] = count;
        peaks[from / Chunks.LENGTH] = peak;
    }
}
