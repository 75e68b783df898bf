package dev.orthant.app.output;

/** Text that cannot steer a terminal. Each character gives one, so a caret below it still points at its place. */
public final class SafeText {
    private SafeText() {}

    /** Keeps line feeds. */
    public static String lines(String text) {
        char[] safe = text.toCharArray();
        for (int i = 0; i < safe.length; i++) {
            if (safe[i] != '\n' && isControl(safe[i])) {
                safe[i] = safe[i] == '\t' || safe[i] == '\r' ? ' ' : '\uFFFD';
            }
        }
        return new String(safe);
    }

    public static String line(String text) {
        return lines(text).replace('\n', ' ');
    }

    /** Includes the marks that reverse the direction of what follows. */
    static boolean isControl(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }
}
