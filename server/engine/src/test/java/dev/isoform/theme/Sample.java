package dev.isoform.theme;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Rendering;
import dev.isoform.spi.Caller;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small form, and the HTML that the server writes for it. */
record Sample(Plan plan) {
    /** A test that is given the name of each built-in theme. */
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(strings = {"plain", "bootstrap5", "bootstrap4"})
    @interface InEachTheme {}

    /** The objects and the elements are the items of YAML flow lists. */
    static Definitions define(String objects, String elements) {
        return Definitions.parse("sample.yaml", """
                name: sample
                useSegment: main
                segments:
                  - {name: main, objects: [%s]}
                  - {name: row, objects: [{name: item, labels: Item, validation: required}]}
                elements: [%s]
                """.formatted(objects.replace('\n', ' '), elements.replace('\n', ' ')));
    }

    static Sample of(String theme, String objects, String elements) {
        return new Sample(Isoform.of(define(objects, elements))
                .plan("sample", Caller.guest().withTheme(theme)));
    }

    /** A form of one field, named {@code x}, whose object has these keys. */
    static Sample field(String theme, String keys) {
        return of(theme, "{name: x, " + keys + "}", "x");
    }

    Element fresh() {
        return parse(plan.html());
    }

    /** The page that answers a post without scripts, with the errors if the post was a submit. */
    Element posted(Map<String, Object> values) {
        Input input = Input.of(values).asHtmlPost();
        Rendering rendering = Rendering.create().withInput(input);
        return parse(plan.html(
                plan.submits(input) ? rendering.withErrors(plan.validate(input).errors()) : rendering));
    }

    Element stored(Map<String, Object> record) {
        return parse(plan.html(
                Rendering.create().withRecord("7").withInput(Input.of(Map.of()).withStored(record))));
    }

    static Element parse(String html) {
        return Jsoup.parseBodyFragment(html).expectFirst("iso-form");
    }

    /** The texts that a control's {@code aria-describedby} leads to. */
    static List<String> description(Element control) {
        return Arrays.stream(control.attr("aria-describedby").split(" ", -1))
                .map(id -> control.root().expectFirst("#" + id).text())
                .toList();
    }

    static Element label(Element control) {
        return control.root().expectFirst("label[for=" + control.id() + "]");
    }
}
