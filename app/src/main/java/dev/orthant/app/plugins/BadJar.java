package dev.orthant.app.plugins;

import java.nio.file.Path;

/** A jar cannot be used. */
final class BadJar extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Path file;

    BadJar(Path file, String cause) {
        super(file + " is skipped: " + cause);
        this.file = file;
    }

    boolean is(Jar jar) {
        return jar.file().equals(file);
    }

    String message() {
        return String.valueOf(getMessage());
    }
}
