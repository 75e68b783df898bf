package dev.orthant.sets.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.sets.closed.Spread;
import java.util.Optional;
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
}
