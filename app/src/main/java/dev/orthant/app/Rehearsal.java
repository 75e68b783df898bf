package dev.orthant.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orthant.api.plugin.Registry;
import dev.orthant.app.cli.Cancellation;
import dev.orthant.app.cli.OrthantCommand;
import dev.orthant.app.cli.Streams;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** Takes a few silent steps on some problem files, so that the launcher can archive the classes that runs load. */
public final class Rehearsal {
    private static final String BRIEFLY = "--set=stop.max-seconds=0.3";

    private Rehearsal() {}

    public static void main(String[] files) {
        Main.tuneLibraries();
        for (String file : files) {
            rehearse("solve", file, BRIEFLY);
            rehearse("solve", file, BRIEFLY, "--json");
        }
        rehearse("list");
        rehearse("--help");
        Main.main(new String[] {"--version"});
    }

    private static void rehearse(String... arguments) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        Streams streams = new Streams(InputStream.nullInputStream(), nowhere, nowhere, false);
        new OrthantCommand(streams, Registry::load, new Cancellation()).execute(arguments);
    }
}
