package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.model.Access;
import dev.isoform.model.DataObject;
import dev.isoform.model.Element;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Form;
import dev.isoform.model.RepeatElement;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import dev.isoform.model.Show;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A form's elements joined to the schema's objects: which values there are, and where each is shown. */
final class Outline {
    private static final int MAX_REPEAT_DEPTH = 8;
    private static final Set<String> RESERVED =
            Set.of("_id", "_action", "_step", "_key", "_etag", "_captcha", "_captcha_token", "_search", "_data");

    final Form form;
    final Schema schema;
    final Shape root;
    final List<Placed> top = new ArrayList<>();

    /** All of them, each in the order of the form. */
    final List<Placed> elements = new ArrayList<>();

    final List<Slot> slots = new ArrayList<>();
    final List<Shape> shapes = new ArrayList<>();

    private final Findings findings;

    Outline(Schema schema, Form form, Findings findings) {
        this.schema = schema;
        this.form = form;
        this.findings = findings;
        root = new Shape(null, form.useSegment(), form.checks());
        shapes.add(root);
        if (form.useSegment() != null) {
            segment(form.useSegment(), form, "useSegment");
        }
        place(form.elements(), null, root, form.show(), top);
        shapes.forEach(this::reportClashes);
    }

    /** The access to each slot, once repeats and their fields have limited each other. */
    List<Access> grant(List<Access> declared) {
        Map<Slot, Access> granted = new HashMap<>();
        for (int i = 0; i < declared.size(); i++) {
            Slot slot = slots.get(i);
            Access outer = granted.get(slot.shape.repeat);
            granted.put(slot, outer == null ? declared.get(i) : least(declared.get(i), outer));
        }
        // Whoever may remove a row may drop its values, so a repeat is no more open than its most open field.
        for (int i = slots.size() - 1; i >= 0; i--) {
            Slot slot = slots.get(i);
            if (slot.row != null && slot.roles().isEmpty()) {
                slot.row.slots.values().stream()
                        .map(field -> Objects.requireNonNull(granted.get(field)))
                        .max(Comparator.naturalOrder())
                        .ifPresent(most -> granted.put(slot, most));
            }
        }
        return slots.stream()
                .map(slot -> Objects.requireNonNull(granted.get(slot)))
                .toList();
    }

    /** A hidden input carries its value, so it is no lesser form of a mask. */
    private static Access least(Access one, Access other) {
        Access least = one.compareTo(other) < 0 ? one : other;
        return least.revealsValue() && !(one.revealsValue() && other.revealsValue()) ? Access.NONE : least;
    }

    private void place(List<Element> list, @Nullable Placed parent, Shape shape, Show show, List<Placed> into) {
        for (Element element : list) {
            Slot slot = element instanceof FieldElement field
                    ? field(field, shape)
                    : element instanceof RepeatElement repeat ? repeat(repeat, shape) : null;
            if (slot == null && (element instanceof FieldElement || element instanceof RepeatElement)) {
                continue;
            }
            if (element.type() == Element.Type.CAPTCHA && shape.repeat != null) {
                findings.error(element, null, "a captcha cannot stand in a repeat; move it to the form");
            }
            Placed placed = new Placed(element, parent, shape, element.show().over(show), elements.size(), slot);
            elements.add(placed);
            into.add(placed);
            if (slot != null) {
                slot.elements.add(placed);
            }
            Shape inner = slot == null || slot.row == null ? shape : slot.row;
            place(element.elements(), placed, inner, placed.show, placed.children);
        }
    }

    private @Nullable Slot field(FieldElement field, Shape shape) {
        int dot = field.object().indexOf('.');
        String name = field.object().substring(dot + 1);
        Segment segment = dot >= 0 ? segment(field.object().substring(0, dot), field, "object") : home(field, shape);
        if (segment == null) {
            return null;
        }
        DataObject object = segment.object(name);
        if (object == null) {
            findings.error(
                    field,
                    "object",
                    "unknown object \"" + name + "\" in segment \"" + segment.name() + "\""
                            + objectHint(name, segment));
            return null;
        }
        String holder = dot < 0 || segment.name().equals(shape.segment) ? "" : segment.name();
        Slot slot = new Slot(shape, holder, segment, object);
        Slot earlier = shape.slots.get(slot.path());
        if (earlier != null && earlier.row == null && earlier.segment.name().equals(segment.name())) {
            findings.warning(field, "object", "\"" + slot.path() + "\" is on the form twice; both show the same value");
            return earlier;
        }
        return add(slot, field);
    }

    /** The segment of an object that is named without one. A segment that is missing has been reported already. */
    private @Nullable Segment home(FieldElement field, Shape shape) {
        if (shape.segment != null) {
            return schema.segment(shape.segment);
        }
        List<Segment> owners = owners(field.object());
        if (owners.size() == 1 || schema.segments().size() == 1) {
            return owners.isEmpty() ? schema.segments().get(0) : owners.get(0);
        }
        findings.error(
                field,
                "object",
                owners.isEmpty()
                        ? "unknown object \"" + field.object() + "\"; no segment has it, so add it to the schema"
                        : "several segments have an object \"" + field.object() + "\"; give the form a useSegment, or"
                                + " write \"" + owners.get(0).name() + "." + field.object() + "\"");
        return null;
    }

    private @Nullable Slot repeat(RepeatElement repeat, Shape shape) {
        if (shape.depth == MAX_REPEAT_DEPTH) {
            findings.error(repeat, null, "repeats nest at most " + MAX_REPEAT_DEPTH + " deep");
            return null;
        }
        Segment segment = segment(repeat.segment(), repeat, "segment");
        Slot slot = segment == null ? null : add(new Slot(shape, segment, repeat), repeat);
        if (slot != null && slot.row != null) {
            shapes.add(slot.row);
        }
        return slot;
    }

    private @Nullable Slot add(Slot slot, Element element) {
        if (RESERVED.contains(slot.path())) {
            findings.error(element, null, "the name \"" + slot.path() + "\" is reserved; choose another");
            return null;
        }
        if (slot.shape.slots.putIfAbsent(slot.path(), slot) != null) {
            findings.error(element, null, "two things stand at \"" + slot.path() + "\" in the data; rename one");
            return null;
        }
        slots.add(slot);
        return slot;
    }

    private void reportClashes(Shape shape) {
        Set<String> holders = new HashSet<>();
        for (Slot slot : shape.slots.values()) {
            Slot other = shape.slots.get(slot.holder);
            if (other != null && holders.add(slot.holder)) {
                findings.error(
                        other.first().element,
                        null,
                        "\"" + slot.holder + "\" is both a field and the segment of \"" + slot.path()
                                + "\"; rename one");
            }
        }
    }

    private @Nullable Segment segment(String name, Object part, String key) {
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
