package dev.isoform.internal.compile.rule;

import dev.isoform.internal.value.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes rule strings apart. Any text can be taken apart: whether a rule makes sense is judged later. */
public final class RuleText {
    private static final String OPENERS = "([{<";
    private static final String CLOSERS = ")]}>";
    private static final Set<String> PATTERNS = Set.of("regex", "not_regex", "pattern");

    private RuleText() {}

    /** Each rule of a string, as written. A bar in a regex or in a quoted parameter does not end a rule. */
    public static List<String> split(String rules) {
        return parse(rules).stream()
                .map(rule -> rules.substring(rule.offset(), end(rules, rule.offset())))
                .toList();
    }

    /**
     * The rules of a string, or of a list with one rule in each item. A list's offsets count as if its items were joined
     * with bars.
     */
    public static List<Rule> parse(@Nullable Object written) {
        List<Rule> rules = new ArrayList<>();
        if (written instanceof List<?> items) {
            int offset = 0;
            for (Object item : items) {
                String text = String.valueOf(item);
                int start = afterSpaces(text, 0);
                if (nameEnd(text, start) == text.indexOf('|')) {
                    addEach(text, offset, rules);
                } else if (start < text.length()) {
                    rules.add(rule(text.substring(start), offset + start));
                }
                offset += text.length() + 1;
            }
        } else if (written != null) {
            addEach(written.toString(), 0, rules);
        }
        return rules;
    }

    private static void addEach(String text, int offset, List<Rule> rules) {
        for (int start = 0; start < text.length(); start++) {
            if (text.charAt(start) != '|' && !Character.isWhitespace(text.charAt(start))) {
                int end = end(text, start);
                rules.add(rule(text.substring(start, end), offset + start));
                start = end;
            }
        }
    }

    private static Rule rule(String text, int offset) {
        int colon = nameEnd(text, 0);
        String name = Catalog.usualName(text.substring(0, colon).strip());
        String argument = colon < text.length() ? text.substring(colon + 1).strip() : "";
        List<String> parameters = new ArrayList<>();
        if (PATTERNS.contains(name)) {
            parameters.add(argument);
        } else if (!argument.isEmpty()) {
            parameters(argument, 0, false, parameters);
        }
        return new Rule(name, argument, List.copyOf(parameters), Rule.RULES, offset);
    }

    private static int nameEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != ':' && text.charAt(end) != '|') {
            end++;
        }
        return end;
    }

    private static int end(String text, int start) {
        int colon = nameEnd(text, start);
        if (Characters.at(text, colon) != ':') {
            return colon;
        }
        String name = Catalog.usualName(text.substring(start, colon).strip());
        if (!PATTERNS.contains(name)) {
            return parameters(text, colon + 1, true, new ArrayList<>());
        }
        int first = afterSpaces(text, colon + 1);
        boolean delimited = !name.equals("pattern") || Characters.at(text, first) == '/';
        int end = delimited ? delimitedEnd(text, first) : -1;
        return end < 0 ? bareEnd(text, first) : end;
    }

    /** The end of the first closing delimiter that only flags follow, or -1. */
    private static int delimitedEnd(String text, int start) {
        char opener = Characters.at(text, start);
        if (Character.isLetterOrDigit(opener) || opener == '\\') {
            return -1;
        }
        char closer = OPENERS.indexOf(opener) < 0 ? opener : CLOSERS.charAt(OPENERS.indexOf(opener));
        int depth = 0;
        for (int i = start + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == closer && --depth < 0) {
                int end = i + 1;
                while (Character.isLetter(Characters.at(text, end))) {
                    end++;
                }
                end = afterSpaces(text, end);
                if (end == text.length() || text.charAt(end) == '|') {
                    return end;
                }
                depth = 0;
            } else if (c == opener && c != closer) {
                depth++;
            }
        }
        return -1;
    }

    /** The first bar that stands in no group and no class. */
    private static int bareEnd(String text, int start) {
        int depth = 0;
        boolean inClass = false;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (inClass || c == '[') {
                inClass = c != ']';
            } else if (c == '(' || c == ')') {
                depth += c == '(' ? 1 : -1;
            } else if (c == '|' && depth <= 0) {
                return i;
            }
        }
        return text.length();
    }

    /** Reads parameters as a line of CSV, and returns where they end. */
    private static int parameters(String text, int start, boolean endsAtBar, List<String> into) {
        int at = start;
        while (true) {
            at = afterSpaces(text, at);
            int close = closingQuote(text, at);
            String quoted = close < 0 ? "" : text.substring(at + 1, close).replace("\"\"", "\"");
            int from = close < 0 ? at : close + 1;
            at = from;
            while (at < text.length() && text.charAt(at) != ',' && !(endsAtBar && text.charAt(at) == '|')) {
                at++;
            }
            into.add(quoted + text.substring(from, at).stripTrailing());
            if (Characters.at(text, at) != ',') {
                return at;
            }
            at++;
        }
    }

    private static int closingQuote(String text, int open) {
        if (Characters.at(text, open) != '"') {
            return -1;
        }
        int close = text.indexOf('"', open + 1);
        while (close >= 0 && Characters.at(text, close + 1) == '"') {
            close = text.indexOf('"', close + 2);
        }
        return close;
    }

    private static int afterSpaces(String text, int start) {
        int at = start;
        while (Character.isWhitespace(Characters.at(text, at))) {
            at++;
        }
        return at;
    }
}
