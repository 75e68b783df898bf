package dev.orthant.api.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a plugin says of itself. Listing, help and the validation of problem files all come from here.
 *
 * <p>Law: the name is lower-case words joined by hyphens, and no two options share a name.
 */
public final class Declaration {
    private final String name;
    private final String summary;
    private final List<Option<?>> options;
    private final List<String> assumptions;
    private final String example;

    private Declaration(Builder builder) {
        this.name = builder.name;
        this.summary = builder.summary;
        this.options = List.copyOf(builder.options.values());
        this.assumptions = List.copyOf(builder.assumptions);
        this.example = builder.example;
    }

    /** Begins a declaration with a name and a summary of one line. */
    public static Builder builder(String name, String summary) {
        return new Builder(name, summary);
    }

    public String name() {
        return name;
    }

    public String summary() {
        return summary;
    }

    public List<Option<?>> options() {
        return options;
    }

    public List<String> assumptions() {
        return assumptions;
    }

    /** Returns lines of a problem file that use the plugin; empty if there are none. */
    public String example() {
        return example;
    }

    /** Collects a declaration. */
    public static final class Builder {
        private final String name;
        private final String summary;
        private final Map<String, Option<?>> options = new LinkedHashMap<>();
        private final List<String> assumptions = new ArrayList<>();
        private String example = "";

        private Builder(String name, String summary) {
            boolean plain = !name.isEmpty() && !name.endsWith("-") && !name.contains("--");
            for (int i = 0; i < name.length(); i++) {
                char c = name.charAt(i);
                plain &= (c >= 'a' && c <= 'z') || (i > 0 && (c == '-' || (c >= '0' && c <= '9')));
            }
            if (!plain) {
                throw new IllegalArgumentException("'" + name + "' is not lower-case words joined by hyphens");
            }
            this.name = name;
            this.summary = summary;
        }

        public Builder options(Option<?>... declared) {
            for (Option<?> option : declared) {
                if (option.name().equals("type") || options.putIfAbsent(option.name(), option) != null) {
                    throw new IllegalArgumentException(name + ": the option name '" + option.name() + "' is taken");
                }
            }
            return this;
        }

        /** Adds a sentence on what must hold for the plugin to work. */
        public Builder assumes(String sentence) {
            assumptions.add(sentence);
            return this;
        }

        public Builder example(String yaml) {
            example = yaml;
            return this;
        }

        public Declaration build() {
            return new Declaration(this);
        }
    }
}
