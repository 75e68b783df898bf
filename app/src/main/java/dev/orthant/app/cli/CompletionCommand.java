package dev.orthant.app.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print a script that completes commands and flags in bash and zsh.")
final class CompletionCommand implements Callable<Integer> {
    private final Streams streams;
    private final CommandLine root;

    CompletionCommand(Streams streams, CommandLine root) {
        this.streams = streams;
        this.root = root;
    }

    @Override
    public Integer call() {
        new PrintWriter(streams.out(), true, StandardCharsets.UTF_8).println(AutoComplete.bash("orthant", root));
        return Exit.SUCCESS;
    }
}
