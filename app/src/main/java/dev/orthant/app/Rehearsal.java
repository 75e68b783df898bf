package dev.orthant.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orthant.api.plugin.Registry;
import dev.orthant.app.cli.Cancellation;
import dev.orthant.app.cli.OrthantCommand;
import dev.orthant.app.cli.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.util.stream.Stream;

/** Takes a few silent steps on some problem files, so that the launcher can archive the classes that runs load. */
public final class Rehearsal {
    private static final String BRIEFLY = "--set=stop.max-seconds=0.3";

    private Rehearsal() {}

    public static void main(String[] files) throws IOException {
        Main.tuneLibraries();
        for (String file : files) {
            rehearse("solve", file, BRIEFLY);
            rehearse("solve", file, BRIEFLY, "--json", "--history=/dev/null");
        }
        loadOwnClasses();
        rehearse("list");
        rehearse("--help");
        Main.main(new String[] {"--version"});
    }

    /** The examples are small and well-formed, so they never reach the kernels, most readers or any message. */
    private static void loadOwnClasses() throws IOException {
        for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
            if (module.name().startsWith("dev.orthant.")) {
                Module loaded = ModuleLayer.boot().findModule(module.name()).orElseThrow();
                try (ModuleReader reader = module.reference().open();
                        Stream<String> entries = reader.list()) {
                    entries.filter(entry -> entry.startsWith("dev/") && entry.endsWith(".class"))
                            .forEach(entry -> Class.forName(
                                    loaded, entry.replace(".class", "").replace('/', '.')));
                }
            }
        }
    }

    private static void rehearse(String... arguments) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        Streams streams = new Streams(InputStream.nullInputStream(), nowhere, nowhere, false);
        new OrthantCommand(streams, Registry::load, new Cancellation()).execute(arguments);
    }
}
