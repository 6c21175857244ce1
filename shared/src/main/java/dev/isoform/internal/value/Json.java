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
    private int at;

    private Json(String text) {
        this.text = text;
    }

    /**
     * A number beyond {@link Decimal}'s range is read as {@link Values#unreadable()}.
     *
     * @throws IllegalArgumentException if the text is not JSON
     */
    public static @Nullable Object parse(String text) {
        Json reader = new Json(text);
        Object value = reader.value(0);
        reader.peek();
        reader.expect(reader.at == text.length());
        return value;
    }

    private @Nullable Object value(int depth) {
        expect(depth <= MAX_DEPTH);
        if (take('"')) {
            return string();
        }
        if (take('[')) {
            List<@Nullable Object> list = new ArrayList<>();
            while (!take(']')) {
                expect(list.isEmpty() || take(','));
                list.add(value(depth + 1));
            }
            return list;
        }
        if (take('{')) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            while (!take('}')) {
                expect((map.isEmpty() || take(',')) && take('"'));
                String key = string();
                expect(take(':'));
                map.put(key, value(depth + 1));
            }
            return map;
        }
        char first = peek();
        if (first <= '9') {
            return number();
        }
        String word = first == 't' ? "true" : first == 'f' ? "false" : "null";
        expect(text.startsWith(word, at));
        at += word.length();
        return first == 'n' ? null : Boolean.valueOf(first == 't');
    }

    private Object number() {
        int start = at;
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

    private void digits() {
        int end = Characters.afterDigits(text, at);
        expect(end > at);
        at = end;
    }

    private String string() {
        StringBuilder unescaped = null;
        int start = at;
        while (true) {
            char c = Characters.at(text, at++);
            if (c == '"') {
                String rest = text.substring(start, at - 1);
                return unescaped == null ? rest : unescaped.append(rest).toString();
            }
            expect(c >= ' ');
            if (c == '\\') {
                unescaped = unescaped == null ? new StringBuilder() : unescaped;
                unescaped.append(text.substring(start, at - 1)).append(escape());
                start = at;
            }
        }
    }

    private char escape() {
        if (!skip('u')) {
            return ESCAPED.charAt(indexIn(ESCAPES, Characters.at(text, at++)));
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            code = code * 16 + indexIn(HEX, Characters.lower(Characters.at(text, at++)));
        }
        return (char) code;
    }

    private int indexIn(String allowed, char c) {
        int index = allowed.indexOf(c);
        expect(index >= 0);
        return index;
    }

    private char peek() {
        char c = Characters.at(text, at);
        while (c == ' ' || c == '\n' || c == '\r' || c == '\t') {
            c = Characters.at(text, ++at);
        }
        return c;
    }

    private boolean take(char c) {
        return peek() == c && skip(c);
    }

    private boolean skip(char c) {
        boolean found = Characters.at(text, at) == c;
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
