package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.feasibility.Requirement;
import dev.orthant.api.feasibility.SplitFeasibility;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Declaration;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.api.plugin.ProblemProvider;
import dev.orthant.api.problem.Problem;
import dev.orthant.api.set.ConvexSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;

/** Provides {@link SplitFeasibility}. */
public final class SplitFeasibilityProvider implements ProblemProvider {
    private static final Option<DMatrix> MATRIX = Option.matrix("matrix", "A, dense or sparse");
    private static final Option<Configured<ConvexSet>> Q = Option.plugin("Q", "the set that Ax must lie in", Kind.SET);
    private static final Option<Configured<ConvexSet>> C = Option.plugin(
                    "C", "the set that x must lie in; by default x is free", Kind.SET)
            .optional();
    private static final Option<List<Options>> PAIRS = Option.listOf(
                    Option.group("pairs", "more matrices, each with its Q", MATRIX, Q))
            .optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("split-feasibility", "A point of C whose image under a matrix lies in Q")
                .options(MATRIX.optional(), C, Q.optional(), PAIRS)
                .example("""
                        problem: split-feasibility
                        matrix: [[1, 2, 0], [0, 1, -1]]
                        C: nonnegative
                        Q: {type: ball, center: [4, -1], radius: 0.5}""")
                .build();
    }

    @Override
    public Problem create(Options options) {
        Map<String, Options> pairs = new LinkedHashMap<>();
        List<Options> listed = options.find(PAIRS).orElse(List.of());
        if (listed.isEmpty()
                || options.find(MATRIX).isPresent()
                || options.find(Q).isPresent()) {
            pairs.put("", options);
        }
        for (int k = 0; k < listed.size(); k++) {
            pairs.put("pairs." + k + ".", listed.get(k));
        }
        Options first = pairs.values().iterator().next();
        Shape shape = Shape.of(first.get(MATRIX).getNumCols(), columns(options, first));
        List<Requirement> requirements = new ArrayList<>();
        pairs.forEach((prefix, pair) -> requirements.add(requirement(prefix, pair, shape)));
        ConvexSet domain = options.find(C).map(set -> set.create(shape)).orElse(ConvexSet.space());
        return SplitFeasibility.of(domain, requirements, shape);
    }

    /** The unknown is a vector, unless the start or Q is a matrix that fits A. */
    private static int columns(Options options, Options pair) {
        DMatrix matrix = pair.get(MATRIX);
        return options.shapeHint()
                .filter(start -> start.rows() == matrix.getNumCols() && start.size() > 1)
                .or(() -> SetSizes.own(pair.get(Q)).filter(image -> image.rows() == matrix.getNumRows()))
                .map(Shape::columns)
                .orElse(1);
    }

    private static Requirement requirement(String prefix, Options pair, Shape shape) {
        DMatrix matrix = pair.get(MATRIX);
        if (matrix.getNumCols() != shape.rows()) {
            throw new InvalidInputException(
                    prefix + "matrix",
                    "this matrix has " + matrix.getNumCols() + " columns, but the first has " + shape.rows());
        }
        LinearOperator operator = LinearOperator.of(matrix);
        DMatrixRMaj zeros = Shape.of(shape.rows(), 1).zeros();
        DMatrixRMaj image = Shape.of(operator.rows(), 1).zeros();
        operator.apply(zeros, image);
        for (int row = 0; row < image.numRows; row++) {
            if (image.data[row] != 0) {
                throw new InvalidInputException(
                        prefix + "matrix", "row " + (row + 1) + " of the matrix holds an entry that is not finite");
            }
        }
        return Requirement.of(operator, pair.get(Q).create(operator.outputShape(shape)));
    }
}
