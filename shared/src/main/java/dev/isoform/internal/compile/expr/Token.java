package dev.isoform.internal.compile.expr;

import dev.isoform.internal.compile.SyntaxException;

/** A word of an expression. The text of a quoted one is what stands between its quotes, unescaped. */
record Token(Kind kind, String text, int offset) {
    enum Kind {
        NAME,
        /** A name in backticks, which is never a keyword. */
        QUOTED_NAME,
        NUMBER,
        TEXT,
        SIGN,
        END
    }

    /** Whether this is the given sign or keyword. */
    boolean is(String word) {
        return (kind == Kind.SIGN || kind == Kind.NAME) && text.equals(word);
    }

    boolean isName() {
        return kind == Kind.NAME || kind == Kind.QUOTED_NAME;
    }

    SyntaxException error(String message) {
        return new SyntaxException(message, offset);
    }

    SyntaxException unexpected(String wanted) {
        String found = kind == Kind.END ? "the expression ends" : "found \"" + text + "\"";
        String meant = kind == Kind.NAME || kind == Kind.SIGN ? meant() : "";
        return error(
                "expected " + wanted + " but " + found + (meant.isEmpty() ? "" : "; did you mean \"" + meant + "\"?"));
    }

    /** What other languages' operators are called here. */
    private String meant() {
        return switch (text) {
            case "and", "AND", "&" -> "&&";
            case "or", "OR", "|" -> "||";
            case "=", "===", "is" -> "==";
            case "<>", "!==" -> "!=";
            case "=>" -> ">=";
            case "=<" -> "<=";
            case "not", "NOT" -> "!(... in ...)";
            case "IN" -> "in";
            default -> "";
        };
    }
}
