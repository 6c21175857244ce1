package dev.isoform.bind;

import dev.isoform.bind.FormPlace.FieldPlace;
import dev.isoform.bind.FormPlace.ObjectPlace;
import dev.isoform.bind.FormPlace.OmittedPlace;
import dev.isoform.bind.FormPlace.RowsPlace;
import dev.isoform.bind.FormPlace.SubtypePlace;
import dev.isoform.bind.FormPlace.UnfitPlace;
import dev.isoform.hydrate.internal.context.ProblemMessages;
import dev.isoform.internal.compile.rule.Rule;
import dev.isoform.internal.compile.rule.RuleText;
import dev.isoform.model.DataObject;
import dev.isoform.model.Element;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.model.RepeatElement;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the schema and the default form of a class. */
final class Derivation {
    /**
     * Where the walk is.
     *
     * @param segment the segment that gets the objects
     * @param owner the object whose property the place is; null in a row that is no object
     * @param optional the nearest object in the form or row that may be absent, or null
     */
    private record Holder(
            String segment,
            @Nullable ObjectPlace owner,
            @Nullable ObjectPlace optional) {}

    private final FormPlace root;
    private final String name;
    private final boolean joined;
    private final Map<String, Map<String, DataObject>> segments = new LinkedHashMap<>();
    private final List<Element> elements;

    /** @throws IllegalStateException if a property has no input */
    Derivation(FormPlace root, Layout.Choices choices) {
        this.root = root;
        this.name = choices.name();
        this.joined = choices.joined();
        this.elements = new ArrayList<>(elements(root, new Holder(name, null, null)));
        if (root.fieldPaths().isEmpty() && choices.leftOut().isEmpty()) {
            throw new IllegalStateException(root.source().heldType().toCanonical() + " has no property that a form may"
                    + " write; give it setters or a @JsonCreator, or put @JsonProperty on its fields");
        }
        elements.add(Element.button("submit"));
    }

    Schema schema() {
        return Schema.of()
                .withSegments(segments.entrySet().stream()
                        .map(own -> Segment.of(own.getKey())
                                .withObjects(List.copyOf(own.getValue().values())))
                        .toList());
    }

    Form form() {
        return Form.of(name)
                .withUseSegment(name)
                .withLabels(
                        root instanceof FieldPlace
                                ? Labels.of(ProblemMessages.label(name))
                                : DerivedControls.labels(root))
                .withElements(elements);
    }

    /** Returns the elements for a place, and puts its objects into the schema. */
    private List<Element> elements(FormPlace place, Holder holder) {
        if (place instanceof UnfitPlace unfit) {
            throw new IllegalStateException(unfit.explanation());
        }
        if (place instanceof FieldPlace field) {
            add(holder.segment, DerivedControls.object(field, BrowserRules.of(field, holder.owner, holder.optional)));
            return List.of(field(place.path()));
        }
        if (place instanceof RowsPlace rows) {
            return List.of(repeat(rows, holder));
        }
        if (place instanceof ObjectPlace object) {
            open(place, object.segment(), holder);
            boolean optional = !place.path().isEmpty() && place.isOptional();
            Holder inside = new Holder(object.segment(), object, optional ? object : holder.optional);
            return section(
                    place,
                    object.inner().stream()
                            .flatMap(own -> elements(own, inside).stream())
                            .toList());
        }
        if (place instanceof SubtypePlace choice) {
            open(place, choice.segment(), holder);
            return section(place, kinds(choice, holder));
        }
        if (place instanceof OmittedPlace omitted && omitted.viewable()) {
            FieldPlace field = new FieldPlace(place.source(), place.path(), true);
            add(holder.segment, DerivedControls.object(field, List.of()).withRoles("*:view"));
        }
        return List.of();
    }

    private void open(FormPlace place, String segment, Holder holder) {
        segments.computeIfAbsent(segment, key -> new LinkedHashMap<>());
        if (!joined && !place.path().isEmpty()) {
            add(holder.segment, DataObject.of(place.formName()).withSegment(segment));
        }
    }

    private void add(String segment, DataObject object) {
        segments.computeIfAbsent(segment, key -> new LinkedHashMap<>()).putIfAbsent(object.name(), object);
    }

    private static Element field(String path) {
        return Element.field("x").withObject(path);
    }

    /** A form, a row and the value of a map's row need no heading of their own. */
    private static List<Element> section(FormPlace object, List<Element> inner) {
        return inner.isEmpty() || object.property().name().isEmpty()
                ? inner
                : List.of(Element.section()
                        .withLabels(DerivedControls.labels(object))
                        .withElements(inner));
    }

    /** The choice, and then each input once, shown for the kinds that have it. */
    private List<Element> kinds(SubtypePlace choice, Holder holder) {
        String selector = choice.selector();
        Map<String, List<Element>> byPath = new LinkedHashMap<>();
        Map<String, List<String>> shownFor = new HashMap<>();
        choice.kinds().forEach((id, kind) -> {
            ObjectPlace optional = selector != null ? null : choice.isOptional() ? kind : holder.optional;
            for (FormPlace member : kind.inner()) {
                List<Element> own = elements(member, new Holder(choice.segment(), kind, optional));
                if (!own.isEmpty()) {
                    byPath.putIfAbsent(member.path(), own);
                    shownFor.computeIfAbsent(member.path(), key -> new ArrayList<>())
                            .add(id);
                }
            }
        });
        List<Element> all = new ArrayList<>();
        if (selector != null) {
            add(choice.segment(), DerivedControls.selector(choice, selector, holder.optional == null));
            all.add(field(selector));
        }
        byPath.forEach((path, own) -> {
            String when = selector == null ? null : isOneOf(selector, shownFor.getOrDefault(path, List.of()));
            own.forEach(element -> all.add(element.withWhen(when)));
        });
        return all;
    }

    private static String isOneOf(String path, List<String> values) {
        String field =
                Stream.of(path.split("\\.")).map(step -> "`" + step + "`").collect(Collectors.joining("."));
        return values.stream()
                .map(value -> "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'")
                .collect(Collectors.joining(", ", field + " in [", "]"));
    }

    private Element repeat(RowsPlace place, Holder holder) {
        Holder row = new Holder(place.segment(), null, null);
        segments.computeIfAbsent(place.segment(), key -> new LinkedHashMap<>());
        RepeatElement repeat = Element.repeat(place.path(), place.segment())
                .withLabels(DerivedControls.labels(place))
                .withDistinct(
                        place.key() == null ? List.of() : List.of(place.key().path()))
                .withElements(place.inner().stream()
                        .flatMap(own -> elements(own, row).stream())
                        .toList());
        for (Rule rule : RuleText.parse(place.property().rules())) {
            List<Integer> counts = rule.parameters().stream()
                    .filter(parameter -> parameter.matches("\\d{1,9}"))
                    .map(Integer::valueOf)
                    .toList();
            String name = counts.size() == rule.parameters().size() ? rule.name() : "";
            // An object that may be absent needs no rows while it is.
            if (Set.of("required", "min", "size", "between").contains(name) && holder.optional == null) {
                repeat = repeat.withMin(Math.max(repeat.min(), counts.isEmpty() ? 1 : counts.get(0)));
            }
            if (Set.of("max", "size", "between").contains(name) && counts.get(counts.size() - 1) > 0) {
                repeat = repeat.withMax(counts.get(counts.size() - 1));
            }
        }
        return repeat;
    }
}
