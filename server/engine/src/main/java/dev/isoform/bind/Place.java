package dev.isoform.bind;

import dev.isoform.hydrate.Property;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a property stands on a form. Objects nest to any depth, but a form or a row has only one level of segments.
 *
 * @param path within its form or row: {@code city}, {@code address.city}, or the name of a segment or a repeat
 * @param segment the segment of the fields inside it
 */
record Place(Property property, Sort sort, String path, String segment, List<Place> inner) {
    enum Sort {
        FIELD,
        /** A nested object, whose fields stand under its segment's name. */
        SEGMENT,
        /** The form itself, or a list of objects. */
        REPEAT,
        /** What fits no control. A form that is written by hand can still bind it. */
        UNFIT,
        LEFT_OUT
    }

    String name() {
        return property.name();
    }

    @Nullable
    Place find(String name) {
        return inner.stream()
                .filter(place -> place.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** The fields and repeats in it, through its nested objects. */
    Stream<Place> holders() {
        return inner.stream()
                .filter(place -> place.sort != Sort.LEFT_OUT)
                .flatMap(place -> place.sort == Sort.SEGMENT ? place.holders() : Stream.of(place));
    }

    /** Whether a nested object is absent while all its fields are empty. */
    boolean isOptional() {
        return isOptional(property);
    }

    static boolean isOptional(Property property) {
        return property.type().isReferenceType() || property.rules().contains("nullable");
    }
}
