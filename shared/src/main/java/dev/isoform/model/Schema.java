package dev.isoform.model;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The data that forms can ask for, in segments. */
public final class Schema extends Part<Schema> {
    private final Map<String, Segment> byName;

    private Schema(Map<String, Object> properties) {
        super(properties);
        byName = Words.byName("segments", segments(), Segment::name);
    }

    public static Schema of(Segment... segments) {
        return new Schema(Map.of()).withSegments(List.of(segments));
    }

    @Override
    Schema copy(Map<String, Object> changed) {
        return new Schema(changed);
    }

    public List<Segment> segments() {
        return get("segments", List.of());
    }

    public @Nullable Segment segment(String name) {
        return byName.get(name);
    }

    public Schema withSegments(List<Segment> segments) {
        return setList("segments", segments);
    }

    /** Replaces the segment of the same name, or adds this one at the end. */
    public Schema withSegment(Segment segment) {
        return withSegments(Words.put(segments(), segment, Segment::name));
    }

    /** Changes the segment of this name, which must exist. */
    public Schema withSegment(String name, UnaryOperator<Segment> change) {
        Words.oneOf("segment", name, byName.keySet());
        return withSegments(segments().stream()
                .map(old -> old.name().equals(name) ? change.apply(old) : old)
                .toList());
    }

    /** Changes the object at {@code segment.object}, which must exist. */
    public Schema withObject(String path, UnaryOperator<DataObject> change) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            throw new IllegalArgumentException("name the object with its segment, as in \"user." + path + "\"");
        }
        return withSegment(path.substring(0, dot), segment -> segment.withObject(path.substring(dot + 1), change));
    }

    /** The labels of last resort for every object. */
    public Labels defaultLabels() {
        return get("default", Labels.empty());
    }

    public Schema withDefaultLabels(Labels labels) {
        return set("default", labels);
    }

    /** An object's labels, over its segment's {@code autoLabels}, over the defaults. */
    public Labels labelsOf(Segment segment, DataObject object) {
        return object.labels()
                .over(segment.autoLabels().named(object.name()))
                .over(segment.defaultLabels())
                .over(defaultLabels());
    }
}
