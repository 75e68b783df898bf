package dev.orthant.models;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.blocks.RowBlocks;
import dev.orthant.api.problem.Model;
import dev.orthant.models.eigen.Covariance;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/**
 * The directions in which rows vary most around their mean: the largest {@link Eigenproblem} of their sample covariance.
 *
 * <p>Laws: the solution's columns are the principal components, in the order of the detail {@code eigenvalues}, which are
 * their variances. The value is the sum of those, and the detail {@code total-variance} that over all directions.
 */
public final class PrincipalSubspace extends Model {
    private final Covariance covariance;

    private PrincipalSubspace(Covariance covariance, int count) {
        super(Eigenproblem.largest(covariance.operator(), count));
        this.covariance = covariance;
    }

    /**
     * Asks for this many components. Rows of up to 1024 columns usually take two passes, both made here; wider ones take a
     * further pass for each product.
     *
     * @throws InvalidInputException unless there are two rows, and at least {@code count} columns
     */
    public static PrincipalSubspace of(RowBlocks rows, int count) {
        if (count < 1 || count > rows.columns()) {
            throw new InvalidInputException(
                    "count", "count must be between 1 and the number of columns, " + rows.columns() + ", not " + count);
        }
        if (rows.rows() < 2) {
            throw new InvalidInputException("rows", "a variance needs at least two rows");
        }
        return new PrincipalSubspace(Covariance.of(rows, count), count);
    }

    /** Returns the mean of the rows, as a column. */
    public DMatrixRMaj mean() {
        return covariance.mean().copy();
    }

    @Override
    public Map<String, Object> details(DMatrixRMaj x) {
        Map<String, Object> details = new LinkedHashMap<>(super.details(x));
        details.put("total-variance", covariance.trace());
        return details;
    }
}
