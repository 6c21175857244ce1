package dev.isoform.internal.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Strict JSON to values and back. The browser's own parser would pass every number through a double. */
public final class Json {
    private static final int MAX_DEPTH = 512;
    private static final String HEX = "0123456789abcdef";
    private static final String ESCAPES = "\"\\bfnrt/";
    private static final String ESCAPED = "\"\\\b\f\n\r\t/";

    private final String text;

    /** The text and a NUL, at which all reading stops. An array spares a cold script one call per character. */
    private final char[] characters;

    private int at;

    private Json(String text) {
        this.text = text;
        characters = (text + '\0').toCharArray();
    }

    /**
     * A number beyond {@link Decimal}'s range is read as {@link Values#unreadable()}.
     *
     * @throws IllegalArgumentException if the text is not JSON
     */
    public static @Nullable Object parse(String text) {
        Json reader = new Json(text);
        Object value = reader.value(0);
        reader.next();
        reader.expect(reader.at > text.length());
        return value;
    }

    private @Nullable Object value(int depth) {
        expect(depth <= MAX_DEPTH);
        char first = next();
        if (first == '"') {
            return string();
        }
        if (first == '[') {
            List<@Nullable Object> list = new ArrayList<>();
            for (boolean more = !take(']'); more; more = continues(']')) {
                list.add(value(depth + 1));
            }
            return list;
        }
        if (first == '{') {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            for (boolean more = !take('}'); more; more = continues('}')) {
                expect(next() == '"');
                String key = string();
                expect(next() == ':');
                map.put(key, value(depth + 1));
            }
            return map;
        }
        at--;
        if (first <= '9') {
            return number();
        }
        String word = first == 't' ? "true" : first == 'f' ? "false" : "null";
        expect(text.startsWith(word, at));
        at += word.length();
        return first == 'n' ? null : Boolean.valueOf(first == 't');
    }

    /** Takes what follows an item: a comma, or the end of its list or object. */
    private boolean continues(char end) {
        char c = next();
        expect(c == ',' || c == end);
        return c == ',';
    }

    private Object number() {
        int start = at;
        int end = Characters.afterDigits(text, start);
        char after = characters[end];
        if ((after == ',' || after == ']' || after == '}') && isSmall(start, end)) {
            at = end;
            return Decimal.of(Characters.number(text, start, end));
        }
        skip('-');
        if (!skip('0')) {
            digits();
        }
        if (skip('.')) {
            digits();
        }
        if (skip('e') || skip('E')) {
            if (!skip('+')) {
                skip('-');
            }
            digits();
        }
        Decimal number = Decimal.parse(text.substring(start, at));
        return number == null ? Values.unreadable() : number;
    }

    /** Whether these digits are one of the small whole numbers that a plan is full of. */
    private boolean isSmall(int start, int end) {
        return end == start + 1 || (end > start && end <= start + 4 && characters[start] != '0');
    }

    private void digits() {
        int end = Characters.afterDigits(text, at);
        expect(end > at);
        at = end;
    }

    private String string() {
        String plain = unescaped();
        if (characters[at++] == '"') {
            return plain;
        }
        StringBuilder whole = new StringBuilder(plain);
        do {
            whole.append(escape()).append(unescaped());
        } while (characters[at++] != '"');
        return whole.toString();
    }

    /** Takes the text up to the next quote or backslash. */
    private String unescaped() {
        int start = at;
        int end = start;
        char c = characters[end];
        while (c >= ' ' && c != '"' && c != '\\') {
            c = characters[++end];
        }
        at = end;
        expect(characters[at] >= '"'); // Not a control character, nor the end.
        return text.substring(start, end);
    }

    private char escape() {
        if (!skip('u')) {
            return ESCAPED.charAt(indexIn(ESCAPES, characters[at++]));
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            code = code * 16 + indexIn(HEX, Characters.lower(characters[at++]));
        }
        return (char) code;
    }

    private int indexIn(String allowed, char c) {
        int index = allowed.indexOf(c);
        expect(index >= 0);
        return index;
    }

    /** Takes the next character that is no space; NUL at the end. */
    private char next() {
        char c;
        do {
            c = characters[at++];
        } while (c == ' ' || c == '\n' || c == '\r' || c == '\t');
        return c;
    }

    private boolean take(char c) {
        boolean found = next() == c;
        if (!found) {
            at--;
        }
        return found;
    }

    private boolean skip(char c) {
        boolean found = characters[at] == c;
        if (found) {
            at++;
        }
        return found;
    }

    private void expect(boolean wellFormed) {
        if (!wellFormed) {
            throw new IllegalArgumentException("malformed or too deeply nested JSON at character " + at);
        }
    }

    /** Writes a value, an Integer or a {@link FileValue}, with no spaces. */
    public static String write(@Nullable Object value) {
        StringBuilder out = new StringBuilder();
        write(value, out);
        return out.toString();
    }

    private static void write(@Nullable Object value, StringBuilder out) {
        String separator = "";
        if (value instanceof String string) {
            quote(string, out);
        } else if (value instanceof List<?> list) {
            out.append('[');
            for (Object item : list) {
                write(item, out.append(separator));
                separator = ",";
            }
            out.append(']');
        } else if (value instanceof Map<?, ?> map) {
            out.append('{');
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(entry.getKey(), out.append(separator));
                write(entry.getValue(), out.append(':'));
                separator = ",";
            }
            out.append('}');
        } else if (value instanceof FileValue file) {
            write(file.toMap(), out);
        } else {
            out.append(value instanceof Decimal number ? number.written() : value);
        }
    }

    private static void quote(String string, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            if (c >= ' ' && c != '"' && c != '\\' && !Characters.isLoneSurrogate(string, i)) {
                out.append(c);
            } else if (ESCAPED.indexOf(c) >= 0) {
                out.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
            } else {
                out.append("\\u");
                for (int shift = 12; shift >= 0; shift -= 4) {
                    out.append(HEX.charAt((c >> shift) & 15));
                }
            }
        }
        out.append('"');
    }
}
