package dev.orthant.sets.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.set.ConvexSet;
import dev.orthant.sets.closed.Spread;
import java.util.Optional;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;

/** Fits options to the shape of the points that a plugin will meet. */
final class Hints {
    private Hints() {}

    /** Returns the hint, unless it is one number, which may yet spread. */
    static Optional<Shape> firm(Options options) {
        return options.shapeHint().filter(hint -> hint.size() > 1);
    }

    /** Returns an option that has the shape of a point. One number stays one number, and a row serves for a column. */
    static DMatrixRMaj point(Options options, Option<DMatrixRMaj> option) {
        DMatrixRMaj given = options.get(option);
        if (given.getNumElements() <= 1) {
            return given;
        }
        Shape own = Shape.of(given);
        Shape wanted = firm(options).orElse(own.rows() == 1 ? Shape.of(own.size(), 1) : own);
        if (!Spread.alike(own, wanted)) {
            throw new InvalidInputException(
                    option.name(),
                    option.name() + " is " + own + ", but the points are " + wanted.rows() + "x" + wanted.columns());
        }
        return DMatrixRMaj.wrap(wanted.rows(), wanted.columns(), given.data);
    }

    /** The same, with a number for an option that is left out. */
    static DMatrixRMaj point(Options options, Option<DMatrixRMaj> option, double fallback) {
        return options.find(option).isPresent() ? point(options, option) : Linalg.vector(fallback);
    }

    /** Makes an inner plugin for the same points. */
    static <T> T create(Options options, Configured<T> inner) {
        return options.shapeHint().map(inner::create).orElseGet(inner::create);
    }

    /** Returns an option that holds one vector a row, where a plain list is one vector unless the points are numbers. */
    static DMatrix rows(Options options, Option<DMatrix> option) {
        DMatrix given = options.get(option);
        return given instanceof DMatrixRMaj list
                        && list.numCols == 1
                        && options.shapeHint().map(Shape::size).orElse(list.numRows) == list.numRows
                ? DMatrixRMaj.wrap(1, list.numRows, list.data)
                : given;
    }

    /** Returns a set that got its size from the columns of a matrix, if that is the size of the points. */
    static ConvexSet fitted(Options options, String key, ConvexSet set) {
        int columns = set.shape().orElseThrow().size();
        int wanted = firm(options).map(Shape::size).orElse(columns);
        if (columns != wanted) {
            throw new InvalidInputException(
                    key, key + " has " + columns + " columns, but the points have " + wanted + " entries");
        }
        return set;
    }
}
