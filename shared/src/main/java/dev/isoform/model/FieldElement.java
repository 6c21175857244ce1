package dev.isoform.model;

import dev.isoform.annotation.Beta;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The place of an object on a form. */
public final class FieldElement extends ElementPart<FieldElement> implements Element {
    FieldElement(Map<String, Object> properties) {
        super(properties);
    }

    @Override
    FieldElement copy(Map<String, Object> changed) {
        return new FieldElement(changed);
    }

    /** The object as written: {@code email}, with its segment, {@code billing.city}, or inside others, {@code home.geo.lat}. */
    public String object() {
        return get("object", "");
    }

    public FieldElement withObject(String object) {
        String[] steps = object.split("\\.", -1);
        for (int i = 0; i < steps.length; i++) {
            Words.name(i == 0 && steps.length > 1 ? "a segment's name" : "an object's name", steps[i]);
        }
        return set("object", object);
    }

    /** The JSON value of a new field; it comes before the object's default. */
    public @Nullable Object defaultValue() {
        return held().get("default");
    }

    public FieldElement withDefault(@Nullable Object value) {
        return set("default", JsonValues.copy(value));
    }

    /** An expression that gives the value of a new field, and goes on doing so until somebody edits the field. */
    public @Nullable String initial() {
        return string("initial");
    }

    public FieldElement withInitial(@Nullable String expression) {
        return set("initial", expression);
    }

    /** Whether the page's address, or the host, may give its first value. */
    @Beta
    public boolean prefill() {
        return get("prefill", false);
    }

    @Beta
    public FieldElement withPrefill(boolean prefill) {
        return set("prefill", prefill, false);
    }

    /** An expression that gives the value, which then nobody can edit. */
    public @Nullable String compute() {
        return string("compute");
    }

    public FieldElement withCompute(@Nullable String expression) {
        return set("compute", expression);
    }

    /**
     * Whether every save of a stored record works out {@link #compute()} again. Otherwise only a save that changes a
     * field which it reads does.
     */
    public boolean recomputesAlways() {
        return get("recomputesAlways", false);
    }

    public FieldElement withRecomputeAlways(boolean always) {
        return set("recomputesAlways", always, false);
    }

    public List<Trigger> triggers() {
        return get("triggers", List.of());
    }

    public FieldElement withTriggers(List<Trigger> triggers) {
        return setList("triggers", triggers);
    }

    /** Adds a trigger after those that there are. */
    public FieldElement withTrigger(Trigger trigger) {
        return withTriggers(Words.plus(triggers(), trigger));
    }
}
