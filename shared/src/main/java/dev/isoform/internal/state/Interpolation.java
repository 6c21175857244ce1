package dev.isoform.internal.state;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fills the placeholders of a plan's texts. In a text, a placeholder is its key between two {@link #MARK}s. The plan's
 * table has {@code [depth, expression, format]} under that key, where the depth is that of the form or row that the
 * expression is read in, and the format is one of {@link DisplayText}'s.
 */
public final class Interpolation {
    /** No answer can contain this character. */
    public static final char MARK = '\0';

    /** Appears in place of a value where there are no answers, as in the heading of an exported column. */
    public static final String UNKNOWN = "…";

    private Interpolation() {}

    /** Returns a text of the plan with {@link #UNKNOWN} for each placeholder. */
    public static String withoutValues(String text) {
        return fill(text, null, null, false);
    }

    /**
     * @param owner the element or field that is drawn again when a value changes
     * @param html whether the text is markup, so that values are escaped
     */
    static String fill(String text, @Nullable Memo owner, @Nullable ScopeState scope, boolean html) {
        int open = text.indexOf(MARK);
        if (open < 0) {
            return text;
        }
        StringBuilder filled = new StringBuilder();
        int done = 0;
        for (int close; open >= 0 && (close = text.indexOf(MARK, open + 1)) > 0; open = text.indexOf(MARK, done)) {
            String value =
                    owner == null || scope == null ? UNKNOWN : value(text.substring(open + 1, close), owner, scope);
            filled.append(text.substring(done, open)).append(html ? escaped(value) : value);
            done = close + 1;
        }
        return filled.append(text.substring(done)).toString();
    }

    private static String value(String key, Memo owner, ScopeState scope) {
        Map<String, Object> table = scope.state.plan.placeholders;
        List<Object> placeholder = Values.list(table.get(key));
        // A table shows the label of a row's field once, above the rows.
        if (placeholder.isEmpty() || Values.integer(placeholder.get(0), 0) > scope.depth) {
            return UNKNOWN;
        }
        if (owner.placeholders == null) {
            owner.placeholders = new LinkedHashMap<>();
        }
        Computed<String> value = owner.placeholders.get(key);
        if (value == null) {
            Expr expr = Expr.read(placeholder.get(1));
            value = new Computed<>(scope.state, owner, () -> DisplayText.of(expr, placeholder.get(2), scope));
            owner.placeholders.put(key, value);
        }
        return value.get();
    }

    /** Safe between tags and in a quoted attribute. */
    private static String escaped(String value) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if ("&<>\"'".indexOf(c) < 0) {
                escaped.append(c);
            } else {
                escaped.append("&#" + (int) c + ";");
            }
        }
        return escaped.toString();
    }
}
