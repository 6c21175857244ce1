package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.model.DataObject;
import dev.isoform.model.Element;
import dev.isoform.model.Roles;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a path such as {@code email}, {@code billing.city} or {@code home.geo.lat} through a schema. */
final class ObjectFinder {
    /** An object in its segment. */
    record Found(Segment segment, DataObject object) {
        Roles roles() {
            return segment.rolesOf(object);
        }
    }

    /**
     * Where the last step of a path stands.
     *
     * @param segment the segment that has it
     * @param steps the keys on the way to it in the data
     * @param outer the objects on that way, outermost first. A segment that is named in front of them is none.
     */
    record Holder(Segment segment, List<String> steps, List<Found> outer) {
        String path() {
            return String.join(".", steps);
        }
    }

    private final Schema schema;
    private final Findings findings;

    ObjectFinder(Schema schema, Findings findings) {
        this.schema = schema;
        this.findings = findings;
    }

    /**
     * Follows all but the last step of a path, or reports why it cannot.
     *
     * @param home the segment of the form or row, if it has one
     */
    @Nullable
    Holder holder(List<String> path, @Nullable String home, Element element, String key) {
        String first = path.get(0);
        boolean qualified = path.size() > 1 && !isOuterObject(first, home);
        Segment segment = qualified ? segment(first, element, key) : home(first, home, element, key);
        List<String> steps = new ArrayList<>(qualified && !first.equals(home) ? List.of(first) : List.of());
        List<Found> outer = new ArrayList<>();
        for (int i = qualified ? 1 : 0; segment != null && i < path.size() - 1; i++) {
            DataObject object = object(segment, path.get(i), element, key);
            if (object == null) {
                return null;
            }
            if (object.segment() == null) {
                findings.error(
                        element,
                        key,
                        "\"" + object.name()
                                + "\" is one value, so nothing is inside it; give it a \"segment\" in the schema");
                return null;
            }
            outer.add(new Found(segment, object));
            steps.add(object.name());
            segment = inside(object);
        }
        return segment == null ? null : new Holder(segment, steps, outer);
    }

    /** An object of the form's or row's own comes before a segment of the same name. */
    private boolean isOuterObject(String name, @Nullable String home) {
        if (home == null) {
            return schema.segment(name) == null
                    && owners(name).stream().anyMatch(owner -> holdsOthers(owner.object(name)));
        }
        Segment own = schema.segment(home);
        DataObject object = own == null ? null : own.object(name);
        return holdsOthers(object) || (object != null && schema.segment(name) == null);
    }

    private static boolean holdsOthers(@Nullable DataObject object) {
        return object != null && object.segment() != null;
    }

    /** The segment that is inside an object which has one. */
    @Nullable
    Segment inside(DataObject outer) {
        DataObject bare = DataObject.of(outer.name())
                .withSegment(outer.segment())
                .withFormerly(outer.formerly())
                .withDescription(outer.description())
                .withLabels(outer.labels())
                .withRoles(outer.roles());
        if (!bare.equals(outer)) {
            findings.error(
                    outer,
                    "segment",
                    "\"" + outer.name()
                            + "\" has a segment and so no value of its own; move its presentation, population,"
                            + " store, validation or default to the objects inside it");
        }
        return segment(String.valueOf(outer.segment()), outer, "segment");
    }

    @Nullable
    DataObject object(Segment segment, String name, Element element, String key) {
        DataObject object = segment.object(name);
        if (object == null) {
            findings.error(
                    element,
                    key,
                    "unknown object \"" + name + "\" in segment \"" + segment.name() + "\""
                            + objectHint(name, segment));
        }
        return object;
    }

    /** The segment of an object that is named without one. A segment that is missing has been reported already. */
    private @Nullable Segment home(String object, @Nullable String home, Element element, String key) {
        if (home != null) {
            return schema.segment(home);
        }
        List<Segment> owners = owners(object);
        if (owners.size() == 1 || schema.segments().size() == 1) {
            return owners.isEmpty() ? schema.segments().get(0) : owners.get(0);
        }
        findings.error(
                element,
                key,
                owners.isEmpty()
                        ? "unknown object \"" + object + "\"; no segment has it, so add it to the schema"
                        : "several segments have an object \"" + object + "\"; give the form a useSegment, or"
                                + " write \"" + owners.get(0).name() + "." + object + "\"");
        return null;
    }

    @Nullable
    Segment segment(String name, Object part, String key) {
        Segment segment = schema.segment(name);
        if (segment == null) {
            List<String> names = schema.segments().stream().map(Segment::name).toList();
            String hint = names.isEmpty() ? "; no schema was loaded with this form" : Suggestions.hint(name, names);
            findings.error(part, key, "unknown segment \"" + name + "\"" + hint);
        }
        return segment;
    }

    private String objectHint(String name, Segment segment) {
        String near = Suggestions.hint(
                name, segment.objects().stream().map(DataObject::name).toList());
        List<Segment> owners = owners(name);
        return !near.isEmpty() || owners.isEmpty()
                ? near
                : "; did you mean \"" + owners.get(0).name() + "." + name + "\"?";
    }

    private List<Segment> owners(String object) {
        return schema.segments().stream()
                .filter(segment -> segment.object(object) != null)
                .toList();
    }
}
