package dev.isoform.engine.internal.resolve;

import dev.isoform.model.Access;
import dev.isoform.model.DataObject;
import dev.isoform.model.Element;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.model.RepeatElement;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import dev.isoform.model.Show;
import dev.isoform.theme.internal.PlainText;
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

    /** With a confirmation or a mark after it, a path stays within what a posted key and a request may nest. */
    private static final int MAX_STEPS = 24;

    private static final Set<String> RESERVED =
            Set.of("_id", "_action", "_step", "_key", "_etag", "_captcha", "_captcha_token", "_search", "_data");

    final Form form;
    final Schema schema;
    final ResolvedScope root;
    final List<ResolvedElement> top = new ArrayList<>();

    /** All of them, each in the order of the form. */
    final List<ResolvedElement> elements = new ArrayList<>();

    final List<ResolvedField> slots = new ArrayList<>();
    final List<ResolvedScope> shapes = new ArrayList<>();

    private final Findings findings;
    private final ObjectFinder finder;

    Outline(Schema schema, Form form, Findings findings) {
        this.schema = schema;
        this.form = form;
        this.findings = findings;
        finder = new ObjectFinder(schema, findings);
        root = new ResolvedScope(null, form.useSegment(), form.checks());
        shapes.add(root);
        if (form.useSegment() != null) {
            finder.segment(form.useSegment(), form, "useSegment");
        }
        place(form.elements(), null, root, form.show(), top);
        shapes.forEach(this::reportClashes);
    }

    /** The access to each slot, once repeats and their fields have limited each other. */
    List<Access> grant(List<Access> declared) {
        Map<ResolvedField, Access> granted = new HashMap<>();
        for (int i = 0; i < declared.size(); i++) {
            ResolvedField slot = slots.get(i);
            Access outer = granted.get(slot.shape.repeat);
            granted.put(slot, outer == null ? declared.get(i) : Resolver.least(declared.get(i), outer));
        }
        // Whoever may remove a row may drop its values, so a repeat is no more open than its most open field.
        for (int i = slots.size() - 1; i >= 0; i--) {
            ResolvedField slot = slots.get(i);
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

    private void place(
            List<Element> list,
            @Nullable ResolvedElement parent,
            ResolvedScope shape,
            Show show,
            List<ResolvedElement> into) {
        for (Element written : list) {
            Element element = written instanceof FieldElement field ? expanded(field, shape) : written;
            if (element == null) {
                continue;
            }
            ResolvedField slot = element instanceof FieldElement field
                    ? field(field, shape)
                    : element instanceof RepeatElement repeat ? repeat(repeat, shape) : null;
            if (slot == null && (element instanceof FieldElement || element instanceof RepeatElement)) {
                continue;
            }
            if (element.type() == Element.Type.CAPTCHA && shape.repeat != null) {
                findings.error(element, null, "a captcha cannot stand in a repeat; move it to the form");
            }
            ResolvedElement placed =
                    new ResolvedElement(element, parent, shape, element.show().over(show), elements.size(), slot);
            elements.add(placed);
            into.add(placed);
            if (slot != null) {
                slot.elements.add(placed);
            }
            ResolvedScope inner = slot == null || slot.row == null ? shape : slot.row;
            place(element.elements(), placed, inner, Tables.passedDown(placed.show), placed.children);
            if (slot != null && slot.offersOther() && slot.isChoice() && slot.elements.size() == 1) {
                placeOtherText(placed, slot, into);
            }
        }
    }

    private void placeOtherText(ResolvedElement placed, ResolvedField choice, List<ResolvedElement> into) {
        ResolvedField text = new ResolvedField(choice.shape, choice.way, OtherAnswer.textOf(choice));
        text.otherOf = choice;
        if (add(text, placed.element) != null) {
            ResolvedElement other =
                    new ResolvedElement(placed, Element.field("x").withObject(text.path()), elements.size(), text);
            elements.add(other);
            into.add(other);
            text.elements.add(other);
        }
    }

    /** The field itself, or for an object that has others inside it, a section of them all. Null after an error. */
    private @Nullable Element expanded(FieldElement field, ResolvedScope shape) {
        List<String> path = steps(field.object());
        ObjectFinder.Holder holder = finder.holder(path, shape.segment, field, "object");
        DataObject object =
                holder == null ? null : finder.object(holder.segment(), path.get(path.size() - 1), field, "object");
        if (holder == null || object == null || object.segment() == null) {
            return object == null ? null : field;
        }
        Segment inner = finder.inside(object);
        if (inner == null) {
            return null;
        }
        if (inner.equals(holder.segment())
                || holder.outer().stream().anyMatch(outer -> outer.segment().equals(inner))) {
            findings.error(
                    object,
                    "segment",
                    "the segment \"" + inner.name() + "\" is inside itself, so \"" + field.object()
                            + "\" would never end; put the fields that you want on the form by their paths");
            return null;
        }
        if (field.compute() != null
                || field.initial() != null
                || field.defaultValue() != null
                || !field.triggers().isEmpty()) {
            findings.error(
                    field,
                    "object",
                    "\"" + field.object()
                            + "\" has no value of its own; give compute, initial, default and triggers to a field inside it");
        }
        Labels labels = field.labels().over(object.labels());
        return Element.section()
                .withElements(inner.objects().stream()
                        .map(member -> Element.field("x").withObject(field.object() + "." + member.name()))
                        .toList())
                .withLabels(
                        labels.sets(Labels.Kind.HEADING)
                                ? labels
                                : labels.with(Labels.Kind.HEADING, PlainText.ofName(object.name())))
                .withName(field.name() != null || field.object().contains(",") ? field.name() : field.object())
                .withId(field.id())
                .withMemberOf(field.memberOf())
                .withShow(field.show())
                .withEnabled(field.enabled())
                .withEnabledWhen(field.enabledWhen())
                .withReadonly(field.readonly())
                .withDisplay(field.display())
                .withWhen(field.when());
    }

    private static List<String> steps(String path) {
        return List.of(path.split("\\.", -1));
    }

    /** Ask only for a field that {@link #expanded} has found. */
    private @Nullable ResolvedField field(FieldElement field, ResolvedScope shape) {
        List<String> path = steps(field.object());
        ObjectFinder.Holder holder = Objects.requireNonNull(finder.holder(path, shape.segment, field, "object"));
        Segment segment = holder.segment();
        ResolvedField slot =
                new ResolvedField(shape, holder, Objects.requireNonNull(segment.object(path.get(path.size() - 1))));
        ResolvedField earlier = shape.slots.get(slot.path());
        if (earlier != null && earlier.otherOf != null) {
            findings.error(
                    field,
                    "object",
                    "\"" + earlier.otherOf.path() + "\" brings \"" + slot.path()
                            + "\" with it; take that off the form");
            return null;
        }
        if (earlier != null && earlier.row == null && earlier.segment.name().equals(segment.name())) {
            findings.warning(field, "object", "\"" + slot.path() + "\" is on the form twice; both show the same value");
            return earlier;
        }
        return add(slot, field);
    }

    private @Nullable ResolvedField repeat(RepeatElement repeat, ResolvedScope shape) {
        if (shape.depth == MAX_REPEAT_DEPTH) {
            findings.error(repeat, null, "repeats nest at most " + MAX_REPEAT_DEPTH + " deep");
            return null;
        }
        Segment segment = finder.segment(repeat.segment(), repeat, "segment");
        if (segment == null) {
            return null;
        }
        List<String> path = steps(repeat.name());
        ObjectFinder.Holder holder = path.size() == 1
                ? new ObjectFinder.Holder(segment, List.of(), List.of())
                : finder.holder(path, shape.segment, repeat, "name");
        ResolvedField slot = holder == null ? null : add(new ResolvedField(shape, holder, segment, repeat), repeat);
        if (slot != null && slot.row != null) {
            shapes.add(slot.row);
        }
        return slot;
    }

    private @Nullable ResolvedField add(ResolvedField slot, Element element) {
        if (RESERVED.contains(slot.path())) {
            findings.error(element, null, "the name \"" + slot.path() + "\" is reserved; choose another");
            return null;
        }
        if (steps(slot.pattern()).size() > MAX_STEPS) {
            findings.error(element, null, "\"" + slot.pattern() + "\" is more than " + MAX_STEPS + " levels deep");
            return null;
        }
        if (slot.shape.slots.putIfAbsent(slot.path(), slot) != null) {
            findings.error(element, null, "two things stand at \"" + slot.path() + "\" in the data; rename one");
            return null;
        }
        slots.add(slot);
        return slot;
    }

    private void reportClashes(ResolvedScope shape) {
        Set<String> holders = new HashSet<>();
        for (ResolvedField slot : shape.slots.values()) {
            for (String holder = slot.holder; !holder.isEmpty(); holder = PathLookup.outer(holder)) {
                ResolvedField other = shape.slots.get(holder);
                if (other != null && holders.add(holder)) {
                    findings.error(
                            other.first().element,
                            null,
                            "\"" + holder + "\" is both a field and the segment of \"" + slot.path()
                                    + "\"; rename one");
                }
            }
        }
    }
}
