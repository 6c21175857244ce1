package dev.isoform.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.theme.Sample.InEachTheme;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShowTest {
    private static final String OBJECTS = """
            {name: text, validation: required}, {name: half, presentation: "text|cols:6"},
            {name: select, presentation: select, population: {list: [A]}},
            {name: radio, presentation: radio, population: {list: [A, {label: B, show: "purpose:danger"}]}},
            {name: tick, presentation: checkbox}, {name: go, presentation: submit}
            """;

    private static Element inSection(String theme, String show, String elements) {
        return Sample.of(theme, OBJECTS, "{type: section, show: \"" + show + "\", elements: [" + elements + "]}")
                .posted(Map.of());
    }

    @InEachTheme
    void layoutsAreTheSameClassesInEveryTheme(String theme) {
        Map<String, String> expected = Map.of(
                "layout:horizontal:2:10", ".iso-horizontal.iso-head-2:not(.iso-narrow) > [name=text]",
                "layout:hor:3:6:12", ".iso-head-3.iso-cols-8 > [name=text]",
                "layout:inline", ".iso-inline > [name=text]",
                "layout:vertical:8", ".iso-cols-8 > [name=text]",
                "layout:vertical", ".iso-cols-6 > [name=half]",
                "check.layout:inline", ".iso-field:not(.iso-inline) > .iso-flow",
                "optionwidth:6:md-4", ".iso-columns.iso-xs-2.iso-md-3",
                "cellspacing:1:lg-5", ".iso-across.iso-xs-1.iso-lg-5 [name=select]",
                "invalid:oops", ".oops[name=text]",
                "hidden:gone", ".gone[hidden] [name=tick]");
        expected.forEach((show, selector) -> assertThat(inSection(
                                theme,
                                show,
                                "text, half, radio, {type: cell, elements: [select]}, {object: tick, display: false}")
                        .select(selector))
                .as(show)
                .hasSize(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            text;   size:small;                    .iso-small > .iso-input;  .form-control-sm;  .form-control-sm
            select; size:large;                    .iso-large > select;  .form-select-lg;  select.form-control-lg
            select; appearance:custom;             select.iso-input;  .form-select;  .custom-select
            tick;   appearance:switch;             .iso-switch[role=switch];  .form-switch > [role=switch];  .custom-switch > [role=switch]
            tick;   appearance:no-label;           label.iso-unseen;  label.iso-unseen;  label.iso-unseen
            radio;  appearance:toggle;             label.iso-primary;  .btn-check + .btn-outline-primary;  label.btn-outline-primary
            radio;  appearance:toggle;             label.iso-danger;  label.btn-outline-danger;  label.btn-outline-danger
            radio;  appearance:toggle|size:large;  .iso-large label.iso-danger;  .btn-outline-danger.btn-lg;  .btn-outline-danger.btn-lg
            go;     purpose:warning;               button.iso-warning;  .btn-warning;  .btn-warning
            go;     fill:outline|size:small;       .iso-primary.iso-outline.iso-small;  .btn-outline-primary.btn-sm;  .btn-outline-primary.btn-sm
            go;     button.purpose:link;           button.iso-link;  .btn-link;  .btn-link
            """)
    void eachThemeHasItsOwnClassesForLooks(String field, String show, String plain, String five, String four) {
        Map.of("plain", plain, "bootstrap5", five, "bootstrap4", four)
                .forEach((theme, selector) -> assertThat(
                                inSection(theme, show, field).select(selector))
                        .as(theme)
                        .hasSize(1));
    }

    @InEachTheme
    void anElementsOwnSettingBeatsItsContainers(String theme) {
        Element form = inSection(theme, "layout:horizontal", "text, {object: half, show: \"layout:vertical\"}");

        assertThat(form.select(".iso-horizontal > input").eachAttr("name")).containsExactly("text");
    }
}
