package dev.isoform.model;

import static dev.isoform.model.Element.cell;
import static dev.isoform.model.Element.field;
import static dev.isoform.model.Element.repeat;
import static dev.isoform.model.Element.section;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class TransformsTest {
    private final Form form = Form.of(
                    "f",
                    field("a"),
                    section(cell(field("b"), field("billing.city")).withId("pair"))
                            .withName("box"),
                    repeat("rows", "row", field("a"), field("price")))
            .withUseSegment("s");

    private final Schema schema = Schema.of(Segment.of(
            "s",
            DataObject.of("size")
                    .withRules("required")
                    .withPopulation(Population.of(List.of(
                            Option.parse("Small:s"),
                            Option.group("Big", List.of(Option.parse("Large:l"), Option.of("Huge", 9))))))));

    private static String outline(List<Element> elements) {
        return elements.stream()
                .map(element -> element instanceof FieldElement field
                        ? field.object()
                        : "(" + outline(element.elements()) + ")")
                .collect(Collectors.joining(" "));
    }

    private static void assertOutline(Form changed, String expected) {
        assertThat(outline(changed.elements())).isEqualTo(expected);
    }

    private static void assertRefused(ThrowingCallable change, String message) {
        assertThatIllegalArgumentException().isThrownBy(change).withMessage(message);
    }

    @Test
    void anElementIsAddedAtAnyDepthAndTheOriginalStays() {
        assertOutline(form.add(field("x")), "a ((b billing.city)) (a price) x");
        assertOutline(form.addInto("#pair", field("x")), "a ((b billing.city x)) (a price)");
        assertOutline(form.addBefore("city", field("x")), "a ((b x billing.city)) (a price)");
        assertOutline(form.addAfter("rows.a", field("x")), "a ((b billing.city)) (a x price)");
        assertOutline(form, "a ((b billing.city)) (a price)");
    }

    @Test
    void anElementIsRemovedReplacedOrMoved() {
        assertOutline(form.remove("a"), "((b billing.city)) (a price)");
        assertOutline(form.remove("s.b"), "a ((billing.city)) (a price)");
        assertOutline(form.replace("box", field("x")), "a x (a price)");
        assertOutline(form.moveBefore("b", "a"), "b a ((billing.city)) (a price)");
        assertOutline(form.moveAfter("box", "rows"), "a (a price) ((b billing.city))");
        assertOutline(form.moveInto("a", "box"), "((b billing.city) a) (a price)");
    }

    @Test
    void anElementIsChangedInItsPlace() {
        Form changed =
                form.replace("box", box -> box.withHeading("Box")).replaceField("price", price -> price.withDefault(5));

        assertThat(changed.element("box")).isEqualTo(form.element("box").withLabels(Labels.of("Box")));
        assertThat(changed.element("rows").elements())
                .containsExactly(field("a"), field("price").withDefault(5));
    }

    @Test
    void aChangeThatCannotBeMadeSaysWhy() {
        assertRefused(() -> form.remove("prise"), "unknown element \"prise\"; did you mean \"price\"?");
        assertRefused(
                () -> form.add(field("b")).remove("b"),
                "2 elements of the form \"f\" match \"b\"; give the one you mean a name or an id");
        assertRefused(
                () -> form.moveInto("box", "#pair"), "\"box\" cannot move to \"#pair\", which would move with it");
        assertRefused(() -> form.addInto("box", Element.step()), "a section cannot hold a step");
        assertRefused(() -> form.addAfter("b", cell()), "a cell cannot hold a cell");
        assertRefused(() -> form.replaceField("box", box -> box), "\"box\" is not a field");
        assertRefused(
                () -> schema.withObject("s.sise", size -> size), "unknown object \"sise\"; did you mean \"size\"?");
        assertRefused(
                () -> Segment.of("s", DataObject.of("a"), DataObject.of("a")), "there are two objects named \"a\"");
        assertRefused(() -> DataObject.of("a").withDefault(Double.NaN), "NaN is not a finite number");
    }

    @Test
    void optionsLabelsAndRulesAreChangedThroughTheSchema() {
        Schema changed = schema.withObject(
                "s.size",
                size -> size.withHeading("Size")
                        .withValidation(size.validation().withRule("not_in:l"))
                        .withOptions(options -> options.withoutOption(9)
                                .withOption("l", large -> large.withEnabled(false))
                                .withOption(Option.parse("Tiny:t"))));

        assertThat(changed.segment("s").object("size"))
                .isEqualTo(DataObject.of("size")
                        .withLabels(Labels.of("Size"))
                        .withRules("required|not_in:l")
                        .withPopulation(Population.of(List.of(
                                Option.of("Small", "s"),
                                Option.group(
                                        "Big", List.of(Option.of("Large", "l").withEnabled(false))),
                                Option.of("Tiny", "t")))));
        assertThat(schema.segment("s").object("size").population().choices())
                .extracting(Option::label)
                .containsExactly("Small", "Large", "Huge");
    }

    @Test
    void aModelKeepsItsOwnCopyOfWhatItIsGiven() {
        List<Object> items = new ArrayList<>(List.of("a"));
        FieldElement field = field("a").withDefault(items);

        items.add(items);

        assertThat(field.defaultValue()).isEqualTo(List.of("a"));
        assertRefused(() -> field.withDefault(items), "a value is nested more than 32 deep, or holds itself");
    }
}
