package dev.isoform.bind;

import dev.isoform.hydrate.Property;
import dev.isoform.internal.compile.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JavaType;

/** Gives each property of a class its place. */
final class Layout {
    /** What the application has chosen. */
    record Choices(String name, String prefix, List<String> leftOut) {}

    /**
     * How far the walk has come.
     *
     * @param path in the object, ending in a dot unless empty
     * @param scope the segment of the form or row
     * @param holder the segment of the nested object; empty at the top of a form or row
     * @param around the types that the walk is inside of
     */
    private record Position(String path, String scope, String holder, List<JavaType> around) {}

    private final Choices choices;

    /** By name, what decides a segment's objects, so that like objects share one. */
    private final Map<String, Object> segments = new HashMap<>();

    private final List<String> paths = new ArrayList<>();

    Layout(Choices choices) {
        this.choices = choices;
    }

    Place of(Property whole) {
        String name = claim(choices.name(), whole);
        List<Place> places = places(whole, new Position("", name, "", List.of()));
        for (String path : choices.leftOut()) {
            if (!paths.contains(path)) {
                throw new IllegalArgumentException(whole.type().getRawClass().getSimpleName() + " has no property \""
                        + path + "\"" + Suggestions.hint(path, paths));
            }
        }
        return new Place(whole, Place.Sort.REPEAT, "", name, places);
    }

    private List<Place> places(Property object, Position at) {
        List<JavaType> around =
                Stream.concat(at.around.stream(), Stream.of(held(object))).toList();
        Position inside = new Position(at.path, at.scope, at.holder, around);
        return object.properties().stream()
                .map(property -> place(property, inside))
                .toList();
    }

    private Place place(Property property, Position at) {
        String name = property.name();
        String path = at.path + name;
        Property item =
                property.kind() == Property.Kind.LIST ? property.content().orElseThrow() : property;
        Place.Sort sort = choices.leftOut().contains(path) ? Place.Sort.LEFT_OUT : sort(property, item, at);
        String joined = at.holder.isEmpty() ? name : at.holder + "_" + name;
        paths.add(path);
        if (sort == Place.Sort.REPEAT) {
            String segment = claim(at.scope + "_" + joined, property);
            return new Place(
                    property, sort, joined, segment, places(item, new Position(path + ".*.", segment, "", at.around)));
        }
        if (sort == Place.Sort.SEGMENT) {
            String segment = segment(at.holder.isEmpty() ? choices.prefix() + name : joined, property, path, at);
            return new Place(
                    property,
                    sort,
                    segment,
                    segment,
                    places(item, new Position(path + ".", at.scope, segment, at.around)));
        }
        return new Place(property, sort, at.holder.isEmpty() ? name : at.holder + "." + name, "", List.of());
    }

    private static Place.Sort sort(Property property, Property item, Position at) {
        boolean several = property.kind() == Property.Kind.LIST;
        if (property.name().chars().anyMatch(sign -> ".:*[]".indexOf(sign) >= 0)
                || held(property).isMapLikeType()) {
            return Place.Sort.UNFIT;
        }
        return switch (item.kind()) {
            case OBJECT ->
                at.around.contains(held(item)) ? Place.Sort.UNFIT : several ? Place.Sort.REPEAT : Place.Sort.SEGMENT;
            case LIST, MAP, ANY -> Place.Sort.UNFIT;
            default -> several && property.secret() ? Place.Sort.UNFIT : Place.Sort.FIELD;
        };
    }

    private String segment(String wanted, Property property, String path, Position at) {
        List<String> leftOut = choices.leftOut().stream()
                .filter(other -> other.startsWith(path + "."))
                .map(other -> other.substring(path.length()))
                .toList();
        Object likeness = List.of(property.type(), Place.isOptional(property), property.secret(), leftOut);
        boolean free = segments.getOrDefault(wanted, likeness).equals(likeness);
        return claim(free ? wanted : at.scope + "_" + wanted, likeness);
    }

    private String claim(String wanted, Object likeness) {
        String name = wanted;
        for (int number = 2; !segments.computeIfAbsent(name, key -> likeness).equals(likeness); number++) {
            name = wanted + number;
        }
        return name;
    }

    private static JavaType held(Property property) {
        return property.type().isReferenceType() ? property.type().getContentType() : property.type();
    }
}
