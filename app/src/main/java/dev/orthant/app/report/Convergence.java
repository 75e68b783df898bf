package dev.orthant.app.report;

import dev.orthant.api.linalg.Linalg;
import dev.orthant.api.picture.Diagram;
import dev.orthant.api.problem.Sense;
import dev.orthant.api.solver.Progress;
import dev.orthant.api.solver.Result;
import dev.orthant.api.solver.Trial;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;

/** The plots of value, residual, step and error, against steps, time and whatever else the runs measured. */
final class Convergence {
    /** Runs whose lengths differ by more than this share a logarithmic axis. */
    private static final double SPREAD = 30;

    private final List<Trial> trials;

    private record Quantity(String name, String label, ToDoubleBiFunction<Trial, Progress> figure) {}

    private record Axis(String name, String label, ToDoubleFunction<Progress> place) {}

    private Convergence(List<Trial> trials) {
        this.trials =
                trials.stream().filter(trial -> trial.result().isPresent()).toList();
    }

    static List<Figure> figures(List<Trial> trials) {
        Convergence plots = new Convergence(trials);
        List<Figure> figures = new ArrayList<>();
        for (Quantity quantity : plots.quantities()) {
            for (Axis axis : plots.axes()) {
                plots.plot(quantity, axis).ifPresent(figures::add);
            }
        }
        return figures;
    }

    private List<Quantity> quantities() {
        return List.of(
                value(),
                new Quantity("Residual", "residual", (trial, step) -> step.residual()),
                new Quantity("Step", "length of the step", (trial, step) -> step.step()),
                new Quantity("Error", "distance from the reference", (trial, step) -> step.error()));
    }

    /** A logarithmic axis suits a value that falls towards 0; any other is measured from the best that was found. */
    private Quantity value() {
        DoubleSummaryStatistics values = trials.stream()
                .flatMap(trial -> trial.steps().stream())
                .mapToDouble(Progress::value)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean vanishes = trials.stream()
                .anyMatch(trial ->
                        resultOf(trial).value() < 1e-4 * trial.steps().get(0).value());
        if (values.getMin() >= 0 && vanishes) {
            return new Quantity("Value", "value", (trial, step) -> step.value());
        }
        Map<Trial, Double> best = trials.stream().collect(Collectors.toMap(trial -> trial, this::bestBeside));
        return new Quantity(
                "Value",
                "distance from the best final value",
                (trial, step) -> Math.abs(step.value() - best.getOrDefault(trial, Double.NaN)));
    }

    private double bestBeside(Trial trial) {
        Sense sense = resultOf(trial).sense();
        return sense.natural(trials.stream()
                .filter(trial::sharesProblemWith)
                .mapToDouble(other -> sense.natural(resultOf(other).value()))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN));
    }

    private List<Axis> axes() {
        List<Axis> axes = new ArrayList<>();
        axes.add(new Axis("iteration", "iteration", step -> (double) step.iteration()));
        axes.add(new Axis("time", "seconds", Progress::seconds));
        trials.stream()
                .flatMap(trial -> trial.steps().get(0).gauges().keySet().stream())
                .distinct()
                .forEach(gauge -> {
                    String words = gauge.replace('-', ' ');
                    axes.add(new Axis(words, words, step -> step.gauges().getOrDefault(gauge, Double.NaN)));
                });
        return axes;
    }

    private Optional<Figure> plot(Quantity quantity, Axis axis) {
        DoubleSummaryStatistics lengths = trials.stream()
                .mapToDouble(trial ->
                        axis.place.applyAsDouble(trial.steps().get(trial.steps().size() - 1)))
                .filter(length -> length > 0)
                .summaryStatistics();
        boolean isLogX = lengths.getMax() > SPREAD * lengths.getMin();
        String title = quantity.name + " by " + axis.name;
        Diagram.Builder diagram = Diagram.builder(title, axis.label, quantity.label);
        int most = 0;
        for (Trial trial : trials) {
            List<DMatrixRMaj> points = new ArrayList<>();
            for (Progress step : trial.steps()) {
                double x = axis.place.applyAsDouble(step);
                DMatrixRMaj point = Linalg.vector(
                        isLogX ? Math.log10(x) : x, Math.log10(quantity.figure.applyAsDouble(trial, step)));
                if (Double.isFinite(point.get(0) + point.get(1))) {
                    points.add(point);
                }
            }
            most = Math.max(most, points.size());
            diagram.line(trial.name(), points);
        }
        return most == 0 ? Optional.empty() : Optional.of(new Figure(diagram.build(), title, isLogX, true));
    }

    private static Result resultOf(Trial trial) {
        return trial.result().orElseThrow();
    }
}
