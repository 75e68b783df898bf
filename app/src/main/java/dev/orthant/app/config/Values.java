package dev.orthant.app.config;

import dev.orthant.api.function.Formula;
import dev.orthant.api.plugin.Configured;
import dev.orthant.api.plugin.Option;
import dev.orthant.api.plugin.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The values of options as results and help show them: text, numbers, flags, matrices, lists and maps. */
public final class Values {
    private Values() {}

    /** Returns every option's value, given or default; null where it has neither. */
    static Map<String, @Nullable Object> effective(List<Option<?>> declared, Options given) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Option<?> option : declared) {
            values.put(option.name(), shown(option, given.find(option).orElse(null)));
        }
        return values;
    }

    /** Returns a value of an option as a user would write it. */
    public static @Nullable Object shown(Option<?> option, @Nullable Object value) {
        if (value instanceof Formula formula) {
            OptionalDouble number = Scalars.parse(formula.text());
            return number.isPresent() ? (Object) number.getAsDouble() : formula.text();
        }
        if (value instanceof FormulaOperator operator) {
            return operator.shown();
        }
        if (value instanceof Configured<?>) {
            return value instanceof Plugin<?> plugin ? plugin.shown() : null;
        }
        if (value instanceof Options group) {
            return effective(option.members(), group);
        }
        if (option.type() == Option.Type.LIST && value instanceof List<?> items) {
            List<@Nullable Object> shown = new ArrayList<>();
            for (Object item : items) {
                shown.add(shown(option.members().get(0), item));
            }
            return shown;
        }
        if (value instanceof Map<?, ?> entries) {
            Map<Object, @Nullable Object> shown = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                shown.put(entry.getKey(), shown(option.members().get(0), entry.getValue()));
            }
            return shown;
        }
        return value;
    }
}
