package dev.isoform.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One choice of a population, or a labelled group of choices. */
public final class Option extends Part<Option> {
    private Option(Map<String, Object> properties) {
        super(properties);
    }

    /** A choice whose value, which keeps its JSON type, is text, a number or a boolean. */
    public static Option of(String label, Object value) {
        return new Option(Map.of("label", label, "value", JsonValues.scalar("an option's value", value)));
    }

    /** Reads {@code label:value}, split at the last colon. With no value, the label is the value. */
    public static Option parse(String compact) {
        int colon = compact.lastIndexOf(':');
        String label = colon < 0 ? compact : compact.substring(0, colon);
        return of(label, colon < 0 || colon == compact.length() - 1 ? label : compact.substring(colon + 1));
    }

    public static Option group(String label, List<Option> options) {
        if (options.stream().anyMatch(Option::isGroup)) {
            throw new IllegalArgumentException("an option group cannot hold another group");
        }
        return new Option(Map.of("label", label, "options", List.copyOf(options)));
    }

    @Override
    Option copy(Map<String, Object> changed) {
        return new Option(changed);
    }

    public String label() {
        return get("label", "");
    }

    public Option withLabel(String label) {
        return set("label", label);
    }

    /** A String, Boolean or BigDecimal. A group, which cannot be chosen, gives its label. */
    public Object value() {
        return held().getOrDefault("value", label());
    }

    /** The values that it had before. Stored records that have one are read with {@link #value()}. */
    public List<Object> formerly() {
        return get("formerly", List.of());
    }

    /** Sets its former values, each of which is text, a number or a boolean. */
    public Option withFormerly(List<?> values) {
        if (isGroup() && !values.isEmpty()) {
            throw new IllegalArgumentException("an option group has no value, so it has no former one");
        }
        return setList(
                "formerly",
                values.stream()
                        .map(value -> JsonValues.scalar("an option's former value", value))
                        .toList());
    }

    public boolean isGroup() {
        return held().containsKey("options");
    }

    /** A group's choices; empty for a choice. */
    public List<Option> options() {
        return get("options", List.of());
    }

    /** The name by which an action targets it, as {@code &name}. */
    public @Nullable String name() {
        return string("name");
    }

    public Option withName(@Nullable String name) {
        return set("name", name == null ? null : Words.without(":,", "an option's name", name));
    }

    /** The groups by which actions target it, as <code>{group}</code>. */
    public List<String> memberOf() {
        return get("memberOf", List.of());
    }

    public Option withMemberOf(List<String> groups) {
        return setList("memberOf", Words.groups(groups));
    }

    public boolean enabled() {
        return !(held().get("enabled") instanceof Boolean);
    }

    /** An expression that must be true for it to be enabled, written as {@code enabled: "=EXPRESSION"}. */
    public @Nullable String enabledWhen() {
        return condition("enabled");
    }

    /** Replaces {@link #enabled()} too. */
    public Option withEnabledWhen(@Nullable String expression) {
        return setCondition("enabled", expression);
    }

    /** An expression that must be true for it to be on offer. */
    public @Nullable String when() {
        return string("when");
    }

    public Option withWhen(@Nullable String expression) {
        return set("when", expression);
    }

    /** Whether it cannot be chosen beside another, as "None of these" cannot. */
    public boolean exclusive() {
        return get("exclusive", false);
    }

    public Option withExclusive(boolean exclusive) {
        if (exclusive && isGroup()) {
            throw new IllegalArgumentException("an option group cannot be chosen, so it cannot be exclusive");
        }
        return set("exclusive", exclusive, false);
    }

    /** The address of its picture. A file that a definition names has become a data URL. */
    public @Nullable String image() {
        return string("image");
    }

    public Option withImage(@Nullable String address) {
        if (address != null && isGroup()) {
            throw new IllegalArgumentException("an option group cannot have a picture");
        }
        return set("image", address);
    }

    public Option withEnabled(boolean enabled) {
        return set("enabled", enabled, true);
    }

    /** Any JSON value, for expressions and scripts to read. */
    public @Nullable Object sidecar() {
        return held().get("sidecar");
    }

    public Option withSidecar(@Nullable Object sidecar) {
        return set("sidecar", JsonValues.copy(sidecar));
    }

    public Show show() {
        return get("show", Show.empty());
    }

    public Option withShow(Show show) {
        return set("show", show);
    }
}
