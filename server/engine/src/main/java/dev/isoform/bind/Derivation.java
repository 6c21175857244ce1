package dev.isoform.bind;

import dev.isoform.internal.compile.rule.Rule;
import dev.isoform.internal.compile.rule.RuleText;
import dev.isoform.model.DataObject;
import dev.isoform.model.Element;
import dev.isoform.model.Form;
import dev.isoform.model.RepeatElement;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes the schema and the default form of a class. */
final class Derivation {
    private Derivation() {}

    static Schema schema(Place root) {
        return withSegments(Schema.of(), root);
    }

    static Form form(Place root) {
        List<Element> elements = elements(root);
        elements.add(Element.button("submit"));
        return Form.of(root.segment())
                .withUseSegment(root.segment())
                .withLabels(Controls.labels(root.property()))
                .withElements(elements);
    }

    private static Schema withSegments(Schema start, Place owner) {
        List<DataObject> objects = owner.inner().stream()
                .filter(place -> place.sort() == Place.Sort.FIELD)
                .map(place -> Controls.object(place.property(), BrowserRules.of(place, owner)))
                .toList();
        Schema schema = start.withSegment(Segment.of(owner.segment()).withObjects(objects));
        for (Place place : owner.inner()) {
            refuseIfUnfit(place, owner);
            schema = place.segment().isEmpty() ? schema : withSegments(schema, place);
        }
        return schema;
    }

    private static List<Element> elements(Place owner) {
        List<Element> elements = new ArrayList<>();
        for (Place place : owner.inner()) {
            refuseIfUnfit(place, owner);
            switch (place.sort()) {
                case FIELD -> elements.add(Element.field(place.path()));
                case REPEAT -> elements.add(repeat(place));
                case SEGMENT -> elements.addAll(sections(place));
                case UNFIT, LEFT_OUT -> {}
            }
        }
        return elements;
    }

    /** Sections do not nest, so those of deeper objects follow their owner's. */
    private static List<Element> sections(Place object) {
        Map<Boolean, List<Element>> parts = elements(object).stream()
                .collect(Collectors.partitioningBy(element -> element.type() == Element.Type.SECTION));
        List<Element> own = parts.getOrDefault(false, List.of());
        List<Element> sections = new ArrayList<>(parts.getOrDefault(true, List.of()));
        if (!own.isEmpty()) {
            sections.add(
                    0,
                    Element.section()
                            .withLabels(Controls.labels(object.property()))
                            .withElements(own));
        }
        return sections;
    }

    private static Element repeat(Place list) {
        RepeatElement repeat = Element.repeat(list.path(), list.segment())
                .withLabels(Controls.labels(list.property()))
                .withElements(elements(list));
        for (Rule rule : RuleText.parse(list.property().rules())) {
            List<Integer> counts = rule.parameters().stream()
                    .filter(parameter -> parameter.matches("\\d{1,9}"))
                    .map(Integer::valueOf)
                    .toList();
            String name = counts.size() == rule.parameters().size() ? rule.name() : "";
            if (Set.of("required", "min", "size", "between").contains(name)) {
                repeat = repeat.withMin(Math.max(repeat.min(), counts.isEmpty() ? 1 : counts.get(0)));
            }
            if (Set.of("max", "size", "between").contains(name)) {
                repeat = repeat.withMax(counts.get(counts.size() - 1));
            }
        }
        return repeat;
    }

    private static void refuseIfUnfit(Place place, Place owner) {
        if (place.sort() == Place.Sort.UNFIT) {
            throw new IllegalStateException("no control fits \"" + place.name() + "\" of "
                    + owner.property().type().toCanonical() + ", which is a "
                    + place.property().type().toCanonical()
                    + "; leave it out with Binder.without, or write the form by hand");
        }
    }
}
