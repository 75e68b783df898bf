package dev.orthant.models.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.models.Farkas;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;

/** Provides {@link Farkas}. */
public final class FarkasProvider implements ProblemProvider {
    private static final Option<DMatrix> MATRIX = Option.matrix("matrix", "A, whose rows generate a cone");
    private static final Option<DMatrixRMaj> VECTOR = Option.dense("vector", "a, with an entry for each column of A");

    @Override
    public Declaration declaration() {
        return Declaration.builder("farkas", "Either y >= 0 with A'y = a, or x with Ax >= 0 and a'x < 0")
                .options(MATRIX, VECTOR)
                .example("""
                        problem: farkas
                        matrix: [[2, 1], [1, 3]]
                        vector: [4, 7]""")
                .build();
    }

    @Override
    public Problem create(Options options) {
        return Farkas.of(options.get(MATRIX), options.get(VECTOR));
    }
}
