package dev.isoform.theme;

import static dev.isoform.theme.Sample.description;
import static dev.isoform.theme.Sample.label;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.theme.Sample.InEachTheme;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

class LabelsTest {
    private static final String NASTY = "\"'><i>&amp;</textarea></option>{id}";

    /** Each label is its own name inside an {@code <i>}. */
    private static String labels(boolean html, String... kinds) {
        return Stream.of(kinds)
                .map(kind -> kind + ": <i>" + kind + "</i>, " + kind + ".html: " + html)
                .collect(Collectors.joining(", ", "labels: {", "}"));
    }

    @InEachTheme
    void aLabelIsMarkupOnlyByItsFlag(String theme) {
        String[] kinds = {"heading", "before", "after", "error", "help"};
        for (String widget : List.of("text", "select", "checkbox", "radio, population: {list: [A]}")) {
            String keys = ", validation: required, presentation: " + widget;
            Element flagged = Sample.field(theme, labels(true, kinds) + keys).posted(Map.of());
            Element plain = Sample.field(theme, labels(false, kinds) + keys).posted(Map.of());

            assertThat(flagged.select("i").eachText()).as(widget).containsExactlyInAnyOrder(kinds);
            assertThat(plain.select("i")).isEmpty();
            assertThat(kinds).allMatch(kind -> plain.text().contains("<i>" + kind + "</i>"));
        }
    }

    @InEachTheme
    void theMaskAndALoneCheckboxsCaptionCanBeMarkup(String theme) {
        Element masked = Sample.field(theme, labels(true, "mask") + ", roles: \"*:mask\"")
                .fresh();
        Element tick = Sample.field(theme, labels(true, "inner") + ", presentation: checkbox")
                .fresh();

        assertThat(masked.select("output > i").eachText()).containsExactly("mask");
        assertThat(label(masked.expectFirst("output")).text()).isEqualTo("X");
        assertThat(label(tick.expectFirst("[name=x]")).select("i").eachText()).containsExactly("inner");
    }

    @InEachTheme
    void whereOnlyTextFitsMarkupGivesItsWords(String theme) {
        String keys = "labels: {inner: \"<b>Fish</b> &amp; chips&#x21;\", inner.html: true}";

        assertThat(Sample.field(theme, keys).fresh().expectFirst("[name=x]").attr("placeholder"))
                .isEqualTo("Fish & chips!");
        assertThat(Sample.field(theme, keys + ", presentation: select, population: {list: [A]}")
                        .fresh()
                        .select("option")
                        .eachText())
                .containsExactly("Fish & chips!", "A");
    }

    @InEachTheme
    void theSummaryHoldsOnlyTheWordsOfAnErrorLabel(String theme) {
        Element form = Sample.field(theme, labels(true, "error") + ", validation: required")
                .posted(Map.of());

        assertThat(form.expectFirst("[role=alert] a").html()).isEqualTo("error");
    }

    @InEachTheme
    void containersAndButtonsHaveFlagsToo(String theme) {
        String elements = """
                {type: section, %1$s, elements: [{type: cell, %1$s, elements: [x]}]},
                {type: static, %1$s, value: <i>static</i>, html: %3$s},
                {type: repeat, name: rows, segment: row, %1$s, elements: [item]},
                {type: button, function: submit, %2$s}
                """;
        for (boolean html : List.of(true, false)) {
            Element form = Sample.of(
                            theme,
                            "{name: x}",
                            elements.formatted(labels(html, "heading", "help"), labels(html, "inner"), html))
                    .fresh();

            assertThat(form.select("i")).hasSize(html ? 10 : 0);
        }
    }

    @InEachTheme
    void anHtmlElementIsWrittenAsItIs(String theme) {
        Element form = Sample.of(theme, "{name: x}", "x, {type: html, value: \"<hr><p>a</p>\"}")
                .fresh();

        assertThat(form.select("hr + p").eachText()).containsExactly("a");
    }

    @InEachTheme
    void valuesAndOptionsAreAlwaysText(String theme) {
        String quoted = "'" + NASTY.replace("'", "''") + "'";
        Element form = Sample.of(theme, """
                        {name: a, labels: {heading: %1$s}, validation: email}, {name: b, presentation: textarea},
                        {name: c, presentation: hidden},
                        {name: d, presentation: radio, population: {list: [{label: %1$s, value: %1$s, sidecar: %1$s}]}}
                        """.formatted(quoted), "a, b, c, d")
                .posted(Map.of("a", NASTY, "b", NASTY, "c", NASTY, "d", NASTY));

        assertThat(form.select("i")).isEmpty();
        assertThat(form.select("[name=a], [name=b], [name=c], [name=d][checked]"))
                .extracting(Element::val)
                .containsExactly(NASTY, NASTY, NASTY, NASTY);
        assertThat(label(form.expectFirst("[name=d]")).text()).isEqualTo(NASTY);
        assertThat(form.expectFirst("[role=alert] a").text()).contains(NASTY);
    }

    @InEachTheme
    void unitsHelpAndTheErrorDescribeTheirControl(String theme) {
        Sample sample = Sample.field(theme, """
                labels: {heading: Rent, before: €, after: a month, help: Without bills, error: Enter the rent},
                presentation: number, validation: required
                """);
        Element fresh = sample.fresh().expectFirst("[name=x]");
        Element wrong = sample.posted(Map.of("x", "lots")).expectFirst("[name=x]");

        assertThat(description(fresh)).containsExactly("€", "a month", "Without bills");
        assertThat(fresh.is("[required]:not([aria-invalid])")).isTrue();
        assertThat(description(wrong)).containsExactly("€", "a month", "Without bills", "Enter the rent");
        assertThat(wrong.is("[aria-invalid=true][value=lots]")).isTrue();
    }

    @InEachTheme
    void aControlWithNoHeadingIsStillNamed(String theme) {
        Element control = Sample.of(theme, "{name: postCode, labels: {heading: null}}", "postCode")
                .fresh()
                .expectFirst("[name=postCode]");

        assertThat(control.attr("aria-label")).isEqualTo("Post code");
    }

    @InEachTheme
    void theSummaryTakesTheFocusAndLinksToEachControl(String theme) {
        Element form = Sample.of(theme, """
                        {name: a, validation: required, labels: {error: No a}},
                        {name: b, presentation: radio, validation: required, labels: {error: No b},
                          population: {list: [{label: Off, enabled: false}, Open]}}
                        """, "a, b").posted(Map.of());
        Element summary = form.expectFirst("[role=alert]");

        assertThat(form.select("[autofocus]")).containsExactly(summary);
        assertThat(summary.text()).isEqualTo("There is a problem No a No b");
        assertThat(summary.select("a"))
                .extracting(link -> label(form.expectFirst(link.attr("href"))).text())
                .containsExactly("A", "Open");
    }
}
