package dev.isoform.internal.state;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Moment;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells the value of a placeholder. */
public final class DisplayText {
    /** As the locale spells numbers, dates, yes and no. */
    public static final int LOCAL = 0;

    /** As the data has it. */
    public static final int PLAIN = 1;

    /** The same, percent-encoded for one part of an address. */
    public static final int ENCODED = 2;

    /** The key of the locale's words in the table of placeholders. */
    public static final String WORDS = "words";

    private DisplayText() {}

    /** @param written one of the constants; or, for a field of money, a text with its currency around <code>{amount}</code> */
    static String of(Expr expr, Object written, ScopeState scope) {
        Blueprint plan = scope.state.plan;
        Object value = expr.evaluate(scope);
        if (written instanceof String pattern && value != null) {
            FieldState field = scope.fieldsAt(Values.list(expr.constant())).get(0);
            return pattern.replace("{amount}", field.field.rules.spell(value, plan.spelling));
        }
        int format = Values.integer(written, LOCAL);
        String text = spell(value, format == LOCAL, Values.map(plan.placeholders.get(WORDS)));
        return format == ENCODED ? encoded(text) : text;
    }

    private static String spell(@Nullable Object value, boolean local, Map<String, Object> words) {
        if (value instanceof List<?> items) {
            StringBuilder joined = new StringBuilder();
            for (Object item : items) {
                String text = spell(item, local, words);
                joined.append(joined.length() == 0 || text.isEmpty() ? "" : Values.text(words.get("comma")))
                        .append(text);
            }
            return joined.toString();
        }
        if (value instanceof Decimal number) {
            return local ? number.written().replace(".", Values.text(words.get("decimal"))) : number.written();
        }
        String text = Values.text(value instanceof Map<?, ?> file ? file.get("name") : value);
        if (local && value instanceof Boolean) {
            return Values.text(words.get(text));
        }
        Moment date = local ? Moment.iso(text) : null;
        if (date == null || date.dayOfMonth() < 0) {
            return text;
        }
        int time = text.indexOf('T');
        return Values.text(Values.list(words.get("dates")).get(date.monthOfYear() - 1))
                        .replace("{day}", "" + date.dayOfMonth())
                        .replace("{year}", "" + date.year())
                + (time < 0 ? "" : " " + text.substring(time + 1));
    }

    private static String encoded(String text) {
        StringBuilder encoded = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int c = text.codePointAt(i);
            i += c > 0xffff ? 1 : 0;
            if ((c >= '-' && c <= '9' && c != '/') || ((c | 32) >= 'a' && (c | 32) <= 'z') || c == '_') {
                encoded.append((char) c);
                continue;
            }
            // The bytes of UTF-8: a first one that says how many follow, and then six bits in each.
            int more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
            for (int k = more; k >= 0; k--) {
                int bits = c >> (6 * k);
                int octet = k < more ? 0x80 | (bits & 63) : more == 0 ? c : (0xff80 >> more) | bits;
                encoded.append('%').append(hex(octet >> 4)).append(hex(octet));
            }
        }
        return encoded.toString();
    }

    private static char hex(int bits) {
        return "0123456789ABCDEF".charAt(bits & 15);
    }
}
