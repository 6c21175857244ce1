package dev.isoform.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThemeTest {
    private final Definitions definitions = Sample.define("""
            {name: name, labels: Name, validation: required},
            {name: stars, labels: {heading: Stars, help: One to five}, presentation: range}
            """, "name, stars");

    @Test
    void anApplicationAddsAThemeAndReplacesAWidget() {
        Theme house = Theme.plain()
                .named("house")
                .withStylesheet("/css/house.css")
                .withClasses("input", "house-input {error?house-wrong}")
                .withTemplate("range", """
                        <div part="field" class="house-dial">
                          <label part="label"/>
                          <span>Poor</span><input part="range"/><span>Great</span>
                          <include template="notes"/>
                        </div>""");
        Isoform isoform = Isoform.builder()
                .definitions(definitions)
                .theme(house)
                .defaultTheme("house")
                .build();

        Sample sample = new Sample(isoform.plan("sample"));
        Element form = sample.posted(Map.of("stars", "4"));
        assertThat(form.expectFirst("[name=name]").classNames()).contains("house-input", "house-wrong");
        assertThat(form.select(".house-dial > *").eachText()).containsExactly("Stars", "Poor", "Great", "One to five");
        assertThat(form.expectFirst(".house-dial > [type=range][name=stars]").val())
                .isEqualTo("4");
        assertThat(sample.plan().json()).contains("/css/house.css", "house-dial");
        assertThat(isoform.plan("sample", Caller.guest().withTheme("plain")).html())
                .doesNotContain("house");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            rnage;   <div/>;                                unknown widget "rnage"
            range;   <div>;                                 line 1 is not well-formed XHTML
            range;   <div part="lable"/>;                   did you mean "label"
            range;   <div>{haeding}</div>;                  did you mean "heading"
            range;   <div>{heading</div>;                   a brace is never closed
            range;   <div>a<b/></div>;                      holds both text and elements
            range;   <div each="option"/>;                  unknown list "option"
            range;   <div style="color: red"/>;             Content-Security-Policy
            range;   <div onclick="go()"/>;                 Content-Security-Policy
            range;   <div/><div/>;                          exactly one outermost element
            range;   <div part="elements"/>;                only a container
            section; <div/>;                                only a container
            notes;   <include template="notes"/>;           includes itself
            notes;   <include template="nothing"/>;         unknown template "nothing"
            """)
    void aFaultyTemplateIsRefusedWithItsCause(String widget, String markup, String cause) {
        Theme theme = Theme.plain().named("mine").withTemplate(widget, markup);

        assertThatThrownBy(() -> Isoform.builder()
                        .definitions(definitions)
                        .theme(theme)
                        .defaultTheme("mine")
                        .build())
                .hasMessageContainingAll("theme \"mine\"", cause);
    }

    @Test
    void classesForAnUnknownPartAreRefused() {
        Theme theme = Theme.bootstrap5().withClasses("inptu", "wide");

        assertThatThrownBy(() ->
                        Isoform.builder().definitions(definitions).theme(theme).build())
                .hasMessageContaining("unknown part \"inptu\"; did you mean \"input\"?");
    }

    @Test
    void aThemesNameFitsIntoAnAddress() {
        assertThatThrownBy(() -> Theme.plain().named("my theme")).hasMessageContaining("not \"my theme\"");
    }
}
