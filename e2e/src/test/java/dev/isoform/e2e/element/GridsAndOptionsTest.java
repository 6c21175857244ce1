package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import dev.isoform.e2e.Axe;
import dev.isoform.e2e.BrowserTest;
import dev.isoform.e2e.Site;
import dev.isoform.engine.Isoform;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridsAndOptionsTest extends BrowserTest {
    private static final String SURVEY = """
            name: survey
            useSegment: survey
            segments:
              - name: survey
                objects:
                  - {name: food, validation: required, population: &scale ["Poor:0", "Fair:1", "Good:2"]}
                  - {name: service, population: *scale}
                  - {name: opens, presentation: time}
                  - closes
                  - name
                  - nick
                  - name: extras
                    presentation: checkbox
                    population: {other: true, list: [Bread, Salad, {label: None, exclusive: true}]}
                  - name: letter
                    presentation: radio
                    population: {order: random, list: [a, b, c, d, e, f, g, h, i, j, {label: k, image: "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>"}]}
              - {name: lines, objects: [item, {name: qty, presentation: "number|cols:2"}]}
            elements:
              - {type: section, labels: How was it?, show: "layout:grid", elements: [food, service]}
              - {type: static, when: food == 0, show: "purpose:warning", value: We are sorry.}
              - {type: section, labels: Hours, show: "layout:grid", elements: [{type: cell, labels: Monday, elements: [opens, closes]}]}
              - {type: repeat, name: lines, labels: Lines, min: 2, show: "layout:table", elements: [item, {object: qty, when: item != 'none'}]}
              - {type: section, order: random, elements: [name, {object: nick, initial: name}]}
              - extras
              - letter
            """;
    private static final String SIGNUP = """
            name: signup
            useSegment: signup
            segments: [{name: signup, objects: [{name: user, validation: free}]}]
            elements: [user]
            """;
    private static final Semaphore ANSWERS = new Semaphore(0);

    @AutoClose
    private static final Site SITE = Site.of(
            Isoform.builder()
                    .definitions(Site.definitions(SURVEY, SIGNUP))
                    .rule("free", "That name is taken.", call -> {
                        ANSWERS.acquireUninterruptibly();
                        return !"kim".equals(call.value());
                    })
                    .build(),
            options -> {});

    private Locator control(String name) {
        return page.locator("[name='" + name + "']");
    }

    private Locator option(String name, String value) {
        return page.locator("[name='" + name + "'][value='" + value + "']");
    }

    private Object order() {
        return page.locator("[name=letter], [name=name], [name=nick]")
                .evaluateAll("all => all.map(input => input.type == 'radio' ? input.value : input.name)");
    }

    private static double middle(BoundingBox box) {
        return box.x + box.width / 2;
    }

    @Test
    void aGridHasItsAnswersUnderItsHeaderAndTakesAClickAnywhereInACell() {
        open(SITE.url("/forms/survey"));
        BoundingBox header =
                page.locator(".iso-table-head span:text-is('Fair')").boundingBox();
        BoundingBox radio = option("service", "1").boundingBox();
        assertThat(Math.abs(middle(header) - middle(radio))).isLessThan(1);

        page.mouse().click(header.x + 3, radio.y);
        Locator row = page.getByRole(AriaRole.GROUP, new Page.GetByRoleOptions().setName("Service"));
        assertThat(row.getByRole(AriaRole.RADIO, new Locator.GetByRoleOptions().setName("Fair")))
                .isChecked();
        page.keyboard().press("ArrowRight");
        assertThat(option("service", "2")).isChecked();
    }

    @Test
    void aFieldThatIsNotDisplayedKeepsItsColumn() {
        open(SITE.url("/forms/survey"));
        control("lines.0.item").fill("none");
        assertThat(control("lines.0.qty")).isHidden();
        assertThat(control("lines.0.item").boundingBox().width)
                .isEqualTo(control("lines.1.item").boundingBox().width);
        assertThat(control("lines.1.item").boundingBox().y)
                .isEqualTo(control("lines.1.qty").boundingBox().y);
    }

    @ParameterizedTest
    @ValueSource(strings = {"theme=plain&locale=ar", "theme=bootstrap4", "theme=bootstrap5"})
    void itIsAccessibleWideAndStackedOnAPhone(String query) {
        open(SITE.url("/forms/survey?" + query));
        BoundingBox heading = page.locator("legend:text-is('Service')").boundingBox();
        assertThat(option("service", "0").boundingBox().y).isBetween(heading.y, heading.y + heading.height / 2);
        option("food", "0").check();
        option("extras", "other").check();
        page.locator("iso-form form").evaluate("form => form.requestSubmit()");
        page.locator(".iso-summary-list").waitFor();
        Axe.assertNoViolation(page);

        page.setViewportSize(320, 640);
        assertThat(page.locator(".iso-table-head:visible")).hasCount(0);
        assertThat(option("food", "1").boundingBox().y)
                .isGreaterThan(option("food", "0").boundingBox().y);
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(320);
        Axe.assertNoViolation(page);
    }

    @Test
    void aPictureMayComeFromAnotherOrigin() throws IOException {
        String picture = SITE.url("/isoform.svg");
        try (Site other = Site.of("{name: pick, useSegment: s, elements: [x], segments: [{name: s, objects: [{name: x,"
                + " presentation: radio, population: [{label: One, image: '" + picture + "'}]}]}]}")) {
            open(other.url("/forms/pick"));
            assertThat(page.locator("img").evaluate("image => image.decode().then(() => image.currentSrc)"))
                    .isEqualTo(picture);
        }
    }

    @Test
    void aNoticeAppearsInALiveRegionThatWasThereBefore() {
        open(SITE.url("/forms/survey"));
        Locator region = page.locator(".iso-elements > [aria-live]");
        assertThat(region).isEmpty();
        option("food", "0").check();
        assertThat(region).hasText("We are sorry.");
    }

    @Test
    void anExclusiveOptionAndTheOthersUntickEachOther() {
        open(SITE.url("/forms/survey"));
        option("extras", "Bread").check();
        option("extras", "other").check();
        assertThat(control("extras_other")).isVisible();
        option("extras", "None").check();
        assertThat(page.locator("[name=extras]:checked")).hasValue("None");
        assertThat(control("extras_other")).isHidden();
        option("extras", "Salad").check();
        assertThat(page.locator("[name=extras]:checked")).hasValue("Salad");
    }

    @Test
    void initialFollowsUntilThePersonEditsTheField() {
        open(SITE.url("/forms/survey"));
        control("name").fill("Kim");
        assertThat(control("nick")).hasValue("Kim");
        control("nick").fill("");
        control("name").fill("Lee");
        assertThat(control("nick")).hasValue("");
    }

    @Test
    void theScriptKeepsTheOrderThatTheServerDrewAndAnotherVisitHasAnother() {
        String written = page.navigate(SITE.url("/forms/survey")).text();
        awaitReady();
        Object first = order();
        assertThat(written)
                .containsSubsequence(((List<?>) first)
                        .stream().map(each -> "=\"" + each + "\"").toList());
        page.locator("iso-form").evaluate("form => form.setAttribute('locale', 'de')");
        assertThat(page.locator("form[lang=de]")).isVisible();
        assertThat(order()).isEqualTo(first);

        open(SITE.page(Site.SCRIPT + "<iso-form src='/api/forms/survey'></iso-form>"));
        Object second = order();
        open(SITE.url("/forms/survey"));
        assertThat(List.of(second, order())).anyMatch(later -> !later.equals(first));
    }

    @Test
    void withoutScriptsTheOrderStaysAndInitialAndOtherFollowAtEachPost() {
        page = newPage(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate(SITE.url("/forms/survey"));
        Object first = order();
        control("name").fill("Kim");
        option("food", "2").check();
        option("extras", "other").check();
        page.locator("button[value=refresh]").click();
        assertThat(control("nick")).hasValue("Kim");
        assertThat(order()).isEqualTo(first);

        control("name").fill("Lee");
        control("extras_other").fill("Olives");
        page.locator("button[value=submit]:visible").click();
        page.getByText("Thank you").waitFor();
        assertThat(Map.<String, Object>copyOf(SITE.lastRecord("survey").data()))
                .containsEntry("nick", "Lee")
                .containsEntry("extras_other", "Olives");
    }

    @Test
    void aServerRuleRunsWhenTypingPausesAndSaysThatItIsWaiting() {
        open(SITE.url("/forms/signup"));
        control("user").pressSequentially("kim");
        assertThat(page.getByText("Checking…")).hasCount(1);
        ANSWERS.release(1000);
        assertThat(page.locator(".iso-error")).hasText("That name is taken.");
        assertThat(page.getByText("Checking…")).hasCount(0);
        assertThat(control("user")).isFocused();

        control("user").press("o");
        assertThat(page.locator(".iso-error")).hasCount(0);
    }
}
