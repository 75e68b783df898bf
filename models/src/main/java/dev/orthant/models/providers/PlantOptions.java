package dev.orthant.models.providers;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Shape;
import dev.orthant.api.function.Formula;
import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import dev.orthant.models.Simulator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Reads the {@code plant} of a problem file. */
final class PlantOptions {
    private static final Option<String> TYPE = Option.choice(
                    "type",
                    "x' = Ax + Bu with y = Cx + Du, or formulas; by default told from the keys",
                    "linear",
                    "formula")
            .optional();
    private static final Option<DMatrixRMaj> A =
            Option.dense("A", "the square matrix of the state").optional();
    private static final Option<DMatrixRMaj> B = Option.dense("B", "a column for each input; by default the identity")
            .optional();
    private static final Option<DMatrixRMaj> C =
            Option.dense("C", "a row for each output; by default the identity").optional();
    private static final Option<DMatrixRMaj> D = Option.dense(
                    "D", "the inputs' direct effect on the outputs; by default 0")
            .optional();
    private static final Option<List<Formula>> DYNAMICS = Option.listOf(
                    Option.formula("dynamics", "the state's derivative: a formula in x, u and t, or a list of them"))
            .optional();
    private static final Option<List<Formula>> OUTPUT = Option.listOf(
                    Option.formula("output", "y: a formula in x, u and t, or a list of them; by default x"))
            .optional();
    private static final Option<DMatrixRMaj> STATE =
            Option.dense("state", "x at time 0; by default 0").optional();
    private static final Option<Double> PERIOD = Option.number(
                    "period", "the time between samples; by default 0.15 of the slowest time constant")
            .above(0)
            .optional();
    private static final Option<Double> DEAD_TIME = Option.number("dead-time", "the delay before an input acts")
            .atLeast(0)
            .orElse(0.0);
    private static final Option<Double> NOISE = Option.number("noise", "the standard deviation of each reading")
            .atLeast(0)
            .orElse(0.0);
    private static final Option<DMatrixRMaj> LOWER =
            Option.dense("lower", "the least inputs").optional();
    private static final Option<DMatrixRMaj> UPPER =
            Option.dense("upper", "the greatest inputs").optional();

    static final Option<Options> PLANT = Option.group(
            "plant",
            "the simulated plant",
            TYPE,
            A,
            B,
            C,
            D,
            DYNAMICS,
            OUTPUT,
            STATE,
            PERIOD,
            DEAD_TIME,
            NOISE,
            LOWER,
            UPPER);

    private PlantOptions() {}

    /** Makes the simulator; the start's shape tells how many inputs formulas take. */
    static Simulator read(Options plant, Optional<Shape> start) {
        try {
            boolean isLinear = plant.find(TYPE)
                    .map("linear"::equals)
                    .orElse(plant.find(DYNAMICS).isEmpty());
            for (Option<?> foreign : isLinear ? List.of(DYNAMICS, OUTPUT) : List.of(A, B, C, D)) {
                if (plant.find(foreign).isPresent()) {
                    throw new InvalidInputException(
                            foreign.name(),
                            "a " + (isLinear ? "linear" : "formula") + " plant has no " + foreign.name());
                }
            }
            Simulator.Builder builder = isLinear ? linear(plant) : formulas(plant, start);
            plant.find(STATE).ifPresent(state -> builder.state(entries("state", state)));
            plant.find(PERIOD).ifPresent(builder::period);
            plant.find(LOWER).ifPresent(bounds -> builder.lower(entries("lower", bounds)));
            plant.find(UPPER).ifPresent(bounds -> builder.upper(entries("upper", bounds)));
            return builder.deadTime(plant.get(DEAD_TIME))
                    .noise(plant.get(NOISE))
                    .build();
        } catch (InvalidInputException e) {
            // An error without a key comes from a formula, which knows its own place.
            throw e.key()
                    .map(key -> new InvalidInputException("plant." + key, String.valueOf(e.getMessage())))
                    .orElse(e);
        }
    }

    static boolean mentionsTime(Options plant) {
        return Stream.of(DYNAMICS, OUTPUT)
                .flatMap(option -> plant.find(option).orElse(List.of()).stream())
                .anyMatch(formula -> formula.freeNames().contains("t"));
    }

    private static Simulator.Builder linear(Options plant) {
        DMatrixRMaj a = plant.get(A);
        DMatrixRMaj b = plant.find(B).orElseGet(() -> CommonOps_DDRM.identity(a.numRows));
        DMatrixRMaj c = plant.find(C).orElseGet(() -> CommonOps_DDRM.identity(a.numRows));
        // A list is a column, but may stand for the one row that fits.
        b = b.numCols == 1 && a.numRows == 1 ? CommonOps_DDRM.transpose(b, null) : b;
        c = c.numCols == 1 && c.numRows == a.numRows ? CommonOps_DDRM.transpose(c, null) : c;
        DMatrixRMaj d =
                Shape.of(c.numRows, b.numCols).conform("D", plant.find(D).orElse(Linalg.vector(0)));
        return Simulator.linear(a, b, c, d);
    }

    private static Simulator.Builder formulas(Options plant, Optional<Shape> start) {
        List<Formula> dynamics = plant.get(DYNAMICS);
        List<Formula> output = plant.find(OUTPUT).orElse(List.of());
        int given = plant.find(STATE).map(DMatrixRMaj::getNumElements).orElse(1);
        int states = given > 1
                ? given
                : Math.max(dynamics.size(), sizeOf("x", dynamics).orElse(1));
        int inputs = start.map(Shape::size)
                .filter(size -> size > 1)
                .or(() -> sizeOf(
                        "u", Stream.concat(dynamics.stream(), output.stream()).toList()))
                .orElse(start.isPresent() || dynamics.size() > 1 ? 1 : states);
        PlantEquation rates = PlantEquation.of(dynamics, states, inputs);
        if (rates.size() != states) {
            throw new InvalidInputException(
                    "dynamics", "dynamics gives " + rates.size() + " rates, but the state has " + states + " entries");
        }
        if (output.isEmpty()) {
            return Simulator.nonlinear(states, inputs, states, rates, (x, u, t, y) -> y.setTo(x));
        }
        PlantEquation sensor = PlantEquation.of(output, states, inputs);
        return Simulator.nonlinear(states, inputs, sensor.size(), rates, sensor);
    }

    private static Optional<Integer> sizeOf(String variable, List<Formula> formulas) {
        return formulas.stream()
                .flatMap(formula -> formula.inferShape(variable).stream())
                .map(Shape::size)
                .max(Comparator.naturalOrder());
    }

    private static double[] entries(String key, DMatrixRMaj vector) {
        if (Math.min(vector.numRows, vector.numCols) != 1) {
            throw new InvalidInputException(key, key + " must be a number or a list, not " + Shape.of(vector));
        }
        return Arrays.copyOf(vector.data, vector.getNumElements());
    }
}
