package dev.isoform.internal.expr;

import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions of text. Positions count code points from 0, and one outside the text gives an empty result. */
final class TextFunctions {
    /** The longest text that a function builds, in UTF-16 units. */
    static final int MAX_LENGTH = 1_000_000;

    /** The most parts that a text is cut into. */
    static final int MAX_PARTS = 100_000;

    private TextFunctions() {}

    static @Nullable Object apply(Op op, List<@Nullable Object> args) {
        Object first = args.get(0);
        Object second = args.size() > 1 ? args.get(1) : null;
        String text = first instanceof List ? "" : Operations.written(first);
        String part = Operations.written(second);
        return switch (op) {
            case CONCAT -> join(Operations.flatten(args, new ArrayList<>()), "");
            case JOIN -> join(Values.items(first), part);
            case TRIM -> Characters.trim(text);
            case CONTAINS ->
                first instanceof List ? Values.indexOf(Values.list(first), second) >= 0 : find(text, part, 0) >= 0;
            case STARTS_WITH -> text.startsWith(part);
            case ENDS_WITH -> text.endsWith(part);
            case INDEX_OF -> indexOf(text, part, offset(text, whole(args, 2, 0)));
            case CHAR_AT -> {
                int from = offset(text, whole(args, 1, 0));
                yield from < 0 || from == text.length() ? null : text.substring(from, after(text, from));
            }
            case SUBSTRING -> {
                int from = offset(text, whole(args, 1, 0));
                int to = args.size() > 2 ? offset(text, whole(args, 2, 0)) : text.length();
                yield from < 0 || to < from ? null : text.substring(from, to);
            }
            case SPLIT -> {
                int most = whole(args, 2, -1);
                yield text.isEmpty() || most == 0 ? null : split(text, part, most - 1, false);
            }
            case REPLACE -> {
                List<Object> parts = split(text, part, whole(args, 3, -1), true);
                yield parts == null ? null : join(parts, Operations.written(args.get(2)));
            }
            default -> throw op.unhandled();
        };
    }

    /** Returns an argument as a whole number, or -1 if it is none. */
    private static int whole(List<@Nullable Object> args, int index, int absent) {
        return index < args.size() ? Values.integer(Values.number(args.get(index)), -1) : absent;
    }

    /** Returns the index of the UTF-16 unit at a position, or -1 if the position is outside the text. */
    private static int offset(String text, int position) {
        int at = 0;
        for (int i = 0; i < position && at <= text.length(); i++) {
            at = after(text, at);
        }
        return position < 0 || at > text.length() ? -1 : at;
    }

    private static int after(String text, int at) {
        boolean pair = (Characters.at(text, at) & 0xfc00) == 0xd800 && !Characters.isLoneSurrogate(text, at);
        return at + (pair ? 2 : 1);
    }

    private static int find(String text, String part, int from) {
        return part.isEmpty() ? from : text.indexOf(part, from);
    }

    private static @Nullable Decimal indexOf(String text, String part, int from) {
        if (from < 0) {
            return null;
        }
        int found = find(text, part, from);
        return Decimal.of(found < 0 ? -1 : Operations.length(text.substring(0, found)));
    }

    /**
     * Cuts a text at each separator. An empty separator is found between any two characters.
     *
     * @param cuts the most cuts, or a negative number for no limit
     * @param atEnds whether an empty separator is also found before the first character and after the last
     */
    private static @Nullable List<Object> split(String text, String separator, int cuts, boolean atEnds) {
        List<Object> parts = new ArrayList<>();
        boolean inside = separator.isEmpty() && !atEnds;
        int start = 0;
        int found = find(text, separator, inside ? after(text, 0) : 0);
        while (parts.size() != cuts && found >= 0 && found <= text.length() - (inside ? 1 : 0)) {
            parts.add(text.substring(start, found));
            if (parts.size() == MAX_PARTS) {
                return null;
            }
            start = found + separator.length();
            found = find(text, separator, separator.isEmpty() ? after(text, start) : start);
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static @Nullable String join(List<Object> items, String separator) {
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            joined.append(i == 0 ? "" : separator).append(Operations.written(items.get(i)));
            if (joined.length() > MAX_LENGTH) {
                return null;
            }
        }
        return joined.toString();
    }
}
