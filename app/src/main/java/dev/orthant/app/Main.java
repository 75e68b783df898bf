package dev.orthant.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orthant.api.plugin.Registry;
import dev.orthant.app.cli.Cancellation;
import dev.orthant.app.cli.Exit;
import dev.orthant.app.cli.OrthantCommand;
import dev.orthant.app.cli.Streams;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** The entry point. */
public final class Main {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Streams streams;
    private final Cancellation cancellation = new Cancellation();
    private final CompletableFuture<Integer> exit = new CompletableFuture<>();

    private Main(Streams streams) {
        this.streams = streams;
    }

    public static void main(String[] arguments) {
        PrintStream err = new PrintStream(new FileOutputStream(standardError()), true, UTF_8);
        // Whatever a plugin prints must not get into the results.
        System.setOut(err);
        System.setErr(err);
        tuneLibraries();
        boolean terminal = Boolean.getBoolean("orthant.terminal");
        System.exit(new Main(new Streams(System.in, new FileOutputStream(FileDescriptor.out), err, terminal))
                .run(arguments));
    }

    /** Switches off what costs start-up time and is never used. */
    static void tuneLibraries() {
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("picocli.disable.closures", "true");
    }

    private int run(String[] arguments) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown, "orthant-shutdown"));
        try {
            exit.complete(new OrthantCommand(streams, this::installed, cancellation).execute(arguments));
        } finally {
            exit.complete(Exit.FAULT);
        }
        return exit.join();
    }

    private Registry installed() {
        return Registry.builder(streams::warn)
                .discover(Main.class.getClassLoader())
                .build();
    }

    /** After Ctrl-C or SIGTERM, holds the process open until the point reached is printed and saved. */
    private void onShutdown() {
        if (exit.isDone()) {
            return;
        }
        try {
            if (cancellation.cancel(PATIENCE)) {
                Runtime.getRuntime().halt(exit.join());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        streams.complain("orthant: cancelled, with no point to report");
        Runtime.getRuntime().halt(Exit.UNSOLVED);
    }

    /**
     * The launcher filters descriptor 2, to drop the JVM's warning about the Vector API, and passes the real standard
     * error under another number. Writing there keeps messages in order with results, and ahead of the exit.
     */
    private static FileDescriptor standardError() {
        Integer number = Integer.getInteger("orthant.stderr");
        if (number == null) {
            return FileDescriptor.err;
        }
        try {
            Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
            byNumber.setAccessible(true);
            return byNumber.newInstance(number);
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            return FileDescriptor.err;
        }
    }
}
