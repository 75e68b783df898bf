package dev.orthant.app.config;

import dev.orthant.api.solver.Run;
import dev.orthant.api.solver.Stop;
import dev.orthant.app.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rules and limits under {@code stop}. */
public final class StopRules {
    static final List<String> KEYS = List.of(
            "tolerance",
            "relative-tolerance",
            "value",
            "error",
            "step",
            "value-change",
            "gradient-change",
            "max-iterations",
            "max-evaluations",
            "max-seconds");

    private final Map<String, Node> given;

    public StopRules(ProblemFile file) {
        Optional<Node> stop = file.find("stop");
        given = stop.isPresent() ? Keys.match(stop.get(), KEYS, "stop") : Map.of();
    }

    /** Sets the limits that are given, and replaces the default rule if any rule is. */
    public void applyTo(Run.Builder run) {
        Stop rules = null;
        for (Map.Entry<String, Node> entry : given.entrySet()) {
            String key = entry.getKey();
            switch (key) {
                case "max-iterations" -> run.maxIterations(limit(entry.getValue(), key));
                case "max-evaluations" -> run.maxEvaluations(limit(entry.getValue(), key));
                case "max-seconds" -> run.maxSeconds(number(key));
                default -> rules = either(rules, rule(key));
            }
        }
        if (rules != null) {
            run.stop(rules);
        }
    }

    private Stop rule(String key) {
        return switch (key) {
            case "value" -> Stop.value(number(key));
            case "error" -> Stop.error(number(key));
            case "step" -> Stop.step(number(key));
            case "value-change" -> Stop.valueChange(number(key));
            case "gradient-change" -> Stop.gradientChange(number(key));
            default -> Stop.tolerance(number("tolerance"), number("relative-tolerance"));
        };
    }

    private static Stop either(@Nullable Stop first, Stop second) {
        return first == null ? second : first.or(second);
    }

    /** Returns 0 for a key that is not given. */
    private double number(String key) {
        Node node = given.get(key);
        if (node == null) {
            return 0;
        }
        double number = Scalars.number(node, key);
        if (Double.isNaN(number)) {
            throw Scalars.mismatch(node, key, "a number");
        }
        return number;
    }

    private long limit(Node node, String key) {
        return number(key) >= (double) Long.MAX_VALUE ? Long.MAX_VALUE : Scalars.whole(node, key, Long.MAX_VALUE);
    }
}
