package dev.isoform.internal.compile.rule;

import dev.isoform.internal.question.Trait;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.value.Decimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the part of a field's rules that says how to read its value, and what to say when that fails. */
final class Conversions {
    private static final String TIME = "Hi?s";

    private static final Map<String, List<String>> LAYOUTS = Map.of(
            "date", dates(""),
            "datetime-local", dates(TIME),
            "month", List.of("Ym", "mY"),
            "week", List.of("YW", "WY"),
            "time", List.of(TIME));

    private static final Map<String, String> EXAMPLES = Map.of(
            "date", "2025-12-31",
            "datetime-local", "2025-12-31 14:30",
            "month", "2025-12",
            "week", "2025-W52",
            "time", "14:30");

    private final RuleBuilder draft;
    private final ValueKind shape;
    private final Map<String, Object> json = new LinkedHashMap<>();
    private final Map<String, Object> failures = new LinkedHashMap<>();

    private Conversions(RuleBuilder draft) {
        this.draft = draft;
        shape = draft.shape;
    }

    static Map<String, Object> of(RuleBuilder draft) {
        return new Conversions(draft).write();
    }

    private static List<String> dates(String then) {
        return List.of("Ymd" + then, "dmY" + then, "mdY" + then);
    }

    static String example(String kind) {
        return EXAMPLES.getOrDefault(kind, "2025-12-31");
    }

    private Map<String, Object> write() {
        json.put("kind", shape.kind);
        set("multiple", shape.multiple);
        set("bail", shape.flag("bail"));
        switch (shape.kind) {
            case "number" -> number();
            case "boolean" -> bool();
            case "file" -> fail(Converted.UNREADABLE, "file", shape.multiple ? "file" : "file.single");
            case "rows" -> fail(Converted.UNREADABLE, "array", "array");
            case "text", "password", "scalar" -> text();
            default -> date();
        }
        if (shape.multiple && !shape.holds("rows")) {
            list();
        }
        fail("required", "required", PresenceRules.requiredKey(shape));
        if (shape.spec.options) {
            fail("options", "options", "options");
        }
        if (shape.type.has(Trait.RANKS)) {
            fail("ranking", "ranking", "ranking");
        }
        if (shape.flag("confirmed")) {
            fail("confirmed", "confirmed", "confirmed");
        }
        json.put("failures", failures);
        return json;
    }

    private void text() {
        set("exact", shape.holds("password") || shape.spec.exact);
        boolean takesScalars = shape.isNumeric()
                || shape.has("digits", "digits_between", "min_digits", "max_digits", "multiple_of", "boolean")
                || shape.has("in", "not_in", "array", "list")
                || shape.has("accepted", "accepted_if", "declined", "declined_if", "gt", "gte", "lt", "lte");
        set("loose", takesScalars && !shape.has("string"));
        String code = shape.spec.options ? "options" : "string";
        fail(Converted.UNREADABLE, code, code);
        if (!shape.spec.options) {
            fail(Converted.CHARACTERS, code, "characters");
        }
    }

    private void number() {
        boolean canonical = shape.isStrictNumber() || shape.type.has(Trait.CANONICAL_NUMBERS) || shape.multiple;
        set("canonical", canonical);
        set("whole", shape.isWhole());
        if (shape.isStrictNumber()) {
            json.put("shape", (shape.isWhole() ? Format.INTEGER : Format.NUMERIC).program());
        }
        String code = shape.isWhole() ? "integer" : "numeric";
        Decimal example = Decimal.of(2469).multiply(Objects.requireNonNull(Decimal.parse("0.5")));
        fail(Converted.UNREADABLE, code, code, "example", canonical ? example.toString() : example);
        fail(Converted.TOO_LONG, code, "numeric.digits");
        if (!shape.isStrictNumber()) {
            fail(Converted.AMBIGUOUS, code, "numeric.ambiguous");
        }
    }

    private void bool() {
        Map<String, Object> words = new LinkedHashMap<>();
        words.put("1", true);
        words.put("0", false);
        if (shape.isTick()) {
            List.of("true", "on", "yes").forEach(word -> words.put(word, true));
            List.of("false", "off", "no").forEach(word -> words.put(word, false));
        }
        set("tick", shape.isTick());
        set("loose", true);
        json.put("words", words);
        fail(Converted.UNREADABLE, "boolean", shape.isTick() ? "boolean" : "boolean.text");
    }

    private void date() {
        List<String> layouts = shape.isOpenDate() ? dates("?" + TIME + "?z") : LAYOUTS.get(shape.kind);
        json.put("layouts", Objects.requireNonNull(layouts));
        boolean hours = shape.isOpenDate() || shape.kind.contains("time");
        boolean months = !shape.holds("time") && !shape.holds("week");
        json.put("words", draft.messages.dateWords(months, hours));
        String code = shape.holds("datetime-local") ? "date" : shape.kind;
        fail(Converted.UNREADABLE, code, shape.kind, "example", example(shape.kind));
        if (shape.spec.inParts && shape.is("date") && !shape.multiple) {
            Object first = draft.messages.spelling().get("first");
            String order = "d".equals(first) ? "dmy" : "m".equals(first) ? "mdy" : "ymd";
            json.put("parts", order);
            draft.hints.put("parts", order);
            fail(Converted.INCOMPLETE, code, "date.incomplete");
            fail(Converted.NO_DATE, code, "date.parts");
        }
        if (layouts.size() > 2) {
            fail(Converted.AMBIGUOUS, code, "date.ambiguous", "example", example(shape.kind));
        }
    }

    private void list() {
        fail(Converted.NO_LIST, "array", "array");
        if (shape.type.has(Trait.MULTIPLE_ATTRIBUTE)) {
            draft.hints.put("multiple", "");
        }
        if (!shape.spec.options && !shape.holds("file") && !shape.type.has(Trait.CHOICE)) {
            json.put("separator", shape.type.has(Trait.MULTILINE) ? "\n" : ",");
            if (shape.is("email")) {
                set("gapless", true);
                fail(Converted.GAP, "email", "email.list");
            }
            set("listOnly", shape.has("array", "list"));
        }
    }

    private void set(String flag, boolean on) {
        if (on) {
            json.put(flag, true);
        }
    }

    private void fail(String failure, String code, String key, Object... parameters) {
        failures.put(failure, draft.failure(code, key, parameters));
    }
}
