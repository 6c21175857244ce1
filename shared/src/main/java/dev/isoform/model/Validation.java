package dev.isoform.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What makes a value acceptable. A limit is a BigDecimal or a String: a date or time, a number as text, or an
 * expression (which may start with {@code =} to say so).
 */
public final class Validation extends Part<Validation> {
    private Validation(Map<String, Object> properties) {
        super(properties);
    }

    public static Validation empty() {
        return new Validation(Map.of());
    }

    /** Just a rule string, such as {@code required|email}. */
    public static Validation of(String rules) {
        return empty().withRules(rules);
    }

    @Override
    Validation copy(Map<String, Object> changed) {
        return new Validation(changed);
    }

    /** The properties that are set, by their keys in a definition, other than rules, messages and checks. */
    public Map<String, Object> properties() {
        Map<String, Object> properties = new LinkedHashMap<>(held());
        properties.keySet().removeAll(Set.of("rules", "messages", "checks"));
        return Collections.unmodifiableMap(properties);
    }

    /** Laravel's rules as they were written: a String, a List of one String per rule, or null. */
    public @Nullable Object rules() {
        return held().get("rules");
    }

    public Validation withRules(String rules) {
        return set("rules", rules, "");
    }

    public Validation withRules(List<String> rules) {
        return setList("rules", rules);
    }

    /** Adds one rule after those that there are. */
    public Validation withRule(String rule) {
        if (rules() instanceof String written) {
            return withRules(written + "|" + rule);
        }
        return rules() == null ? withRules(rule) : withRules(Words.plus(get("rules", List.of()), rule));
    }

    /** Whether a value is always needed. */
    public boolean required() {
        return held().get("required") instanceof Boolean;
    }

    /** The expression that says when a value is needed, written as {@code required: "=EXPRESSION"}. */
    public @Nullable String requiredWhen() {
        return condition("required");
    }

    /** Replaces {@link #required()} too. */
    public Validation withRequiredWhen(@Nullable String expression) {
        return setCondition("required", expression);
    }

    public Validation withRequired(boolean required) {
        return set("required", required, false);
    }

    /** Whether the value is a list. */
    public boolean multiple() {
        return get("multiple", false);
    }

    public Validation withMultiple(boolean multiple) {
        return set("multiple", multiple, false);
    }

    public @Nullable Object minLength() {
        return held().get("minLength");
    }

    public Validation withMinLength(@Nullable Object limit) {
        return length("minLength", limit);
    }

    public @Nullable Object maxLength() {
        return held().get("maxLength");
    }

    public Validation withMaxLength(@Nullable Object limit) {
        return length("maxLength", limit);
    }

    public @Nullable Object minValue() {
        return held().get("minValue");
    }

    public Validation withMinValue(@Nullable Object limit) {
        return set("minValue", limit("minValue", limit));
    }

    public @Nullable Object maxValue() {
        return held().get("maxValue");
    }

    public Validation withMaxValue(@Nullable Object limit) {
        return set("maxValue", limit("maxValue", limit));
    }

    /** A number, as a BigDecimal or as text, or {@code any}. */
    public @Nullable Object step() {
        return held().get("step");
    }

    public Validation withStep(@Nullable Object step) {
        Object value = limit("step", step);
        if (value instanceof BigDecimal number && number.signum() <= 0) {
            throw new IllegalArgumentException("step must be above 0, not " + number);
        }
        return set("step", value);
    }

    /** A JavaScript pattern that the whole value must match, with or without slashes and flags. */
    public @Nullable String pattern() {
        return string("pattern");
    }

    public Validation withPattern(@Nullable String pattern) {
        return set("pattern", pattern == null || pattern.isEmpty() ? null : pattern);
    }

    /** Whether the pattern is a message key, so that each language has its own. */
    public boolean translatePattern() {
        return get("translatePattern", false);
    }

    public Validation withTranslatePattern(boolean translate) {
        return set("translatePattern", translate, false);
    }

    /** The file types on offer, such as {@code .pdf} and {@code image/png}. */
    public List<String> accept() {
        return get("accept", List.of());
    }

    public Validation withAccept(List<String> types) {
        return setList(
                "accept",
                types.stream().flatMap(type -> Words.split(type, ",").stream()).toList());
    }

    /** The camera that a file input opens: {@code user} or {@code environment}. */
    public @Nullable String capture() {
        return string("capture");
    }

    public Validation withCapture(@Nullable String camera) {
        return set("capture", camera == null ? null : Words.oneOf("capture", camera, List.of("user", "environment")));
    }

    /** The author's own messages, by rule. */
    public Map<String, String> messages() {
        return get("messages", Map.of());
    }

    public Validation withMessage(String rule, String message) {
        if (rule.startsWith("#") || rule.startsWith("$")) {
            throw new IllegalArgumentException("\"" + rule + "\" is not the name of a rule");
        }
        Map<String, String> messages = new LinkedHashMap<>(messages());
        messages.put(rule, message);
        return set("messages", Collections.unmodifiableMap(messages));
    }

    public List<Check> checks() {
        return get("checks", List.of());
    }

    public Validation withChecks(List<Check> checks) {
        if (checks.stream().anyMatch(check -> check.at() != null)) {
            throw new IllegalArgumentException(
                    "an object's check shows at its own field; \"at\" is for a form's or a repeat's");
        }
        return setList("checks", checks);
    }

    private Validation length(String key, @Nullable Object limit) {
        Object value = limit(key, limit);
        if (value instanceof BigDecimal number
                && (number.signum() < 0 || number.stripTrailingZeros().scale() > 0)) {
            throw new IllegalArgumentException(key + " must be a whole number, 0 or more, not " + number);
        }
        return set(key, value);
    }

    private static @Nullable Object limit(String key, @Nullable Object limit) {
        Object value = JsonValues.copy(limit);
        if (value != null && !(value instanceof BigDecimal) && !(value instanceof String)) {
            throw new IllegalArgumentException(key + " must be a number or text, not " + value);
        }
        return value;
    }
}
