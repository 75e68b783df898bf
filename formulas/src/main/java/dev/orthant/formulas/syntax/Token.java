package dev.orthant.formulas.syntax;

/** A word of the language. Space around it matters inside square brackets. */
record Token(Kind kind, int start, int end, boolean spaceBefore) {
    enum Kind {
        NUMBER,
        NAME,
        TEXT,
        PLUS,
        MINUS,
        TIMES,
        SLASH,
        BACKSLASH,
        CARET,
        DOT_TIMES,
        DOT_SLASH,
        DOT_CARET,
        TRANSPOSE,
        COLON,
        COMMA,
        SEMICOLON,
        /** A line break directly inside square brackets; elsewhere it is space. */
        LINE_BREAK,
        OPEN,
        CLOSE,
        OPEN_BRACKET,
        CLOSE_BRACKET,
        END_OF_TEXT;

        boolean endsValue() {
            return this == NUMBER || this == NAME || this == TRANSPOSE || this == CLOSE || this == CLOSE_BRACKET;
        }

        boolean startsValue() {
            return this == NUMBER || this == NAME || this == TEXT || this == OPEN || this == OPEN_BRACKET;
        }
    }
}
