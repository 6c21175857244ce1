package dev.isoform.describe;

import dev.isoform.engine.PlanField;
import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.compile.pattern.Patterns;
import dev.isoform.internal.compile.rule.Rule;
import dev.isoform.internal.compile.rule.RuleText;
import dev.isoform.internal.value.Decimal;
import dev.isoform.model.Store;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts those of a field's rules into a schema that JSON Schema can say exactly. The rest are left to the server. */
final class Limits {
    private static final Map<String, String> FORMATS =
            Map.of("email", "email", "url", "uri", "uuid", "uuid", "ipv4", "ipv4", "ipv6", "ipv6");

    /** What PHP reads otherwise than JavaScript does: most escapes of letters, POSIX classes, and other groups. */
    private static final Pattern PHP_ONLY =
            Pattern.compile("\\\\(?![dDwW])\\p{Alnum}|\\[:|\\[\\^?]|\\(\\?(?![:=!])|[^ -~]");

    private final PlanField field;
    private final List<Rule> rules;

    Limits(PlanField field) {
        this.field = field;
        rules = new ArrayList<>(RuleText.parse(field.object().validation().rules()));
        field.object()
                .validation()
                .properties()
                .forEach((name, value) ->
                        rules.add(new Rule(name, value.toString(), List.of(value.toString()), name, 0)));
    }

    boolean has(String... names) {
        return rules.stream().map(Rule::name).anyMatch(List.of(names)::contains);
    }

    void ofList(Map<String, Object> schema) {
        if (field.required()) {
            schema.put("minItems", BigDecimal.ONE);
        }
        // On files, the same rules weigh kilobytes.
        if (!field.kind().equals("file") || has("array", "list")) {
            sizes(schema, "minItems", "maxItems");
        }
        if (has("distinct")) {
            schema.put("uniqueItems", true);
        }
    }

    void ofNumber(Map<String, Object> schema) {
        if (!field.multiple() && !has("string")) {
            sizes(schema, "minimum", "maximum");
            bounds(schema, "gte", "minimum", "lte", "maximum");
            bounds(schema, "gt", "exclusiveMinimum", "lt", "exclusiveMaximum");
        }
        bounds(schema, "minValue", "minimum", "maxValue", "maximum");
        if (field.type().equals("range") && !has("min", "max", "between", "minValue", "maxValue", "gte", "lte")) {
            schema.put("minimum", 0);
            schema.put("maximum", 100);
        }
    }

    void ofText(Map<String, Object> schema) {
        if (field.required()) {
            schema.put("minLength", BigDecimal.ONE);
        }
        Store store = field.object().store();
        boolean storedAsText =
                store.type() == null || Set.of("string", "text", "blob").contains(store.type());
        if (!field.multiple() && storedAsText && !has("numeric", "integer", "decimal", "date", "date_format")) {
            sizes(schema, "minLength", "maxLength");
        }
        bounds(schema, "minLength", "minLength", "maxLength", "maxLength");
        if (storedAsText && store.size() != null) {
            tighten(schema, "maxLength", store.size(), BigDecimal::min);
        }
        for (Rule rule : rules) {
            put(schema, "format", FORMATS.get(rule.name()));
            put(schema, "pattern", pattern(rule));
            put(schema, "enum", rule.name().equals("in") ? rule.parameters() : null);
        }
        put(schema, "format", FORMATS.get(field.type()));
        put(schema, "pattern", field.type().equals("color") ? "^#[0-9a-fA-F]{6}$" : null);
    }

    private static void put(Map<String, Object> schema, String keyword, @Nullable Object value) {
        if (value != null) {
            schema.putIfAbsent(keyword, value);
        }
    }

    /** Laravel's limits, which weigh whatever the value is. */
    private void sizes(Map<String, Object> schema, String least, String most) {
        bounds(schema, "min", least, "max", most);
        bounds(schema, "size", least, "size", most);
        bounds(schema, "between", least, "between", most);
    }

    private void bounds(Map<String, Object> schema, String lowRule, String least, String highRule, String most) {
        for (Rule rule : rules) {
            List<String> limits = rule.parameters();
            if (rule.name().equals(lowRule) && !limits.isEmpty()) {
                tighten(schema, least, limits.get(0), BigDecimal::max);
            }
            if (rule.name().equals(highRule) && !limits.isEmpty()) {
                tighten(schema, most, limits.get(limits.size() - 1), BigDecimal::min);
            }
        }
    }

    /** A limit that is no number is an expression or another field's name. */
    private static void tighten(
            Map<String, Object> schema, String keyword, String written, BinaryOperator<BigDecimal> stricter) {
        Decimal number = Decimal.parse(written);
        boolean counts = keyword.endsWith("Length") || keyword.endsWith("Items");
        if (number != null
                && !(counts && (number.signum() < 0 || number.toString().contains(".")))) {
            BigDecimal limit = new BigDecimal(number.toString());
            schema.merge(keyword, limit, (old, given) -> stricter.apply((BigDecimal) old, limit));
        }
    }

    /** JSON Schema's patterns are JavaScript's, with the flag u and no other, and they search. */
    private @Nullable String pattern(Rule rule) {
        String written = rule.argument();
        boolean slashed = written.length() > 2 && written.startsWith("/") && written.endsWith("/");
        String body = slashed ? written.substring(1, written.length() - 1) : written;
        String pattern = switch (rule.name()) {
            case "digits", "digits_between" -> "^[0-9]{" + String.join(",", rule.parameters()) + "}$";
            case "pattern" -> slashed || !written.startsWith("/") ? "^(?:" + body + ")$" : null;
            case "regex" -> slashed && !PHP_ONLY.matcher(body).find() ? body : null;
            default -> null;
        };
        if (pattern == null || has("translatePattern", "regex_translate")) {
            return null;
        }
        try {
            Patterns.search(pattern, "u");
            return pattern;
        } catch (SyntaxException onlyValidWithoutTheFlag) {
            return null;
        }
    }
}
