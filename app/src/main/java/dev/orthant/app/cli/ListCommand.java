package dev.orthant.app.cli;

import dev.orthant.api.InvalidInputException;
import dev.orthant.api.Spelling;
import dev.orthant.api.plugin.Kind;
import dev.orthant.api.plugin.Registry;
import dev.orthant.app.output.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the installed plugins.")
final class ListCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "KIND",
            description = "problems, manifolds, retractions, sets, operators or solvers; by default all.")
    @Nullable
    String kind;

    @Option(names = "--json", description = "Print one JSON object, with all that each plugin declares.")
    boolean json;

    private final Streams streams;
    private final Supplier<Registry> plugins;

    ListCommand(Streams streams, Supplier<Registry> plugins) {
        this.streams = streams;
        this.plugins = plugins;
    }

    @Override
    public Integer call() {
        streams.print(new Listing(plugins.get(), kind == null ? Kind.all() : List.of(named(kind))), json);
        return Exit.SUCCESS;
    }

    private static Kind<?> named(String word) {
        List<String> known = new ArrayList<>();
        for (Kind<?> kind : Kind.all()) {
            if (word.equalsIgnoreCase(kind.plural()) || word.equalsIgnoreCase(kind.name())) {
                return kind;
            }
            known.add(kind.plural());
        }
        throw new InvalidInputException("there is no kind '" + word + "'; " + Spelling.advice(word, known));
    }
}
