package dev.orthant.models.providers;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Operator;
import dev.orthant.models.Simulator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/** Formulas in x, u and t, whose values are stacked in one column. */
record PlantEquation(Shape variables, List<Operator> parts) implements Simulator.Equation {
    static PlantEquation of(List<Formula> formulas, int states, int inputs) {
        Map<String, Shape> names = new LinkedHashMap<>();
        names.put("x", Shape.of(states, 1));
        names.put("u", Shape.of(inputs, 1));
        names.put("t", Shape.of(1, 1));
        Shape variables = Shape.packed(names);
        return new PlantEquation(
                variables,
                formulas.stream().map(formula -> formula.operator(variables)).toList());
    }

    int size() {
        return parts.stream()
                .mapToInt(part -> part.outputShape(variables).size())
                .sum();
    }

    @Override
    public void apply(DMatrixRMaj x, DMatrixRMaj u, double t, DMatrixRMaj out) {
        DMatrixRMaj packed = variables.zeros();
        System.arraycopy(x.data, 0, packed.data, 0, x.numRows);
        System.arraycopy(u.data, 0, packed.data, x.numRows, u.numRows);
        packed.data[packed.numRows - 1] = t;
        int filled = 0;
        for (Operator part : parts) {
            DMatrixRMaj value = part.outputShape(variables).zeros();
            part.apply(packed, value);
            System.arraycopy(value.data, 0, out.data, filled, value.data.length);
            filled += value.data.length;
        }
    }
}
