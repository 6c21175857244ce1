package dev.isoform.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all elements have. {@link Element} describes each method; here each copy keeps its own type. */
public abstract class ElementPart<E extends Element> extends Part<E> {
    ElementPart(Map<String, Object> properties) {
        super(properties);
    }

    public Element.Type type() {
        return get("type", Element.Type.FIELD);
    }

    public @Nullable String name() {
        return string("name");
    }

    public E withName(@Nullable String name) {
        return set("name", name == null ? null : Words.without(":,", "an element's name", name));
    }

    public @Nullable String id() {
        return string("id");
    }

    public E withId(@Nullable String id) {
        return set("id", id == null ? null : Words.without(":, ", "an id", id));
    }

    public List<String> memberOf() {
        return get("memberOf", List.of());
    }

    public E withMemberOf(List<String> groups) {
        return setList("memberOf", Words.groups(groups));
    }

    public Labels labels() {
        return get("labels", Labels.empty());
    }

    public E withLabels(Labels labels) {
        return set("labels", labels);
    }

    public E withLabel(Labels.Kind kind, @Nullable String text) {
        return withLabels(labels().with(kind, text));
    }

    public E withHeading(String heading) {
        return withLabel(Labels.Kind.HEADING, heading);
    }

    public boolean enabled() {
        return !(held().get("enabled") instanceof Boolean);
    }

    public @Nullable String enabledWhen() {
        return condition("enabled");
    }

    public E withEnabledWhen(@Nullable String expression) {
        return setCondition("enabled", expression);
    }

    public E withEnabled(boolean enabled) {
        return set("enabled", enabled, true);
    }

    public boolean readonly() {
        return get("readonly", false);
    }

    public E withReadonly(boolean readonly) {
        return set("readonly", readonly, false);
    }

    public boolean display() {
        return get("display", true);
    }

    public E withDisplay(boolean display) {
        return set("display", display, true);
    }

    public Show show() {
        return get("show", Show.empty());
    }

    public E withShow(Show show) {
        return set("show", show);
    }

    public E withShow(String compact) {
        return withShow(Show.parse(compact));
    }

    public @Nullable String when() {
        return string("when");
    }

    public E withWhen(@Nullable String expression) {
        return set("when", expression);
    }

    public List<Element> elements() {
        return get("elements", List.of());
    }

    public E withElements(List<? extends Element> elements) {
        for (Element child : elements) {
            if (!type().holds(child.type())) {
                throw new IllegalArgumentException(
                        "a " + type().key() + " cannot hold a " + child.type().key());
            }
        }
        return setList("elements", elements);
    }
}
