package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Evaluation;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.function.Terms;
import dev.orthant.api.linalg.Dense;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** A formula that is a sum over the rows of some tables, and so has those rows as its terms. */
final class RowSum implements Objective, Terms {
    private final Formula formula;
    private final Map<String, DMatrixRMaj> tables;
    private final Shape shape;
    private final Objective whole;
    private final int count;

    RowSum(Formula formula, Map<String, DMatrixRMaj> tables, Shape shape) {
        this.formula = formula;
        this.tables = tables;
        this.shape = shape;
        this.count =
                tables.values().stream().mapToInt(DMatrixRMaj::getNumRows).max().orElse(0);
        if (count == 0 || tables.values().stream().anyMatch(table -> table.numRows != count)) {
            throw new InvalidInputException("terms", "terms needs tables that all have the same number of rows");
        }
        this.whole = with(formula, tables).objective(shape);
    }

    static Formula with(Formula formula, Map<String, DMatrixRMaj> tables) {
        Formula given = formula;
        for (Map.Entry<String, DMatrixRMaj> table : tables.entrySet()) {
            given = given.with(table.getKey(), table.getValue());
        }
        return given;
    }

    /** Refuses a formula whose halves do not add up at this point. */
    void requireAdditive(DMatrixRMaj x) {
        if (count > 1) {
            double first = part(IntStream.range(0, count / 2).toArray()).at(x).value();
            double second =
                    part(IntStream.range(count / 2, count).toArray()).at(x).value();
            if (Math.abs(first + second - whole.at(x).value()) > 1e-9 * (Math.abs(first) + Math.abs(second))) {
                throw new InvalidInputException(
                        "cost",
                        "with terms, the cost must be a sum over their rows; a mean, or a part without them, is none");
            }
        }
    }

    @Override
    public Evaluation at(DMatrixRMaj x) {
        return whole.at(x);
    }

    @Override
    public int order() {
        return whole.order();
    }

    @Override
    public <T> Optional<T> as(Class<T> type) {
        return type == Terms.class ? Optional.of(type.cast(this)) : whole.as(type);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public Objective part(int[] chosen) {
        Map<String, DMatrixRMaj> rows = new LinkedHashMap<>();
        tables.forEach((name, table) ->
                rows.put(name, Dense.entries(chosen.length, table.numCols, (i, j) -> table.get(chosen[i], j))));
        return with(formula, rows).objective(shape);
    }
}
