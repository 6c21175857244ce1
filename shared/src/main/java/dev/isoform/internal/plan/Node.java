package dev.isoform.internal.plan;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.rule.ValueRules;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One element of a plan. Triggers and {@code when} are already folded into its three conditions. */
public final class Node {
    public static final String FORM = "form";
    public static final String STEP = "step";
    public static final String REPEAT = "repeat";
    public static final String ROW = "row";
    public static final String FIELD = "field";
    public static final String CAPTCHA = "captcha";

    /** One of the constants above, or section, cell, static, html or button. */
    public final String kind;

    /** What the theme wrote for this element. */
    public final @Nullable Object view;

    /** A repeat has one child, of kind row, which stands for each of its rows. */
    public final List<Node> children;

    /** For a field or a repeat, its place among the fields of the nearest form or row; else -1. */
    public final int field;

    /** If its children or its field's options come in a random order, a lot for each of them. */
    public final List<Object> lots;

    /** Absent means always. */
    public final @Nullable Expr display;

    /** Absent means always. */
    public final @Nullable Expr enabled;

    /** Absent means never. */
    public final @Nullable Expr readonly;

    /** Whether neither it nor anything in it has one of these three conditions. */
    public final boolean unconditional;

    /** For a form or a row, the values that it holds. */
    public final List<Field> fields;

    /** For a form or a row, the expressions that are worked out once and read from several places. */
    public final List<Expr> signals;

    /** For a form or a row, the place of the field that each posted path belongs to; -1 for a segment. */
    public final Map<String, Integer> places = new LinkedHashMap<>();

    Node(Map<String, Object> json, List<ValueRules> rules) {
        Object written = json.get("kind");
        kind = written == null ? FIELD : Values.text(written);
        view = json.get("view");
        field = Values.integer(json.get("field"), -1);
        lots = Values.list(json.get("lots"));
        display = expression(json, "display");
        enabled = expression(json, "enabled");
        readonly = expression(json, "readonly");
        signals = expressions(json, "signals");
        children = Values.each(json.get("children"), entry -> new Node(Values.map(entry), rules));
        boolean plain = display == null && enabled == null && readonly == null;
        for (int i = 0; i < children.size(); i++) {
            plain &= children.get(i).unconditional;
        }
        unconditional = plain;
        fields = Values.each(json.get("fields"), entry -> new Field(Values.map(entry), rules));
        for (int i = 0; i < fields.size(); i++) {
            place(fields.get(i), i);
        }
    }

    private void place(Field added, int index) {
        String path = added.path();
        places.put(path, index);
        if (added.is(Field.CONFIRMED)) {
            places.put(path + Field.CONFIRMATION, index);
        }
        for (int dot = path.indexOf('.'); dot > 0; dot = path.indexOf('.', dot + 1)) {
            places.put(path.substring(0, dot), -1);
        }
    }

    static @Nullable Expr expression(Map<String, Object> json, String key) {
        Object written = json.get(key);
        return written == null ? null : Expr.read(written);
    }

    static List<Expr> expressions(Map<String, Object> json, String key) {
        return Values.each(json.get(key), Expr::read);
    }
}
