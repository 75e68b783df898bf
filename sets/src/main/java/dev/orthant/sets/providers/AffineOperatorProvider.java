package dev.orthant.sets.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Operator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.OperatorProvider;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.sets.AffineOperator;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;

/** Provides {@link AffineOperator}. */
public final class AffineOperatorProvider implements OperatorProvider {
    private static final Option<DMatrix> MATRIX = Option.matrix("matrix", "A, dense or sparse");
    private static final Option<DMatrixRMaj> OFFSET =
            Option.dense("offset", "b; 0 if left out").optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("affine", "The map x -> Ax + b")
                .options(MATRIX, OFFSET)
                .example("operator: {type: affine, matrix: [[0.5, 0.2], [0, 0.25]], offset: [1, 3]}\nstart: [0, 0]")
                .build();
    }

    @Override
    public Operator create(Options options) {
        DMatrixRMaj offset = options.find(OFFSET).orElse(Linalg.vector(0));
        DMatrix matrix = options.get(MATRIX);
        // The values of one row show no size, so x has been taken for a number.
        if (matrix.getNumRows() == 1
                && matrix.getNumCols() > 1
                && options.shapeHint().map(Shape::size).orElse(0) == 1) {
            throw new InvalidInputException(
                    "matrix", "matrix is " + Shape.of(matrix) + ", but x is one number; is a square matrix meant?");
        }
        return OperatorOptions.fitted(options, new AffineOperator(matrix, offset));
    }
}
