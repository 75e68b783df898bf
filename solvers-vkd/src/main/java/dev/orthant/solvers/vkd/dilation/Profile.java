package dev.orthant.solvers.vkd.dilation;

/** The values met along a ray, in order of distance, and what they show if the cost is convex. */
final class Profile {
    static final int CAPACITY = 64;

    private final double[] distances = new double[CAPACITY];
    private final double[] changes = new double[CAPACITY];
    private double initialSlope;
    private int count;
    private int lowest;

    void reset(double slope) {
        initialSlope = slope;
        count = 1;
        lowest = 0;
    }

    boolean isFull() {
        return count == CAPACITY;
    }

    int trials() {
        return count - 1;
    }

    void add(double distance, double change) {
        int at = count++;
        for (; distances[at - 1] > distance; at--) {
            distances[at] = distances[at - 1];
            changes[at] = changes[at - 1];
        }
        distances[at] = distance;
        changes[at] = change;
        lowest = 0;
        for (int i = 1; i < count; i++) {
            lowest = changes[i] < changes[lowest] ? i : lowest;
        }
    }

    /** Tells whether the cost has been seen to rise beyond the lowest point. */
    boolean hasRisen() {
        return lowest < count - 1;
    }

    /** Returns the distance of the point that lies this many places beyond the lowest, or of the origin. */
    double distance(int offset) {
        return distances[Math.max(0, lowest + offset)];
    }

    double change(int offset) {
        return changes[lowest + offset];
    }

    /** Returns a bound below the whole line, once it has risen: outside its own interval, a chord lies below the cost. */
    double floor() {
        return Math.min(change(0), Math.min(floorAfter(lowest), lowest > 0 ? floorAfter(lowest - 1) : 0));
    }

    /** Returns where that bound is met, which is the very minimum if the line has one kink and is otherwise straight. */
    double corner() {
        return cornerAfter(lowest > 0 && floorAfter(lowest - 1) < floorAfter(lowest) ? lowest - 1 : lowest);
    }

    /** Returns half the second derivative of the parabola through the lowest point and its neighbours. */
    double bend() {
        return bendAt(middle());
    }

    /** Returns where that parabola is lowest; +∞ if it is not convex. */
    double vertex() {
        int i = middle();
        double before = distances[Math.max(0, i - 1)];
        return bend() > 0 ? (before + distances[i]) / 2 - chord(i) / (2 * bend()) : Double.POSITIVE_INFINITY;
    }

    /** Tells whether the neighbouring parabolas disagree, as they do around a kink. */
    boolean looksKinked() {
        int i = middle();
        double before = i > 0 ? bendAt(i - 1) : bend();
        double after = i + 2 < count ? bendAt(i + 1) : bend();
        return Math.min(before, after) < bend() / 6;
    }

    private int middle() {
        return Math.min(lowest, count - 2);
    }

    private double bendAt(int i) {
        return (chord(i + 1) - chord(i)) / (distances[i + 1] - distances[Math.max(0, i - 1)]);
    }

    /** Returns the slope of the chord that ends at a point; at the origin the tangent serves. */
    private double chord(int i) {
        return i == 0 ? initialSlope : (changes[i] - changes[i - 1]) / (distances[i] - distances[i - 1]);
    }

    private double floorAfter(int i) {
        return changes[i] + chord(i) * (cornerAfter(i) - distances[i]);
    }

    private double cornerAfter(int i) {
        if (i + 2 >= count || !Double.isFinite(changes[i + 2])) {
            return distances[i + 1];
        }
        double share = (chord(i + 2) - chord(i + 1)) / (chord(i + 2) - chord(i));
        return distances[i] + (distances[i + 1] - distances[i]) * (share >= 0 ? Math.min(1, share) : 0);
    }
}
