package dev.orthant.models;

import dev.orthant.api.Shape;
import dev.orthant.api.function.LinearOperator;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.linalg.SparseMatrix;
import dev.orthant.api.problem.Judge;
import dev.orthant.api.problem.Model;
import dev.orthant.api.problem.RunContext;
import dev.orthant.api.set.LinearConstraints;
import dev.orthant.models.linear.FarkasJudge;
import dev.orthant.models.linear.LinearSystem;
import dev.orthant.models.linear.Misses;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;

/**
 * To decide Farkas's alternative: either a = Aᵀy for some y ≥ 0, a <em>combination</em>, or Ax ≥ 0 and ⟨a, x⟩ &lt; 0 for some x,
 * a <em>separator</em>. It reduces to the {@link LinearFeasibility} of the first.
 *
 * <p>Law: solvers move y, and a start is a y. The solution is y or, where there is none, the x that leads from a to its
 * projection on the cone of A's rows; so its length may differ from {@link #shape}.
 */
public final class Farkas extends Model {
    private final LinearSystem system;

    private Farkas(LinearFeasibility combination) {
        super(combination);
        this.system = combination.system;
    }

    /** Takes A and a, which has an entry for each column. */
    public static Farkas of(DMatrix matrix, DMatrixRMaj vector) {
        LinearOperator stored = LinearOperator.of(matrix);
        SparseMatrix rows = stored.as(SparseMatrix.class)
                .orElseGet(() -> SparseMatrix.of(DConvertMatrixStruct.convert(
                        withoutNaN(stored.as(DMatrixRMaj.class).orElseThrow()), (DMatrixSparseCSC) null, 0)));
        double[] target = Shape.of(rows.columns(), 1).conform("vector", vector).data;
        double[] unbounded = new double[rows.rows()];
        Arrays.fill(unbounded, Double.POSITIVE_INFINITY);
        return new Farkas(LinearFeasibility.of(LinearConstraints.of(rows.transpose(), target, target)
                .withEntryBounds(new double[rows.rows()], unbounded)));
    }

    @Override
    public Judge judge(RunContext context) {
        return new FarkasJudge(system, context);
    }

    /** Takes a y, or else a separator, for which the default start stands in. */
    @Override
    public DMatrixRMaj admit(String key, DMatrixRMaj given) {
        int entries = given.getNumElements();
        boolean isSeparator = entries > 1
                && entries != shape().size()
                && entries == system.constraints().matrix().rows();
        return isSeparator ? shape().zeros() : super.admit(key, given);
    }

    @Override
    public DMatrixRMaj present(DMatrixRMaj y) {
        return FarkasJudge.separator(system, y).orElseGet(y::copy);
    }

    /** Gives the {@code alternative}, which says what the solution is, and the {@code distance} from a to Aᵀy. */
    @Override
    public Map<String, Object> details(DMatrixRMaj y) {
        Optional<DMatrixRMaj> separator = FarkasJudge.separator(system, y);
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("alternative", separator.isPresent() ? "separator" : "combination");
        details.put(
                "distance",
                separator
                        .map(Linalg::norm)
                        .orElseGet(() -> new Misses(system).at(y).gap()));
        return details;
    }

    /** Compressing would drop a NaN without a word. */
    private static DMatrixRMaj withoutNaN(DMatrixRMaj matrix) {
        return Shape.of(matrix).conform("matrix", matrix);
    }
}
