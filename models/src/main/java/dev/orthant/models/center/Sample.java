package dev.orthant.models.center;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.Parallel;
import dev.orthant.api.manifold.Manifold;
import dev.orthant.api.manifold.Quotient;
import dev.orthant.api.manifold.TangentSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** Points of a manifold with positive weights. Points of weight 0 are checked and then left out. */
public final class Sample extends Points {
    private static final int CHUNK = 512;

    private final Manifold manifold;
    private final long first;
    private final List<DMatrixRMaj> points = new ArrayList<>();
    private final double[] weights;
    private final double totalWeight;
    private volatile boolean moved;

    public Sample(Manifold manifold, List<DMatrixRMaj> given, double[] givenWeights) {
        this(manifold, given, givenWeights, 0);
        requireWeight();
    }

    /** Takes a stretch of a longer list, whose positions the errors name. Its weights may all be 0. */
    Sample(Manifold manifold, List<DMatrixRMaj> given, double[] givenWeights, long first) {
        if (given.isEmpty()) {
            throw new InvalidInputException("points", "there are no points");
        }
        if (givenWeights.length != given.size()) {
            throw new InvalidInputException(
                    "weights", "there are " + givenWeights.length + " weights for " + given.size() + " points");
        }
        this.manifold = manifold;
        this.first = first;
        double[] kept = new double[given.size()];
        double total = 0;
        DMatrixRMaj[] admitted = admitAll(given);
        for (int i = 0; i < given.size(); i++) {
            DMatrixRMaj point = admitted[i] != null ? admitted[i] : admit(i, given.get(i));
            double weight = givenWeights[i];
            if (!(weight >= 0 && Double.isFinite(weight))) {
                throw new InvalidInputException(
                        "weights." + (first + i),
                        "weight " + (first + i + 1) + " must be finite and at least 0, not " + weight);
            }
            if (weight > 0) {
                kept[points.size()] = weight;
                points.add(point);
                total += weight;
            }
        }
        this.weights = kept;
        this.totalWeight = total;
    }

    Sample(Sample whole, int[] chosen) {
        this.manifold = whole.manifold;
        this.first = 0;
        this.weights = Arrays.stream(chosen).mapToDouble(whole::weight).toArray();
        this.totalWeight = Arrays.stream(weights).sum();
        Arrays.stream(chosen).mapToObj(whole::point).forEach(points::add);
    }

    @Override
    public Manifold manifold() {
        return manifold;
    }

    @Override
    public boolean wasMoved() {
        return moved;
    }

    @Override
    public Optional<DMatrixRMaj> average() {
        DMatrixRMaj average = manifold.shape().zeros();
        addShares(point(0), totalWeight, average);
        return onManifold(average);
    }

    @Override
    public List<DMatrixRMaj> some() {
        List<DMatrixRMaj> some = new ArrayList<>();
        for (int i = 0; i < size(); i += (size() + SOME - 1) / SOME) {
            some.add(point(i));
        }
        return some;
    }

    @Override
    DMatrixRMaj nearest(Ruler ruler, DMatrixRMaj x) {
        TangentSpace space = manifold.at(x);
        DMatrixRMaj offset = x.createLike();
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size(); i++) {
            double distance = ruler.offset(space, point(i), offset);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return point(nearest);
    }

    @Override
    Pulls pulls(Ruler ruler, boolean squared, DMatrixRMaj x) {
        return new SamplePulls(this, ruler, squared, x);
    }

    /** Adds each point in the share that it has of a weight. Where points are classes, they first face the reference. */
    void addShares(DMatrixRMaj reference, double weight, DMatrixRMaj sum) {
        DMatrixRMaj aligned = sum.createLike();
        Optional<Quotient> quotient = manifold.as(Quotient.class);
        for (int i = 0; i < size(); i++) {
            if (quotient.isPresent()) {
                quotient.get().align(reference, point(i), aligned);
            }
            Linalg.combine(1, sum, weights[i] / weight, quotient.isPresent() ? aligned : point(i), sum);
        }
    }

    int size() {
        return points.size();
    }

    DMatrixRMaj point(int index) {
        return points.get(index);
    }

    List<DMatrixRMaj> points(int from, int to) {
        return points.subList(from, to);
    }

    double weight(int index) {
        return weights[index];
    }

    @Override
    double totalWeight() {
        return totalWeight;
    }

    /** Leaves a gap from a faulty point on, so that the first fault is the one reported, whichever thread met it. */
    private DMatrixRMaj[] admitAll(List<DMatrixRMaj> given) {
        DMatrixRMaj[] admitted = new DMatrixRMaj[given.size()];
        Parallel.forEach((given.size() - 1) / CHUNK + 1, chunk -> {
            for (int i = chunk * CHUNK; i < Math.min(given.size(), (chunk + 1) * CHUNK); i++) {
                try {
                    admitted[i] = admit(i, given.get(i));
                } catch (InvalidInputException metAgainInOrder) {
                    return;
                }
            }
        });
        return admitted;
    }

    private DMatrixRMaj admit(int index, DMatrixRMaj given) {
        try {
            if (given.getNumElements() != manifold.shape().size()) {
                throw new InvalidInputException("it is " + Shape.of(given) + ", but must be " + manifold.shape());
            }
            DMatrixRMaj point = manifold.shape().conform("it", given);
            manifold.nearest(point, point);
            for (int k = 0; k < point.getNumElements(); k++) {
                if (Math.abs(point.data[k] - given.data[k]) > 1e-4 * Math.max(1, Math.abs(point.data[k]))) {
                    moved = true;
                }
            }
            return point;
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "points." + (first + index),
                    "point " + (first + index + 1) + " is no point of " + manifold + ": " + e.getMessage());
        }
    }
}
