package dev.isoform.engine.internal.resolve;

import dev.isoform.engine.internal.bound.BoundClass;
import dev.isoform.model.Access;
import dev.isoform.model.Element;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Form;
import dev.isoform.model.RepeatElement;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which fields the records of a form have. It compiles no rule and asks for no option, so it also works for an earlier
 * definition whose code and files are gone. Immutable.
 */
public final class RecordLayout {
    private final Outline outline;
    private final List<RecordField> all = new ArrayList<>();
    private final List<RecordField> top;

    public RecordLayout(Schema schema, Form form) {
        outline = new Outline(schema, form, new Findings());
        Map<ResolvedField, RecordField> made = new HashMap<>();
        // A row's fields come after their repeat.
        for (int i = outline.slots.size() - 1; i >= 0; i--) {
            ResolvedField slot = outline.slots.get(i);
            List<RecordField> row = slot.row == null ? List.of() : fields(slot.row, made);
            made.put(
                    slot,
                    new RecordField(
                            i,
                            slot,
                            paths(slot, form),
                            row,
                            meaning(slot),
                            texts -> new Wording(schema, form, texts, null)));
        }
        outline.slots.forEach(slot -> all.add(Objects.requireNonNull(made.get(slot))));
        top = fields(outline.root, made);
    }

    private static List<String> paths(ResolvedField slot, Form form) {
        BoundClass bound = BoundClass.of(form);
        String former = bound == null ? null : bound.formerPath(slot.pattern());
        return Stream.concat(slot.paths().stream(), Stream.ofNullable(former)).toList();
    }

    private static List<RecordField> fields(ResolvedScope shape, Map<ResolvedField, RecordField> made) {
        return shape.slots.values().stream()
                .map(slot -> Objects.requireNonNull(made.get(slot)))
                .toList();
    }

    private Object meaning(ResolvedField slot) {
        List<Object> parts = new ArrayList<>();
        parts.add(WithoutLooks.of(slot.object).withName("x").withFormerly(List.of()));
        parts.add(slot.allRoles());
        for (ResolvedElement placed : slot.elements) {
            parts.add(withoutNames(WithoutLooks.of(placed.element)));
            placed.lineage()
                    .skip(1)
                    .map(outer -> outer.element.when())
                    .filter(Objects::nonNull)
                    .forEach(parts::add);
        }
        return parts;
    }

    private static Element withoutNames(Element element) {
        if (element instanceof RepeatElement repeat) {
            return repeat.withName("x").withSegment("x").withFormerly(List.of()).withElements(List.of());
        }
        return element instanceof FieldElement field ? field.withObject("x") : element;
    }

    /** The fields at the top of a record. */
    public List<RecordField> top() {
        return top;
    }

    /** Every field and repeat, in the order of the form. */
    public List<RecordField> all() {
        return all;
    }

    /** The access to each of {@link #all()} once repeats and their fields have limited each other. */
    public List<Access> grant(List<Access> declared) {
        return outline.grant(declared);
    }

    /** The part of the schema that the form uses. */
    public Schema usedSchema() {
        Set<List<String>> objects = new HashSet<>();
        Set<String> segments = new HashSet<>();
        segments.add(outline.form.useSegment());
        for (ResolvedField slot : outline.slots) {
            segments.add(slot.segment.name());
            segments.add(slot.way.segment().name());
            for (ObjectFinder.Found outer : slot.way.outer()) {
                segments.add(outer.segment().name());
                objects.add(List.of(outer.segment().name(), outer.object().name()));
            }
            if (slot.repeat == null) {
                objects.add(List.of(slot.segment.name(), slot.name));
            }
        }
        List<Segment> used = new ArrayList<>();
        for (Segment segment : outline.schema.segments()) {
            if (segments.contains(segment.name())) {
                used.add(segment.withPrimary(List.of())
                        .withObjects(segment.objects().stream()
                                .filter(object -> objects.contains(List.of(segment.name(), object.name())))
                                .toList()));
            }
        }
        return outline.schema.withSegments(used);
    }
}
