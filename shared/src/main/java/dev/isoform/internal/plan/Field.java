package dev.isoform.internal.plan;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.rule.ValueRules;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One value of a form or a row. Several elements may show it; a repeat's list of rows is a field too. */
public final class Field {
    /** What follows a field's name in the name of its confirmation. */
    public static final String CONFIRMATION = "_confirmation";

    /** What follows a field's name in the key that removes a stored value which no longer fits. */
    public static final String DISCARD = ":discard";

    /** What follows a field's name in the key that says its boxes were disabled, and so were not unticked. */
    public static final String INACTIVE = ":inactive";

    /** What follows a field's name in the key that says which value of its {@code initial} a page showed. */
    public static final String INITIAL = ":initial";

    /** The role may not write it. */
    public static final int LOCKED = 1;

    /** The role may not learn its value. */
    public static final int CONCEALED = 1 << 1;

    /** The role may not learn that it exists. Only the server's copy of a plan has such fields. */
    public static final int UNLISTED = 1 << 2;

    /** A password: never sent back, and unchanged unless a new one is entered. */
    public static final int SECRET = 1 << 3;

    /** A new value must be entered twice. */
    public static final int CONFIRMED = 1 << 4;

    /** The value must be among the options. Without this they are suggestions. */
    public static final int CHOICE = 1 << 5;

    /** An HTML form posts nothing for it when nothing is ticked. */
    public static final int TICKED = 1 << 6;

    /** The server supplies its options. */
    public static final int REMOTE = 1 << 7;

    /** It has rules that only the server can run. */
    public static final int SERVER_CHECKED = 1 << 8;

    public static final int FILE = 1 << 9;
    public static final int REPEAT = 1 << 10;

    /** A repeat whose rows hold a field that the role may not write. */
    public static final int GUARDED_ROWS = 1 << 11;

    /** Something that the server settles depends on it. */
    public static final int UNSETTLES = 1 << 12;

    /**
     * A page posts its entry even while that does not count, since the server needs it to tell whether it does: a
     * trigger in a cycle or an outcome reads it.
     */
    public static final int ALWAYS_POSTED = 1 << 13;

    /** Every save works out its {@code compute} again. */
    public static final int RECOMPUTED = 1 << 14;

    /** Its control can show a line break. */
    public static final int MULTILINE = 1 << 15;

    /** One of its options cannot be chosen beside another. */
    public static final int EXCLUSIVE = 1 << 22;

    /** Its value lists every option on offer once, and the order counts. */
    public static final int RANKED = 1 << 20;

    /** Its key in the data of its form or row. */
    public final String name;

    /** The key of the object that it stands in, or empty when it stands at the top. */
    public final String segment;

    /** What messages call it. */
    public final String label;

    public final ValueRules rules;

    /** The rules that read no other field. They decide whether arithmetic may use the value. */
    public final ValueRules ownRules;

    public final List<Choice> options;

    /** The default. */
    public final @Nullable Object initial;

    /** What gives the value in a new record or row until somebody edits it. */
    public final @Nullable Expr initialExpr;

    public final @Nullable Expr compute;

    /** For a computed field, the addresses of the computed fields that read it. */
    public final List<Object> readers;

    /** The values that a remote list depends on. */
    public final List<Expr> parameters;

    /** What triggers make of the value while nobody can edit it, in the order in which they apply. */
    public final List<Effect> forced;

    /** What happens once, in the browser, when the value changes. */
    public final List<Effect> effects;

    /** For a repeat, the fewest rows. */
    public final int min;

    /** For a repeat, the most rows. */
    public final int max;

    private final int flags;

    /** Overrides the rules' own condition when a trigger sets {@code required}. */
    private final @Nullable Expr required;

    Field(Map<String, Object> json, List<ValueRules> table) {
        name = Values.text(json.get("name"));
        segment = Values.text(json.get("segment"));
        label = Values.text(json.get("label"));
        flags = Values.integer(json.get("flags"), 0);
        int entry = Values.integer(json.get("rules"), 0);
        rules = table.get(entry);
        ownRules = table.get(Values.integer(json.get("ownRules"), entry));
        options = Choice.readAll(json.get("options"));
        initial = json.get("default");
        initialExpr = Node.expression(json, "initial");
        compute = Node.expression(json, "compute");
        readers = Values.list(json.get("readers"));
        required = Node.expression(json, "required");
        parameters = Node.expressions(json, "parameters");
        forced = Effect.readAll(json.get("forced"));
        effects = Effect.readAll(json.get("effects"));
        min = Values.integer(json.get("min"), 0);
        max = Values.integer(json.get("max"), Integer.MAX_VALUE);
    }

    /** Whether any of the given flags is set. */
    public boolean is(int flag) {
        return (flags & flag) != 0;
    }

    /** Whether it is a checkbox with no options. */
    public boolean isLoneBox() {
        return is(TICKED) && !is(CHOICE);
    }

    /** Holds while it needs a value. */
    public Expr required() {
        return required == null ? rules.required() : required;
    }

    /** Its path from its form or row. */
    public String path() {
        return segment.isEmpty() ? name : segment + "." + name;
    }
}
