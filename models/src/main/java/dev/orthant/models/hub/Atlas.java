package dev.orthant.models.hub;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Weighted unit vectors, packed for the many sums of angles that rankings and global searches need. */
public final class Atlas {
    /** Ranking is quadratic, so it stops at this many distances. */
    private static final long RANKING_WORK = 25_000_000;

    private static final int FEWEST_RANKED = 10;
    private static final int PLACES_PER_CHUNK = 32;

    private final double[] coordinates;
    private final double[] weights;
    // Kept only when it covers every place. Threads that race compute equal lists.
    private volatile @Nullable List<Ranked> fullRanking;

    /** A place, by its position in the list, with its weighted sum of angles to all. */
    public record Ranked(int place, double total) {}

    public Atlas(List<DMatrixRMaj> points, double[] weights) {
        this.coordinates = new double[3 * points.size()];
        this.weights = weights.clone();
        for (int i = 0; i < points.size(); i++) {
            System.arraycopy(points.get(i).data, 0, coordinates, 3 * i, 3);
        }
    }

    /** Returns the angle between a place and a unit vector, accurate near 0 and near π. */
    public double angle(int place, DMatrixRMaj x) {
        double near = 0;
        double far = 0;
        for (int k = 0; k < 3; k++) {
            double coordinate = coordinates[3 * place + k];
            near += (coordinate - x.data[k]) * (coordinate - x.data[k]);
            far += (coordinate + x.data[k]) * (coordinate + x.data[k]);
        }
        return 2 * Math.atan(Math.sqrt(near / far));
    }

    public double total(DMatrixRMaj x) {
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            total += weights[i] * angle(i, x);
        }
        return total;
    }

    /** Returns the first of the places nearest to x. */
    public int nearest(DMatrixRMaj x) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            double angle = angle(i, x);
            if (angle < least) {
                least = angle;
                nearest = i;
            }
        }
        return nearest;
    }

    /** Ranks the places as hubs, best first; where there are too many, those nearest to x. */
    public List<Ranked> ranking(DMatrixRMaj x) {
        List<Ranked> known = fullRanking;
        if (known != null) {
            return known;
        }
        int[] chosen = chooseNear(x);
        Ranked[] ranked = new Ranked[chosen.length];
        Parallel.forEach((chosen.length + PLACES_PER_CHUNK - 1) / PLACES_PER_CHUNK, chunk -> {
            for (int i = chunk * PLACES_PER_CHUNK; i < Math.min(chosen.length, (chunk + 1) * PLACES_PER_CHUNK); i++) {
                ranked[i] = new Ranked(chosen[i], total(point(chosen[i])));
            }
        });
        Arrays.sort(ranked, (a, b) -> Double.compare(a.total, b.total));
        List<Ranked> ranking = List.of(ranked);
        if (chosen.length == size()) {
            fullRanking = ranking;
        }
        return ranking;
    }

    int size() {
        return weights.length;
    }

    double weight(int place) {
        return weights[place];
    }

    double coordinate(int place, int axis) {
        return coordinates[3 * place + axis];
    }

    DMatrixRMaj point(int place) {
        return Linalg.vector(coordinate(place, 0), coordinate(place, 1), coordinate(place, 2));
    }

    private int[] chooseNear(DMatrixRMaj x) {
        long affordable = Math.max(FEWEST_RANKED, RANKING_WORK / size());
        int[] all = new int[size()];
        Arrays.setAll(all, i -> i);
        if (affordable >= size()) {
            return all;
        }
        double[] angles = new double[size()];
        Arrays.setAll(angles, i -> angle(i, x));
        return Arrays.stream(all)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> angles[i]))
                .limit(affordable)
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
