package dev.orthant.app.output;

/** Keeps users' text as text in Markdown and LaTeX. */
final class Markup {
    private Markup() {}

    static String markdown(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
    }

    static String latex(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            escaped.append(
                    switch (c) {
                        case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
                        case '\\' -> "\\textbackslash{}";
                        case '~' -> "\\textasciitilde{}";
                        case '^' -> "\\textasciicircum{}";
                        case '<' -> "\\textless{}";
                        case '>' -> "\\textgreater{}";
                        case '|' -> "\\textbar{}";
                        // At the start of a row these would be read as arguments of the line break before it.
                        case '[', '*' -> "{" + c + "}";
                        default -> String.valueOf(c);
                    });
        }
        return escaped.toString();
    }

    /** Sets a number that {@link Numerals} wrote. */
    static String latexNumber(String numeral) {
        return numeral.isEmpty()
                ? ""
                : "$" + numeral.replaceAll("e(-?\\d+)", " \\\\times 10^{$1}").replace("inf", "\\infty") + "$";
    }
}
