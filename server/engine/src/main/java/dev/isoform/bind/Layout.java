package dev.isoform.bind;

import dev.isoform.bind.FormPlace.FieldPlace;
import dev.isoform.bind.FormPlace.ObjectPlace;
import dev.isoform.bind.FormPlace.OmittedPlace;
import dev.isoform.bind.FormPlace.RowsPlace;
import dev.isoform.bind.FormPlace.SubtypePlace;
import dev.isoform.bind.FormPlace.UnfitPlace;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.binding.FormProperty;
import dev.isoform.hydrate.internal.binding.PropertyDescription;
import dev.isoform.internal.compile.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** Gives each property of a class its place. */
final class Layout {
    /**
     * What the application has chosen.
     *
     * @param joined whether a deep object is named {@code customer_address}, and not {@code customer.address}
     * @param asData the paths on the form that a form which is written by hand has in the shape of their data
     */
    record Choices(String name, String prefix, List<String> leftOut, boolean joined, Set<String> asData) {
        Choices withJoined() {
            return new Choices(name, prefix, leftOut, true, asData);
        }
    }

    /**
     * The form or row that the walk is in.
     *
     * @param prefix its path from the form, ending in a dot unless empty
     */
    private record Row(String prefix, String segment) {}

    /**
     * The object that the walk is in.
     *
     * @param path on the form, within the row
     * @param segment its own; empty if it is the form or the row itself
     * @param around the types that the walk is inside of
     * @param inOptional whether it, or an object around it in the row, may be absent
     */
    private record Position(Row row, String path, String segment, List<JavaType> around, boolean inOptional) {}

    /**
     * A value that needs a place.
     *
     * @param path in the object, as {@code Binder.without} takes it
     * @param name on the form; empty for what is a form or a row
     * @param backReference the property by which it refers to its owner, or empty
     */
    private record Member(FormProperty source, String path, String name, String backReference) {}

    private static final String VALUE = "value";

    private final Choices choices;
    private final FormProperty whole;

    /** By name, what decides a segment's objects, so that like objects share one. */
    private final Map<String, Object> segments = new HashMap<>();

    private final List<String> paths = new ArrayList<>();

    private Layout(FormProperty whole, Choices choices) {
        this.whole = whole;
        this.choices = choices;
    }

    static FormPlace of(FormProperty whole, Choices choices) {
        return new Layout(whole, choices).root();
    }

    private FormPlace root() {
        Row form = new Row("", claim(choices.name(), whole));
        FormPlace root = place(
                new Member(whole, "", whole.isWrapped() ? VALUE : "", ""),
                new Position(form, "", "", List.of(), false));
        for (String path : choices.leftOut()) {
            if (!paths.contains(path)) {
                throw new IllegalArgumentException(
                        whole.heldType().getRawClass().getSimpleName() + " has no property \"" + path + "\""
                                + Suggestions.hint(path, paths));
            }
        }
        return root;
    }

    private FormPlace place(Member member, Position at) {
        FormProperty source = member.source;
        Property.Kind kind = source.description().kind();
        String path = FormPlace.join(at.path, member.name);
        String obstacle = Obstacles.of(source, at.around);
        if (obstacle != null || choices.asData().contains(at.row.prefix + path)) {
            return unfit(member, path, obstacle == null ? "the form has fields of its own for it" : obstacle);
        }
        if (Obstacles.fitsOneInput(source)) {
            return new FieldPlace(source, path, false);
        }
        return kind == Property.Kind.LIST || kind == Property.Kind.MAP ? rows(member, at) : object(member, at);
    }

    private UnfitPlace unfit(Member member, String path, String obstacle) {
        return new UnfitPlace(
                member.source,
                path,
                "no input fits \"" + member.path + "\" of " + whole.heldType().toCanonical() + ", which is a "
                        + typeName(member.source.description().type()) + ": " + obstacle
                        + ". Leave it out with Binder.without, or write the form by hand");
    }

    private static String typeName(JavaType type) {
        return type.isArrayType() ? type.getRawClass().getTypeName() : type.toCanonical();
    }

    private FormPlace rows(Member member, Position at) {
        FormProperty source = member.source;
        FormProperty content = source.content();
        String joined = at.segment.isEmpty() ? member.name : at.segment + "_" + member.name;
        String path = choices.joined() ? joined : FormPlace.join(at.path, member.name);
        String segment = claim(at.row.segment + "_" + joined, List.of(source.heldType(), member.path));
        boolean keyed = source.description().kind() == Property.Kind.MAP;
        Property.Kind kind = content.description().kind();
        boolean isRow = !keyed && (kind == Property.Kind.OBJECT || kind == Property.Kind.ANY);
        FormPlace item = place(
                new Member(content, member.path + ".*", isRow ? "" : VALUE, source.backReference()),
                new Position(new Row(at.row.prefix + path + ".*.", segment), "", "", at.around, false));
        return new RowsPlace(source, path, segment, keyed ? new FieldPlace(source.keys(), "key", false) : null, item);
    }

    private FormPlace object(Member member, Position at) {
        FormProperty source = member.source;
        String segment = member.name.isEmpty() ? at.row.segment : segment(member, at);
        String path = choices.joined() && !member.name.isEmpty() ? segment : FormPlace.join(at.path, member.name);
        Map<String, FormProperty> subtypes = source.subtypes();
        Position inside = new Position(
                at.row,
                path,
                member.name.isEmpty() ? "" : segment,
                Stream.concat(at.around.stream(), Stream.of(source.heldType())).toList(),
                at.inOptional || FormPlace.isOptional(source.description()));
        return subtypes.isEmpty()
                ? new ObjectPlace(
                        source,
                        path,
                        segment,
                        members(source, member, inside, own -> own.description().name()))
                : subtypes(member, subtypes, segment, inside);
    }

    /** Kinds share an input where they ask the same under one name. Otherwise the later one's has the kind before it. */
    private SubtypePlace subtypes(Member member, Map<String, FormProperty> subtypes, String segment, Position inside) {
        String key = member.source.subtypeKey();
        String selector = key != null && Obstacles.isName(key) ? key : "kind";
        Map<String, Object> taken = new HashMap<>(subtypes.size() > 1 ? Map.of(selector, member) : Map.of());
        Map<String, ObjectPlace> kinds = new LinkedHashMap<>();
        subtypes.forEach((name, kind) -> {
            String type = kind.heldType().getRawClass().getSimpleName();
            Function<FormProperty, @Nullable String> naming = own -> {
                String plain = own.description().name();
                Object likeness = likeness(own);
                if (plain.equals(key)) {
                    return null;
                }
                return taken.computeIfAbsent(plain, unused -> likeness).equals(likeness)
                        ? plain
                        : Character.toLowerCase(type.charAt(0)) + type.substring(1) + "_" + plain;
            };
            kinds.put(name, new ObjectPlace(kind, inside.path, segment, members(kind, member, inside, naming)));
        });
        return new SubtypePlace(
                member.source,
                inside.path,
                segment,
                subtypes.size() > 1 ? FormPlace.join(inside.path, selector) : null,
                kinds);
    }

    /** @param naming gives a property's name on the form, or null to leave it out */
    private List<FormPlace> members(
            FormProperty object, Member owner, Position inside, Function<FormProperty, @Nullable String> naming) {
        List<FormProperty> properties = object.properties();
        Set<String> ownDefaults = OwnDefaults.find(object, properties);
        List<FormPlace> places = new ArrayList<>();
        for (FormProperty source : properties) {
            String own = source.description().name();
            String path = FormPlace.join(owner.path, own);
            String name = naming.apply(source);
            paths.add(path);
            if (name == null || choices.leftOut().contains(path) || own.equals(owner.backReference)) {
                places.add(new OmittedPlace(source, FormPlace.join(inside.path, own), false));
            } else if (!source.isWritable()) {
                boolean viewable = Obstacles.of(source, inside.around) == null && Obstacles.fitsOneInput(source);
                places.add(new OmittedPlace(source, FormPlace.join(inside.path, name), viewable));
            } else {
                FormPlace place = place(new Member(source, path, name, source.backReference()), inside);
                places.add(
                        place instanceof FieldPlace && ownDefaults.contains(own)
                                ? new FieldPlace(source, place.path(), true)
                                : place);
            }
        }
        return places;
    }

    private String segment(Member member, Position at) {
        boolean isProperty = !member.source.description().name().isEmpty();
        String wanted = !at.segment.isEmpty()
                ? at.segment + "_" + member.name
                : isProperty ? choices.prefix() + member.name : at.row.segment + "_" + member.name;
        List<String> leftOut = choices.leftOut().stream()
                .filter(other -> other.startsWith(member.path + "."))
                .map(other -> other.substring(member.path.length()))
                .toList();
        PropertyDescription property = member.source.description();
        Object likeness = List.of(
                property.type(),
                FormPlace.isOptional(property),
                property.secret(),
                leftOut,
                member.backReference,
                // Such an object's rules name fields by their paths.
                at.inOptional || FormPlace.isOptional(property) ? at.path : "",
                member.source.properties().stream()
                        .map(own -> List.of(own.description().rules(), own.isShown()))
                        .toList());
        boolean free = segments.getOrDefault(wanted, likeness).equals(likeness);
        return claim(free ? wanted : at.row.segment + "_" + wanted, likeness);
    }

    private static Object likeness(FormProperty source) {
        PropertyDescription property = source.description();
        return List.of(
                property.type(),
                property.kind(),
                property.rules(),
                property.secret(),
                property.defaultValue(),
                property.content().map(PropertyDescription::rules),
                source.isWritable());
    }

    private String claim(String wanted, Object likeness) {
        String name = wanted;
        for (int number = 2; !segments.computeIfAbsent(name, key -> likeness).equals(likeness); number++) {
            name = wanted + number;
        }
        return name;
    }
}
