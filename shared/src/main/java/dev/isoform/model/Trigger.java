package dev.isoform.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Actions that apply while a field has one of some values, or is valid or invalid. */
public final class Trigger extends Part<Trigger> {
    /** What a trigger looks at. */
    public enum Event {
        CHANGE,
        VALID,
        INVALID;

        /** The event that a definition spells in lower case. */
        public static Event parse(String word) {
            return Words.constant("event", word, values());
        }
    }

    private Trigger(Map<String, Object> properties) {
        super(properties);
    }

    /** A trigger that holds while the field has any of these values; with none, always. */
    public static Trigger onValue(Object... values) {
        return on(Event.CHANGE).withValues(List.of(values));
    }

    public static Trigger on(Event event) {
        return new Trigger(Map.of("event", event));
    }

    @Override
    Trigger copy(Map<String, Object> changed) {
        return new Trigger(changed);
    }

    public Event event() {
        return get("event", Event.CHANGE);
    }

    /** Strings, Booleans and BigDecimals, of which the field must have one; if empty, any value will do. */
    public List<Object> values() {
        return get("value", List.of());
    }

    public Trigger withValues(List<?> values) {
        return setList(
                "value",
                values.stream()
                        .map(value -> JsonValues.scalar("a trigger's value", value))
                        .toList());
    }

    public List<Action> actions() {
        return get("actions", List.of());
    }

    public Trigger withActions(List<Action> actions) {
        return setList("actions", actions);
    }

    /** Replaces the actions with these, each written as {@code target:subject:value}. */
    public Trigger withActions(String... actions) {
        return withActions(Arrays.stream(actions).map(Action::parse).toList());
    }
}
