package dev.isoform.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.captcha.Captcha;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Rendering;
import dev.isoform.model.Option;
import dev.isoform.spi.Caller;
import dev.isoform.theme.Sample.InEachTheme;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** What the server writes for repeats, steps, conditions and remote lists, as it answers posts without scripts. */
class DynamicHtmlTest {
    private static Sample repeat(String theme) {
        return Sample.of(theme, "{name: x}", """
                {type: repeat, name: rows, segment: row, min: 1, max: 3, labels: {before: Line}, elements: [item]}
                """);
    }

    private static Sample steps(String theme) {
        return Sample.of(theme, "{name: a, validation: required}, {name: b}, {name: c}", """
                {type: step, labels: One, elements: [a]},
                {type: step, labels: Two, when: "a == 'long'", elements: [b]},
                {type: step, labels: Three, elements: [c]}
                """);
    }

    private static List<String> actions(Element form) {
        return form.select("button:not([hidden], [disabled], .iso-noscript)").eachAttr("value");
    }

    private static List<String> items(Element form) {
        return form.select("[name$=.item]").stream().map(Element::val).toList();
    }

    @InEachTheme
    void rowsOfferOnlyWhatCanBeDone(String theme) {
        Element full = repeat(theme).posted(Map.of("rows.0.item", "a", "rows.1.item", "b", "_action", "add:rows"));

        assertThat(actions(repeat(theme).fresh())).containsExactly("add:rows", "submit");
        assertThat(String.join(" ", actions(full)))
                .isEqualTo(
                        "down:rows.0 remove:rows.0 up:rows.1 down:rows.1 remove:rows.1 up:rows.2 remove:rows.2 submit");
        assertThat(full.select(".iso-row-title").eachText()).containsExactly("Line 1", "Line 2", "Line 3");
        assertThat(full.select("[autofocus]").eachAttr("name")).containsExactly("rows.2.item");
        assertThat(full.select("[aria-invalid]")).isEmpty();
    }

    @InEachTheme
    void rowButtonsMoveAndRemoveValuesAndIgnoreNonsense(String theme) {
        Map<String, List<String>> expected = Map.of(
                "up:rows.1", List.of("b", "a"),
                "down:rows.0", List.of("b", "a"),
                "remove:rows.0", List.of("b"),
                "up:rows.0", List.of("a", "b"),
                "remove:rows.9", List.of("a", "b"),
                "remove:rows.x", List.of("a", "b"),
                "remove:", List.of("a", "b"),
                "add:nothing", List.of("a", "b"));
        Sample sample = repeat(theme);
        expected.forEach((action, values) -> assertThat(
                        items(sample.posted(Map.of("rows.0.item", "a", "rows.1.item", "b", "_action", action))))
                .as(action)
                .isEqualTo(values));
    }

    @InEachTheme
    void theSummaryNamesAnErrorsRow(String theme) {
        Element form = repeat(theme).posted(Map.of("rows.0.item", "a", "rows.1.item", ""));

        assertThat(form.select("[role=alert] a").eachText()).containsExactly("Line 2: Item is required.");
    }

    @InEachTheme
    void aStepIsCheckedBeforeItIsLeft(String theme) {
        Element form = steps(theme).posted(Map.of("_step", "0", "_action", "next"));

        assertThat(form.select("section:not([hidden]) [aria-invalid]").eachAttr("name"))
                .containsExactly("a");
        assertThat(actions(form)).containsExactly("next");
    }

    @InEachTheme
    void progressLeavesOutASkippedStep(String theme) {
        Element skipped = steps(theme).posted(Map.of("a", "short", "_step", "0", "_action", "next"));
        Element whole = steps(theme).posted(Map.of("a", "long", "_step", "0", "_action", "next"));

        assertThat(skipped.select("ol > li").eachText()).containsExactly("One", "Three");
        assertThat(skipped.select("[aria-current=step], .iso-position p, [autofocus] > h2")
                        .eachText())
                .containsExactly("Three", "Step 2 of 2", "Three");
        assertThat(actions(skipped)).containsExactlyInAnyOrder("back", "submit");
        assertThat(whole.select("[aria-current=step], .iso-position p").eachText())
                .containsExactly("Two", "Step 2 of 3");
    }

    @InEachTheme
    void anErrorOpensItsStep(String theme) {
        Element form = steps(theme).posted(Map.of("c", "kept", "_step", "2", "_action", "submit"));

        assertThat(form.select("section:not([hidden]) > h2").eachText()).containsExactly("One");
        assertThat(form.expectFirst("[name=c]").val()).isEqualTo("kept");
    }

    @InEachTheme
    void aStepThatAsksForAPasswordIsShownAgainWithTheLast(String theme) {
        Element form = Sample.of(theme, "{name: a, presentation: password}, {name: b}, {name: c}", """
                        {type: step, labels: One, elements: [a]}, {type: step, labels: Two, elements: [b]},
                        {type: step, labels: Three, elements: [c]}
                        """)
                .posted(Map.of("_step", "1", "_action", "next"));

        assertThat(form.select("section:not([hidden]) > h2").eachText()).containsExactly("One", "Three");
        assertThat(form.select(".iso-again")).hasSize(1);
    }

    @InEachTheme
    void aPageForReadingShowsEveryStepThatAppliesAndNoButton(String theme) {
        Element form = Sample.parse(steps(theme)
                .plan()
                .html(Rendering.create()
                        .withInput(Input.of(Map.of()).withStored(Map.of("a", "short")))
                        .asReadOnly()));

        assertThat(form.select("section:not([hidden]) > h2").eachText()).containsExactly("One", "Three");
        assertThat(form.select("button, ol, input:not([readonly])")).isEmpty();
    }

    @InEachTheme
    void onlyANewRecordAsksForTheCaptcha(String theme) {
        Sample sample = Sample.of(theme, "{name: x}", "x, {type: captcha}");
        Element asked = Sample.parse(
                sample.plan().html(Rendering.create().withCaptcha(new Captcha.Challenge("t1", "One and one?"))));

        assertThat(Sample.description(asked.expectFirst("[name=_captcha]"))).containsExactly("One and one?");
        assertThat(asked.expectFirst("[name=_captcha_token]").val()).isEqualTo("t1");
        assertThat(sample.stored(Map.of("x", "a")).select("[name^=_captcha]")).isEmpty();
    }

    @InEachTheme
    void rowsThatARoleHasHiddenAndASectionThatItLeavesEmptyAreNotSeen(String theme) {
        Definitions definitions = Definitions.parse("sample.yaml", """
                useSegment: main
                segments:
                  - {name: main, objects: [{name: secret, roles: "admin:write"}]}
                  - {name: row, roles: "*:hide", objects: [{name: item}]}
                elements:
                  - {type: repeat, name: rows, segment: row, labels: Rows, elements: [item]}
                  - {type: section, labels: For admins, elements: [secret]}
                """);
        Element form = new Sample(
                        Isoform.of(definitions).plan("sample", Caller.guest().withTheme(theme)))
                .stored(Map.of("rows", List.of(Map.of("item", "a"))));

        assertThat(items(form)).containsExactly("a");
        form.select("[hidden]").remove();
        assertThat(form.text()).isEqualTo("Submit");
    }

    @InEachTheme
    void updatingShowsWhatTheAnswersRevealAndChecksNothing(String theme) {
        Sample sample = Sample.of(
                theme, "{name: a, presentation: checkbox}, {name: b, validation: required}", "a, {object: b, when: a}");
        Element updated = sample.posted(Map.of("a", "true", "_action", "refresh"));

        assertThat(sample.fresh().select("[hidden] [name=b], button[value=refresh]"))
                .hasSize(2);
        assertThat(updated.select("[hidden] [name=b], [aria-invalid]")).isEmpty();
    }

    @InEachTheme
    void aRemoteListIsSearched(String theme) {
        Sample sample = new Sample(Isoform.builder()
                .definitions(Sample.define(
                        "{name: x, presentation: select, population: {source: remote, query: q, search: true}}", "x"))
                .options("q", query -> List.of(Option.of("Lima", "li"), Option.of("Oslo", "os")))
                .build()
                .plan("sample", Caller.guest().withTheme(theme)));
        Element found = sample.posted(Map.of("_search.x", "Os", "_action", "refresh"));
        Element none = sample.posted(Map.of("_search.x", "zz", "_action", "refresh"));

        assertThat(found.select("option").eachText()).containsExactly("Choose…", "Oslo");
        assertThat(found.expectFirst("[type=search]").val()).isEqualTo("Os");
        assertThat(none.expectFirst(".iso-matches").text()).isEqualTo("Nothing matches your search.");
    }
}
