package dev.isoform.engine;

import static dev.isoform.engine.Fixtures.form;
import static dev.isoform.engine.Fixtures.plan;
import static dev.isoform.engine.Fixtures.problems;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TablesTest {
    private static final String GRID = "{type: section, show: 'layout:grid', elements: [a, b]}";

    private static String html(String yaml, String... roles) {
        return plan(yaml, roles).html(Rendering.create());
    }

    private static List<String> header(String html) {
        int start = html.indexOf("iso-table-head");
        return Pattern.compile("<span[^>]*>([^<]*)</span>")
                .matcher(html.substring(start, html.indexOf("</div>", start)))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void theColumnsOfAGridAreTheCommonOptionsEvenIfTheirValuesDiffer() {
        String yaml =
                form("{name: a, population: ['Low:0', 'High:1']}, {name: b, population: ['Low:1', 'High:0']}", GRID);
        assertThat(problems(yaml)).isEmpty();
        assertThat(header(html(yaml))).containsExactly("Low", "High");
        assertThat(html(yaml)).doesNotContain("<select").containsPattern("(?s)(type=\"radio\".*){4}");
    }

    @Test
    void aFieldWithOtherOptionsIsReportedAndKeepsItsOwnLooks() {
        String yaml = form("{name: a, population: [Low, High]}, {name: b, population: [Red, Blue]}", GRID);
        assertThat(problems(yaml)).singleElement().asString().contains("\"b\" has other options than \"a\"");
        assertThat(html(yaml)).contains("<select");
    }

    @Test
    void aHeaderHasNothingThatTheRoleMayNotSee() {
        String masked = form("{name: a, roles: {'*': mask}, population: [Low, High]}, b", GRID);
        assertThat(plan(masked).json()).doesNotContain("Low");
        String table = form(
                "",
                "item, {name: cost, roles: {admin: write, '*': none}}, {name: code, presentation: hidden}, qty",
                "{type: repeat, name: rows, show: 'layout:table', elements: [item, {type: cell, elements: [cost, code, qty]}]}");
        assertThat(header(html(table))).containsExactly("Item", "Qty");
        assertThat(header(html(table, "admin"))).containsExactly("Item", "Cost", "Qty");
    }

    @Test
    void theColumnsOfAGridOfCellsAreTheirFields() {
        String yaml = form(
                "{name: a, labels: From}, {name: b, labels: To}, {name: c, labels: From}, {name: d, labels: To}",
                "{type: section, show: 'layout:grid', elements: [{type: cell, labels: Monday, elements: [a, b]},"
                        + " {type: cell, labels: Tuesday, elements: [c, d]}]}");
        assertThat(header(html(yaml))).containsExactly("From", "To");
    }

    @Test
    void aLayoutInTheWrongPlaceIsAnError() {
        assertThat(problems(form("a", "{object: a, show: 'layout:grid'}")))
                .singleElement()
                .asString()
                .contains("is for a section");
        assertThat(problems(form("a", "{type: section, show: 'layout:table', elements: [a]}")))
                .singleElement()
                .asString()
                .contains("is for a repeat");
        assertThat(problems(form("a, b", GRID))).singleElement().asString().contains("a grid needs cells");
    }

    @Test
    void onlyAPurposeOfItsOwnMakesATextANotice() {
        String text = form("a", "a, {type: static, value: Mind}");
        assertThat(html("show: 'purpose:danger'\n" + text)).doesNotContain("iso-callout");
        assertThat(html(text.replace("value: Mind", "value: Mind, show: 'purpose:danger'")))
                .contains("iso-callout iso-notice iso-danger");
    }
}
