package dev.orthant.models.providers;

import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.models.Eigenproblem;
import org.ejml.data.DMatrix;

/** Provides {@link Eigenproblem}. */
public final class EigenProvider implements ProblemProvider {
    private static final Option<DMatrix> MATRIX = Option.matrix("matrix", "a symmetric matrix, dense or sparse");
    private static final Option<Integer> COUNT =
            Option.integer("count", "how many eigenpairs").atLeast(1).orElse(1);
    private static final Option<String> WHICH = Option.choice(
                    "which", "the end of the spectrum, by signed value", "smallest", "largest")
            .orElse("smallest");

    private static final Option<DMatrix> MASS = Option.matrix(
                    "mass", "a positive definite M, for the problem A x = lambda M x")
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("eigen", "The smallest or largest eigenpairs of a symmetric matrix")
                .options(MATRIX, COUNT, WHICH, MASS)
                .assumes("The matrix is symmetric, up to rounding.")
                .example("""
                        problem: eigen
                        matrix: [[2, -1, 0], [-1, 2, -1], [0, -1, 2]]
                        count: 2""")
                .build();
    }

    @Override
    public Problem create(Options options) {
        Eigenproblem plain = options.get(WHICH).equals("largest")
                ? Eigenproblem.largest(options.get(MATRIX), options.get(COUNT))
                : Eigenproblem.smallest(options.get(MATRIX), options.get(COUNT));
        return options.find(MASS).map(plain::withMass).orElse(plain);
    }
}
