package dev.isoform.internal.plan;

import dev.isoform.internal.expr.FunctionCaller;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.rule.ValueRules;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One form, ready to evaluate. It holds no record's values, is never changed, and may be shared by threads. */
public final class Blueprint {
    public final String name;

    /** Identifies all of the definition that bears on answers. A page posts it. */
    public final String version;

    public final String locale;

    /** The time zone that decides which day today is, on both sides. */
    public final String zone;

    /** Whether this is the server's copy, which knows the concealed fields and the stored passwords. */
    public final boolean complete;

    /** How people spell numbers and dates in the plan's locale. */
    public final Spelling spelling;

    /** The tables that the theme wrote for the view. */
    public final Map<String, Object> view;

    /** The expressions in its texts; empty if there are none. */
    public final Map<String, Object> placeholders;

    public final Node root;

    private final Map<String, Object> messages;

    /** The application's own functions. */
    public final @Nullable FunctionCaller functions;

    private Blueprint(Map<String, Object> json, @Nullable FunctionCaller functions) {
        this.functions = functions;
        name = Values.text(json.get("name"));
        version = Values.text(json.get("version"));
        locale = Values.text(json.get("locale"));
        zone = Values.text(json.get("zone"));
        complete = Values.flag(json.get("complete"));
        spelling = Spelling.read(Values.map(json.get("spelling")));
        view = Values.map(json.get("view"));
        placeholders = Values.map(json.get("placeholders"));
        messages = Values.map(json.get("messages"));
        List<ValueRules> rules = Values.each(json.get("rules"), ValueRules::read);
        root = new Node(Values.map(json.get("root")), rules);
    }

    public static Blueprint read(@Nullable Object json) {
        return read(json, null);
    }

    public static Blueprint read(@Nullable Object json, @Nullable FunctionCaller functions) {
        return new Blueprint(Values.map(json), functions);
    }

    /** A fault in the shape of the data, which no field's rules describe: array, object, row_id or concealed. */
    public Violation violation(String rule) {
        return new Violation(rule, Values.text(messages.get(rule)));
    }
}
