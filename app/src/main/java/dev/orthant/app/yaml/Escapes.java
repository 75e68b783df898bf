package dev.orthant.app.yaml;

/** Inside double quotes, YAML silently takes the backslash of {@code A \ b} or of a Windows path for an escape. */
final class Escapes {
    static final String MEND = "inside double quotes, write a backslash twice";

    /** The escapes that no program writes into a problem file. */
    private static final String STRAY = "0abefvrNLP";

    private final String text;
    private int codePoints;
    private int offset;

    Escapes(String text) {
        this.text = text;
    }

    /** Checks the quoted scalar between two positions, which count code points and only grow from call to call. */
    void check(int from, int to, Place place) {
        int start = advance(from);
        String raw = text.substring(start, advance(to));
        for (int at = raw.indexOf('\\'); at >= 0; at = raw.indexOf('\\', at + 2)) {
            if (isStray(raw, at)) {
                throw place.error("YAML reads '" + raw.substring(at, at + 2) + "' as one special character; " + MEND);
            }
        }
    }

    private int advance(int position) {
        offset = text.offsetByCodePoints(offset, position - codePoints);
        codePoints = position;
        return offset;
    }

    private static boolean isStray(String raw, int at) {
        char escaped = raw.charAt(at + 1);
        if (escaped == ' ') {
            return !beginsLine(raw, at);
        }
        return STRAY.indexOf(escaped) >= 0 && !raw.startsWith("\\r\\n", at);
    }

    /** Programs that fold a long text protect a space at the start of a line with a backslash. */
    private static boolean beginsLine(String raw, int at) {
        int before = at - 1;
        while (raw.charAt(before) == ' ') {
            before--;
        }
        return raw.charAt(before) == '\n';
    }
}
