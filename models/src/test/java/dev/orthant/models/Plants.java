package dev.orthant.models;

import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.function.Objective;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.solver.Result;
import dev.orthant.formulas.Formulas;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The published plants, and costs of their outputs. */
final class Plants {
    private Plants() {}

    static Simulator.Builder first() {
        DMatrixRMaj identity = CommonOps_DDRM.identity(2);
        return Simulator.linear(new DMatrixRMaj(2, 2, true, -1, -0.35, -0.45, -1), identity, identity)
                .state(1, 1);
    }

    static Objective ravine() {
        return cost("100*(y(1)^2 - y(2))^2 + (y(1) - 1)^2", 2);
    }

    static ExtremumSeeking.Builder second() {
        DMatrixRMaj a = new DMatrixRMaj(4, 4, true, -1, 0, 0.2, 0, 0, -1, -0.7, -0.2, 0.15, 0, -2, 0, 0, -0.3, 0, -1);
        DMatrixRMaj b = new DMatrixRMaj(4, 3, true, -1, 2, 0, -1, 0, 0, 1, 1, 0, 0, 0, 1);
        DMatrixRMaj c = new DMatrixRMaj(3, 4, true, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1);
        return ExtremumSeeking.builder(
                Simulator.linear(a, b, c).state(1, -2, 3, 4).build(),
                cost("sum(([1,-1,1; -1,1,1; 1,1,-1] * y).^2)", 3));
    }

    /** Returns ẋ = rate · x + u, y = x. */
    static Simulator.Builder lag(double rate) {
        return Simulator.linear(Linalg.vector(rate), Linalg.vector(1), Linalg.vector(1));
    }

    /** Compiles a formula in y, and in t if it names that. */
    static Objective cost(String text, int outputs) {
        Formula formula = Formulas.parse(text);
        Map<String, Shape> names = new LinkedHashMap<>();
        names.put("y", Shape.of(outputs, 1));
        if (formula.freeNames().contains("t")) {
            names.put("t", Shape.of(1, 1));
        }
        return formula.objective(Shape.packed(names));
    }

    static double time(Result result) {
        return (Double) result.details().get("plant-time");
    }
}
