package dev.isoform.bind;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.binding.FormProperty;
import dev.isoform.hydrate.internal.binding.PropertyDescription;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** Says whether inputs can be derived for a property, and why not. */
final class Obstacles {
    /** A generic class may contain itself under ever new types, so the depth has a limit too. */
    private static final int DEEPEST = 24;

    private Obstacles() {}

    /**
     * Returns what stands in the way, or null. An object's properties answer for themselves.
     *
     * @param around the types that it is inside of
     */
    static @Nullable String of(FormProperty source, List<JavaType> around) {
        PropertyDescription property = source.description();
        if (!isName(property.name())) {
            return "a field's name cannot contain any of . : * [ ]";
        }
        if (around.contains(source.heldType()) || around.size() > DEEPEST) {
            return "it contains its own type, so the form would never end";
        }
        String own = switch (property.kind()) {
            case LIST, MAP -> ofContainer(source, around);
            case OBJECT -> source.properties().isEmpty() ? "it has no property that data can set" : null;
            case ANY -> ofSubtypes(source);
            default ->
                source.cannotBeMade()
                        ? "Jackson cannot make one, so give it @JsonTypeInfo and @JsonSubTypes, or a strategy"
                        : source.heldType().isMapLikeType() ? "a strategy changes the shape of its data" : null;
        };
        return own == null && source.isWrapped() && !fitsOneInput(source) ? "it wraps more than one input" : own;
    }

    /** Whether it is one value, or a list of such values. */
    static boolean fitsOneInput(FormProperty source) {
        return isScalar(source.description().kind() == Property.Kind.LIST ? source.content() : source);
    }

    static boolean isName(String name) {
        return name.chars().noneMatch(sign -> ".:*[]".indexOf(sign) >= 0);
    }

    private static boolean isScalar(FormProperty source) {
        return switch (source.description().kind()) {
            case LIST, MAP, OBJECT, ANY -> false;
            default -> true;
        };
    }

    private static @Nullable String ofContainer(FormProperty source, List<JavaType> around) {
        PropertyDescription property = source.description();
        if (property.secret() && (property.kind() == Property.Kind.MAP || isScalar(source.content()))) {
            return "one password input cannot take several secrets";
        }
        return of(
                source.content(),
                Stream.concat(around.stream(), Stream.of(source.heldType())).toList());
    }

    private static @Nullable String ofSubtypes(FormProperty source) {
        Collection<FormProperty> subtypes = source.subtypes().values();
        if (subtypes.isEmpty()) {
            return "its type does not say what its data looks like";
        }
        if (source.hasExternalSubtype()) {
            return "its subtype is named outside it, by EXTERNAL_PROPERTY";
        }
        return subtypes.stream().allMatch(kind -> kind.description().kind() == Property.Kind.OBJECT)
                ? null
                : "one of its subtypes is no record and no bean";
    }
}
