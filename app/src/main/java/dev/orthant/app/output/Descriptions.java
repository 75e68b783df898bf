package dev.orthant.app.output;

import java.util.List;
import java.util.stream.Collectors;

/** The result of {@code describe}: every plugin of one name, since kinds may share it. */
public record Descriptions(List<Description> plugins) implements Report {
    @Override
    public Object json() {
        return plugins.stream().map(Description::json).toList();
    }

    @Override
    public String text() {
        return plugins.stream().map(Description::text).collect(Collectors.joining("\n"));
    }
}
