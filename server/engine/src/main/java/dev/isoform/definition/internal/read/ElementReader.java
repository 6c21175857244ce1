package dev.isoform.definition.internal.read;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.model.ButtonElement;
import dev.isoform.model.ContainerElement;
import dev.isoform.model.Element;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Presentation;
import dev.isoform.model.RepeatElement;
import dev.isoform.model.TextElement;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the elements of a form, or of one repeat: the range within which a name must be unique. */
final class ElementReader {
    static final Map<Element.Type, MappingKeys<Element>> SHAPES = new EnumMap<>(Element.Type.class);

    static {
        for (Element.Type type : Element.Type.values()) {
            SHAPES.put(type, ownKeys(type, commonKeys(new MappingKeys<>(article(type)))));
        }
    }

    private final UniqueNames names = new UniqueNames("element name");
    private final UniqueNames ids;

    ElementReader() {
        this(new UniqueNames("id"));
    }

    private ElementReader(UniqueNames ids) {
        this.ids = ids;
    }

    private static String article(Element.Type type) {
        return switch (type) {
            case HTML -> "an html element";
            case STATIC -> "a static element";
            default -> "a " + type.key();
        };
    }

    private static MappingKeys<Element> commonKeys(MappingKeys<Element> shape) {
        return shape.own("type")
                .key("name", (element, value) -> element.withName(value.name()))
                .key("id", (element, value) -> element.withId(value.name()))
                .key(
                        "memberOf",
                        (element, value) ->
                                element.withMemberOf(Stream.concat(element.memberOf().stream(), value.texts().stream())
                                        .toList()))
                .nullableKey("labels", (element, value) -> element.withLabels(CommonReader.labels(value)))
                .key(
                        "enabled",
                        (element, value) -> value.condition() == null
                                ? element.withEnabled(value.flag())
                                : element.withEnabledWhen(value.condition()))
                .key("readonly", Value::flag, Element::withReadonly)
                .key("display", Value::flag, Element::withDisplay)
                .key("show", (element, value) -> element.withShow(CommonReader.show(value)))
                .key("when", Value::text, Element::withWhen);
    }

    private static MappingKeys<Element> ownKeys(Element.Type type, MappingKeys<Element> shape) {
        return switch (type) {
            case FIELD ->
                shape.own("object")
                        .key("default", (field, value) -> ((FieldElement) field).withDefault(value.json()))
                        .key("initial", (field, value) -> ((FieldElement) field).withInitial(value.text()))
                        .key("prefill", (field, value) -> ((FieldElement) field).withPrefill(value.flag()))
                        .key("compute", (field, value) -> ((FieldElement) field).withCompute(value.text()))
                        .key("recompute", (field, value) -> ((FieldElement) field).withRecomputeAlways(isAlways(value)))
                        .key(
                                "triggers",
                                (field, value) -> ((FieldElement) field).withTriggers(TriggerReader.triggers(value)));
            case SECTION, CELL, STEP ->
                shape.own("elements")
                        .key(
                                "order",
                                (container, value) -> ((ContainerElement) container).withRandomOrder(value.isRandom()));
            case REPEAT ->
                shape.own("name", "elements")
                        .key("segment", (repeat, value) -> ((RepeatElement) repeat).withSegment(value.text()))
                        .key("formerly", (repeat, value) -> ((RepeatElement) repeat).withFormerly(value.texts()))
                        .key("min", (repeat, value) -> ((RepeatElement) repeat).withMin(value.integer()))
                        .key("max", (repeat, value) -> ((RepeatElement) repeat).withMax(value.integer()))
                        .key("distinct", (repeat, value) -> ((RepeatElement) repeat).withDistinct(value.texts()))
                        .key("roles", (repeat, value) -> ((RepeatElement) repeat).withRoles(CommonReader.roles(value)))
                        .key(
                                "checks",
                                (repeat, value) -> ((RepeatElement) repeat).withChecks(CommonReader.checks(value)));
            case STATIC, HTML ->
                shape.key("value", (text, value) -> ((TextElement) text).withValue(value.text()))
                        .key("html", (text, value) -> ((TextElement) text).withHtml(value.flag()))
                        .key("translate", (text, value) -> ((TextElement) text).withTranslate(value.flag()));
            case BUTTON ->
                shape.key("function", (button, value) -> ((ButtonElement) button).withFunction(value.text()));
            case CAPTCHA -> shape;
        };
    }

    private static String lastStep(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    private static boolean isAlways(Value recompute) {
        if (!List.of("always", "changed").contains(recompute.text())) {
            throw recompute.expected("always or changed");
        }
        return recompute.text().equals("always");
    }

    /** The elements of a container, or with no parent, of the form. */
    List<Element> elements(Value list, Element.@Nullable Type parent) {
        return list.each(item -> placed(item, parent)).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** In place of a container that may not stand here come its contents, so that nothing else is reported missing. */
    private List<Element> placed(Value item, Element.@Nullable Type parent) {
        if (item.isList()) {
            throw item.expected("an object's name or a mapping");
        }
        Element element = item.isScalar() ? item.mark(Element.field(item.text())) : spelledOut(item);
        if (element == null) {
            return List.of();
        }
        if (parent == null || parent.holds(element.type())) {
            return List.of(element);
        }
        item.error(article(element.type()) + " cannot stand in " + article(parent)
                + "; move it out, or list its elements here");
        return element.type() == Element.Type.REPEAT
                ? List.of()
                : element.elements().stream()
                        .filter(child -> parent.holds(child.type()))
                        .toList();
    }

    private @Nullable Element spelledOut(Value item) {
        Element.Type type = type(item);
        if (type == null) {
            return null;
        }
        Element bare = bare(type, item);
        Element start =
                bare != null ? bare : type == Element.Type.FIELD ? Element.field("?") : Element.repeat("?", "?");
        if (type.isContainer()) {
            ElementReader inner = type == Element.Type.REPEAT ? new ElementReader(ids) : this;
            start = start.withElements(item.optional("elements", List.of(), list -> inner.elements(list, type)));
        }
        Element element = Objects.requireNonNull(SHAPES.get(type)).read(item, start);
        if (bare == null) {
            return null;
        }
        if (element.name() != null) {
            names.claim(element.name(), item, "name");
        }
        if (element.id() != null) {
            ids.claim(element.id(), item, "id");
        }
        return element;
    }

    /** After reporting a misspelled type, it goes on with the one that was meant. */
    private static Element.@Nullable Type type(Value item) {
        List<String> types =
                Arrays.stream(Element.Type.values()).map(Element.Type::key).toList();
        Value given = item.get("type");
        if (given == null) {
            if (item.get("object") == null
                    && Suggestions.nearest("object", item.mapping().entries().keySet()) == null) {
                item.error("an element needs the key \"object\", or a \"type\": " + String.join(", ", types));
                return null;
            }
            return Element.Type.FIELD;
        }
        Element.Type type = given.attempt(word -> {
            if (!types.contains(word.text()) && Presentation.types().contains(word.text())) {
                throw new IllegalArgumentException("unknown element type \"" + word.text() + "\"; that is an object's"
                        + " \"presentation\" in the schema, and an element is one of " + String.join(", ", types));
            }
            return Element.Type.parse(word.text());
        });
        String meant = type == null && given.isScalar() ? Suggestions.nearest(given.text(), types) : null;
        return meant == null ? type : Element.Type.parse(meant);
    }

    private static @Nullable Element bare(Element.Type type, Value item) {
        return switch (type) {
            case FIELD -> item.required("a field", "object", object -> Element.field(object.text()));
            case REPEAT ->
                item.required("a repeat", "name", name -> Element.repeat(name.text(), lastStep(name.text())));
            case SECTION -> Element.section();
            case CELL -> Element.cell();
            case STEP -> Element.step();
            case STATIC -> Element.text("");
            case HTML -> Element.html("");
            case BUTTON -> Element.button("button");
            case CAPTCHA -> Element.captcha();
        };
    }
}
