package dev.orthant.formats;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file cannot be read or written. The message is {@code FILE:LINE: cause}, or {@code FILE: cause}. */
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 40;

    private final String file;
    private final int line;

    /** Reports a fault of a file as a whole. */
    public FormatException(Path file, String cause) {
        this(file, 0, cause);
    }

    /** Reports a fault on a line, counted from 1; 0 stands for no line. */
    public FormatException(Path file, int line, String cause) {
        super(file + (line > 0 ? ":" + line : "") + ": " + cause);
        this.file = file.toString();
        this.line = line;
    }

    /** Returns the file as the caller named it. */
    public Path file() {
        return Path.of(file);
    }

    /** Returns the line, counted from 1, or 0 if the fault is not on a line. */
    public int line() {
        return line;
    }

    static FormatException of(Path file, String failure, IOException cause) {
        FormatException exception = new FormatException(file, failure + ": " + reason(cause));
        exception.initCause(cause);
        return exception;
    }

    /** Quotes text from a file, cut short and without characters that would upset a terminal. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
            quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return quoted.append(text.length() > LONGEST_QUOTE ? "...'" : "'").toString();
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "input/output error" : reason;
    }
}
