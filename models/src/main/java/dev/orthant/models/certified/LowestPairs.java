package dev.orthant.models.certified;

import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Dense;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.linalg.SymmetricEigen;
import dev.orthant.api.minimize.Minimization;
import dev.orthant.api.minimize.RayleighQuotient;
import dev.orthant.api.plugin.Registry;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Model;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.solver.Run;
import dev.orthant.manifolds.Grassmann;
import dev.orthant.models.eigen.EigenJudge;
import dev.orthant.models.eigen.QuadraticTrace;
import dev.orthant.models.eigen.SymmetricMatrix;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The lowest eigenvectors of a slack matrix, along which a factor can be improved. */
public final class LowestPairs extends Model implements RayleighQuotient {
    private static final int MOST_STEPS = 60;

    private final SymmetricMatrix matrix;

    private LowestPairs(SymmetricMatrix matrix, int count) {
        super(Minimization.minimize(
                new Grassmann(matrix.operator().rows(), count), new QuadraticTrace(matrix.operator())));
        this.matrix = matrix;
    }

    /** Returns up to this many orthonormal columns along which the matrix is negative; it may find none. */
    public static DMatrixRMaj negativeDirections(SparseMatrix slack, int most, RunContext context) {
        LowestPairs lowest =
                new LowestPairs(SymmetricMatrix.of(LinearOperator.of(slack)), Math.min(most, slack.rows()));
        DMatrixRMaj basis = Run.builder(lowest, Registry.load().solverFor(lowest))
                .within(context)
                .maxIterations(MOST_STEPS)
                .solve()
                .x();
        context.checkpoint();
        SymmetricEigen pairs = lowest.matrix.ritzPairs(1, basis, basis.createLike());
        int count = (int) IntStream.range(0, basis.numCols)
                .filter(j -> pairs.value(j) < 0)
                .count();
        return Dense.entries(basis.numRows, count, Dense.times(basis, pairs.vectors())::get);
    }

    @Override
    public LinearOperator matrix() {
        return matrix.operator();
    }

    @Override
    public int count() {
        return shape().columns();
    }

    @Override
    public Judge judge(RunContext context) {
        return new EigenJudge(matrix, shape(), 1, context);
    }
}
