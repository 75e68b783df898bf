package dev.orthant.sets.closed;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** A copy of a user's matrix, or one number that stands for every entry of a point of any shape. */
public final class Spread {
    private final String key;
    private final double[] values;
    private final int mask;
    private final Optional<Shape> shape;

    private Spread(String key, DMatrixRMaj given, boolean mayBeInfinite) {
        if (given.getNumElements() == 0) {
            throw new InvalidInputException(key, key + " has no entries");
        }
        this.key = key;
        this.values = Arrays.copyOf(given.data, given.getNumElements());
        this.mask = values.length == 1 ? 0 : -1;
        this.shape = values.length == 1 ? Optional.empty() : Optional.of(Shape.of(given));
        for (double value : values) {
            if (mayBeInfinite ? Double.isNaN(value) : !Double.isFinite(value)) {
                throw new InvalidInputException(
                        key, key + " holds " + value + ", but must be " + (mayBeInfinite ? "a number" : "finite"));
            }
        }
    }

    public static Spread finite(String key, DMatrixRMaj given) {
        return new Spread(key, given, false);
    }

    /** Allows infinite entries. */
    public static Spread bound(String key, DMatrixRMaj given) {
        return new Spread(key, given, true);
    }

    public double get(int entry) {
        return values[entry & mask];
    }

    /** Returns the entries themselves, for loops that the compiler should vectorise. */
    public double[] values() {
        return values;
    }

    public boolean isNumber() {
        return mask == 0;
    }

    public Optional<Shape> shape() {
        return shape;
    }

    /** Returns the shape that this and another part of a set fix together. */
    public Optional<Shape> shapeWith(Optional<Shape> other) {
        if (shape.isPresent() && other.isPresent() && !alike(shape.get(), other.get())) {
            throw new InvalidInputException(key, key + " is " + shape.get() + ", but must be " + other.get());
        }
        return other.or(() -> shape);
    }

    public double[] toArray(int size) {
        double[] entries = new double[size];
        Arrays.setAll(entries, this::get);
        return entries;
    }

    /** Tells whether two shapes are the same, counting a row as a column. */
    public static boolean alike(Shape a, Shape b) {
        return a.size() == b.size()
                && (a.rows() == b.rows() || (a.rows() == b.columns() && Math.min(a.rows(), a.columns()) == 1));
    }
}
