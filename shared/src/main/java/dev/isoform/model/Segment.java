package dev.isoform.model;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A named set of objects, often those of one table or class. */
public final class Segment extends Part<Segment> {
    private final Map<String, DataObject> byName;

    private Segment(Map<String, Object> properties) {
        super(properties);
        byName = Words.byName("objects", objects(), DataObject::name);
        primary().forEach(key -> Words.oneOf("object in the primary key", key, byName.keySet()));
    }

    public static Segment of(String name, DataObject... objects) {
        return new Segment(Map.of()).withName(name).withObjects(List.of(objects));
    }

    @Override
    Segment copy(Map<String, Object> changed) {
        return new Segment(changed);
    }

    public String name() {
        return get("name", "");
    }

    public Segment withName(String name) {
        return set("name", Words.name("a segment's name", name));
    }

    public List<DataObject> objects() {
        return get("objects", List.of());
    }

    public @Nullable DataObject object(String name) {
        return byName.get(name);
    }

    public Segment withObjects(List<DataObject> objects) {
        return setList("objects", objects);
    }

    /** Replaces the object of the same name, or adds this one at the end. */
    public Segment withObject(DataObject object) {
        return withObjects(Words.put(objects(), object, DataObject::name));
    }

    /** Changes the object of this name, which must exist. */
    public Segment withObject(String name, UnaryOperator<DataObject> change) {
        Words.oneOf("object", name, byName.keySet());
        return withObjects(objects().stream()
                .map(old -> old.name().equals(name) ? change.apply(old) : old)
                .toList());
    }

    public Segment withoutObject(String name) {
        Words.oneOf("object", name, byName.keySet());
        return withObjects(
                objects().stream().filter(object -> !object.name().equals(name)).toList());
    }

    /** The names of the objects that identify a record. */
    public List<String> primary() {
        return get("primary", List.of());
    }

    public Segment withPrimary(List<String> names) {
        return setList("primary", names);
    }

    /** Labels for each object that lacks them, in which an asterisk stands for the object's name. */
    public Labels autoLabels() {
        return get("autoLabels", Labels.empty());
    }

    public Segment withAutoLabels(Labels labels) {
        return set("autoLabels", labels);
    }

    /** Labels that come after {@link #autoLabels} and before the schema's default. */
    public Labels defaultLabels() {
        return get("default", Labels.empty());
    }

    public Segment withDefaultLabels(Labels labels) {
        return set("default", labels);
    }

    /** The roles of each object that has none. */
    public Roles roles() {
        return get("roles", Roles.empty());
    }

    public Segment withRoles(Roles roles) {
        return set("roles", roles);
    }

    /** The roles that apply to one of its objects. */
    public Roles rolesOf(DataObject object) {
        return object.roles().isEmpty() ? roles() : object.roles();
    }
}
