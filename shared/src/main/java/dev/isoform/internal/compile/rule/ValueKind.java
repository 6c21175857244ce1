package dev.isoform.internal.compile.rule;

import dev.isoform.internal.question.QuestionType;
import dev.isoform.internal.question.QuestionTypes;
import dev.isoform.internal.question.Trait;
import dev.isoform.internal.value.Decimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What kind of value a field holds, as its presentation, its store and its rules decide together. */
final class ValueKind {
    private static final Set<String> TEMPORAL = Set.of("date", "datetime-local", "month", "week", "time");
    private static final Set<String> NUMERIC_STORES = Set.of("int", "decimal", "float");
    private static final Set<String> TEXT_STORES = Set.of("string", "text", "blob");

    final RuleSpec spec;
    final QuestionType type;

    /** The rules, then the properties as rules. */
    final List<Rule> rules;

    final String kind;
    final boolean multiple;

    ValueKind(RuleSpec spec) {
        this.spec = spec;
        type = QuestionTypes.get(spec.presentation);
        rules = RuleText.parse(spec.rules);
        spec.properties.forEach((name, value) -> rules.add(property(name, value)));
        kind = findKind();
        multiple = findMultiple();
    }

    private static Rule property(String name, Object value) {
        List<String> parameters = new ArrayList<>();
        for (Object item : value instanceof List<?> list ? list : List.of(value)) {
            Object read = JavaValues.in(item);
            parameters.add(read instanceof Decimal number ? number.written() : String.valueOf(item));
        }
        return new Rule(Catalog.usualName(name), String.join(",", parameters), parameters, name, 0);
    }

    private String findKind() {
        if (spec.options) {
            return "scalar";
        }
        return type.kind() != null ? type.kind() : spec.converted ? "text" : kindOfText();
    }

    private String kindOfText() {
        if (has("date_format") || spec.settings.format() != null) {
            return "text";
        }
        if (has("boolean") && !has("numeric", "integer")) {
            return "boolean";
        }
        if (hasNumericStore() || (has("numeric", "integer", "decimal") && !keepsItsSpelling())) {
            return "number";
        }
        if (spec.storeType.equals("date")
                || has("date", "after", "after_or_equal", "before", "before_or_equal", "date_equals")) {
            return "date";
        }
        return is("hidden") && spec.storeType.isEmpty() && !has("string") ? "scalar" : "text";
    }

    /** A postcode or a phone number is numeric, yet would lose its leading zero or its plus as a number. */
    private boolean keepsItsSpelling() {
        return type.has(Trait.DIGITS_AS_TEXT)
                || TEXT_STORES.contains(spec.storeType)
                || has("string", "digits", "digits_between", "min_digits", "max_digits", "minLength", "maxLength")
                || has("regex", "not_regex", "pattern", "starts_with", "doesnt_start_with");
    }

    private boolean findMultiple() {
        if (kind.equals("rows") || is("list")) {
            return true;
        }
        if (type.has(Trait.BOXES) || type.has(Trait.CHOOSES_SEVERAL)) {
            return type.has(Trait.CHOOSES_SEVERAL) && spec.options;
        }
        boolean takesSeveral = type.has(Trait.MULTIPLE_ATTRIBUTE) || type.has(Trait.TYPED_LIST);
        return has("array", "list") || (takesSeveral && flag("multiple"));
    }

    boolean is(String presentation) {
        return spec.presentation.equals(presentation);
    }

    boolean holds(String wanted) {
        return kind.equals(wanted);
    }

    boolean has(String... names) {
        return first(names) != null;
    }

    @Nullable
    Rule first(String... names) {
        List<String> wanted = List.of(names);
        return rules.stream()
                .filter(rule -> wanted.contains(rule.name()))
                .findFirst()
                .orElse(null);
    }

    boolean flag(String... names) {
        Rule rule = first(names);
        return rule != null && rule.isOn();
    }

    boolean isTick() {
        return is("checkbox") && !spec.options;
    }

    boolean hasNumericStore() {
        return NUMERIC_STORES.contains(spec.storeType);
    }

    boolean hasTextStore() {
        return TEXT_STORES.contains(spec.storeType);
    }

    /** Whether the value is an ISO date or time. */
    boolean isTemporal() {
        return TEMPORAL.contains(kind);
    }

    /** Whether it is one of HTML's own date and time inputs. */
    boolean isPicked() {
        return isTemporal() && is(kind);
    }

    /** Whether it is a text input with the {@code date} rule, which takes a time as well. */
    boolean isOpenDate() {
        return holds("date") && !is("date") && !spec.storeType.equals("date");
    }

    /** Whether it is a text input whose number only PHP's own spelling may give. */
    boolean isStrictNumber() {
        return holds("number") && !type.isOfKind("number") && !hasNumericStore();
    }

    /** Whether {@code min} and {@code max} weigh the number, and not its length. */
    boolean isNumeric() {
        return has("numeric", "integer", "decimal") || ((holds("number") || hasNumericStore()) && !has("string"));
    }

    boolean isWhole() {
        return has("integer") || spec.storeType.equals("int");
    }

    /** The formats of {@code date_format} where the value stays as it was written. */
    List<DateFormat> formats() {
        Rule rule = first("date_format");
        return rule == null || isTemporal()
                ? List.of()
                : rule.parameters().stream().map(DateFormat::new).toList();
    }
}
