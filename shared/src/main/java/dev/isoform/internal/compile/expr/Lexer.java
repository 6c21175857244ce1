package dev.isoform.internal.compile.expr;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.compile.expr.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits an expression into tokens, the last of which is its end. */
final class Lexer {
    private static final Pattern SPACE = Pattern.compile("[\\s\\h]+|//.*");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][+-]?\\d+)?");
    /** After a name or a dot, {@code .0.1} is two steps of a path and no fraction. */
    private static final Pattern STEP = Pattern.compile("\\d+");

    private static final Pattern SIGN = Pattern.compile("[=!]==?|[<>]=|=[<>]|<>|&&|\\|\\||[-+*/%!<>=?:.,()\\[\\]&|]");
    private static final Pattern QUOTE = Pattern.compile("[rR]?['\"]|`");
    private static final Pattern CODE =
            Pattern.compile("x\\p{XDigit}{2}|u\\p{XDigit}{4}|U00(?:0\\p{XDigit}|10)\\p{XDigit}{4}");
    private static final String ESCAPES = "\\'\"`?nrtbf";
    private static final String ESCAPED = "\\'\"`?\n\r\t\b\f";

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(String text) {
        this.text = text;
    }

    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.at < text.length()) {
            if (!lexer.take(SPACE)) {
                lexer.tokens.add(lexer.token());
            }
        }
        lexer.tokens.add(new Token(Kind.END, "", text.length()));
        return lexer.tokens;
    }

    private Token token() {
        int start = at;
        if (take(QUOTE)) {
            return quoted(start);
        }
        Kind kind = take(NAME) ? Kind.NAME : take(inPath() ? STEP : NUMBER) ? Kind.NUMBER : Kind.SIGN;
        if (kind == Kind.SIGN && !take(SIGN)) {
            String character = Character.toString(text.codePointAt(at));
            String hint = "‘’“”„".contains(character) ? "; quote text with straight quotes, ' or \"" : "";
            throw new SyntaxException("\"" + character + "\" has no meaning in an expression" + hint, at);
        }
        return new Token(kind, text.substring(start, at), start);
    }

    private boolean inPath() {
        if (tokens.isEmpty()) {
            return false;
        }
        Token last = tokens.get(tokens.size() - 1);
        boolean afterStep = tokens.size() > 1 && tokens.get(tokens.size() - 2).is(".");
        return last.is(".") || (text.charAt(at) == '.' && (afterStep || last.isName() || last.is("]") || last.is(")")));
    }

    private Token quoted(int start) {
        char quote = text.charAt(at - 1);
        boolean raw = at - start > 1 || quote == '`';
        StringBuilder inside = new StringBuilder();
        while (at < text.length()) {
            char character = text.charAt(at++);
            if (character == quote) {
                return new Token(quote == '`' ? Kind.QUOTED_NAME : Kind.TEXT, inside.toString(), start);
            }
            inside.appendCodePoint(character == '\\' && !raw && at < text.length() ? escape() : character);
        }
        throw new SyntaxException("this quote is not closed; add " + quote + " at its end", start);
    }

    private int escape() {
        int start = at;
        if (take(CODE)) {
            return Integer.parseInt(text.substring(start + 1, at), 16);
        }
        int simple = ESCAPES.indexOf(text.charAt(at++));
        if (simple < 0) {
            throw new SyntaxException(
                    "unknown escape \"\\" + text.charAt(start) + "\"; write \\\\ for a backslash, or use r'...'",
                    start - 1);
        }
        return ESCAPED.charAt(simple);
    }

    private boolean take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        boolean found = matcher.lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }
}
