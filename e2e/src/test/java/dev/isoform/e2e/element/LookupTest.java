package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import dev.isoform.e2e.Site;
import dev.isoform.engine.Isoform;
import dev.isoform.model.Option;
import dev.isoform.spi.OptionSource;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What the element asks the server while a form is being filled in. */
class LookupTest extends ElementTest {
    @AutoClose
    private static final Site SITE = Site.of(
            Isoform.builder()
                    .definitions(Site.definitions("""
                            name: trip
                            useSegment: trip
                            segments:
                              - name: trip
                                objects:
                                  - {name: country, labels: Country, presentation: select, population: {list: [FR, DE, US]}}
                                  - {name: anywhere, labels: Anywhere, presentation: checkbox}
                                  - name: city
                                    labels: City
                                    presentation: select
                                    population: {source: remote, query: cities, parameters: [country], search: true}
                                  - {name: code, labels: Code, validation: "min:3|unused"}
                            elements: [country, anywhere, {object: city, when: "!anywhere && !empty(country)"}, code]
                            """))
                    .options("cities", LookupTest::cities)
                    .rule(
                            "unused",
                            "That code is in use.",
                            code -> !code.value().equals("used"))
                    .build(),
            options -> {});

    private static List<Option> cities(OptionSource.Query query) {
        return switch (String.valueOf(query.parameters().get("country"))) {
            case "FR" -> List.of(Option.of("Paris", "par"), Option.of("Lyon", "lys"));
            case "DE" -> List.of(Option.of("Bonn", "bnj"));
            case "US" ->
                IntStream.range(0, 5000)
                        .mapToObj(i -> Option.of("Town " + i, i))
                        .toList();
            default -> List.of();
        };
    }

    private Locator cities() {
        return control("city").locator("option:not([value=''])");
    }

    @Test
    void whenTheParentChangesTheChoiceIsClearedAndTheLastRequestWins() {
        embed(SITE, "trip", "");
        control("country").selectOption("FR");
        control("city").selectOption("lys");
        List<Route> lists = hold("/options/");

        control("country").selectOption("US");
        Route stale = await(lists, 1);
        assertThat(json("form.values.city ?? 'cleared'")).isEqualTo("'cleared'");
        control("country").selectOption("DE");
        answer(await(lists, 2));
        answer(stale);

        assertThat(cities()).hasText(new String[] {"Bonn"});
    }

    @Test
    void aReplyIsDroppedWhenTheParentChangedWhileTheListWasHidden() {
        embed(SITE, "trip", "");
        List<Route> lists = hold("/options/");
        control("country").selectOption("FR");
        Route stale = await(lists, 1);
        control("anywhere").check();
        control("country").selectOption("DE");
        answer(stale);
        page.unrouteAll();

        control("anywhere").uncheck();

        assertThat(cities()).hasText(new String[] {"Bonn"});
    }

    @Test
    void aLongListIsSearchedAndAnotherSearchKeepsTheChoice() {
        embed(SITE, "trip", "");
        control("country").selectOption("US");
        assertThat(page.locator(".iso-matches")).containsText("more choices");

        page.locator("[role=combobox]").fill("town 4321");
        assertThat(cities()).hasText(new String[] {"Town 4321"});
        page.locator("[role=option]").click();
        page.locator("[role=combobox]").fill("town 4999");
        assertThat(cities()).hasText(new String[] {"Town 4321", "Town 4999"});
        assertThat(page.locator("[role=option]:visible")).hasText(new String[] {"Town 4999"});
        page.keyboard().press("Escape");
        assertThat(heard("submit")).isEqualTo("[]");
        submitAndSucceed();

        assertThat(json("heard.at(-1).detail.data.city")).isEqualTo("4321");
    }

    @Test
    void aChoiceThatIsSetWithItsParentOrStoredGetsItsLabel() {
        embed(SITE, "trip", "");
        page.evaluate("form.values = {country: 'US', city: 4000}");
        assertThat(control("city").locator("option:checked")).hasText("Town 4000");
        submitAndSucceed();

        embed(SITE, "trip", "token=admin record=" + SITE.lastRecord("trip").id());

        assertThat(control("city").locator("option:checked")).hasText("Town 4000");
    }

    @Test
    void aListThatFailedIsAskedForAgainWhenItIsNeeded() {
        embed(SITE, "trip", "");
        page.route("**/options/**", Route::abort);
        control("country").selectOption("DE");
        page.waitForCondition(() -> !heard("error").equals("[]"));
        page.unrouteAll();

        control("city").focus();

        assertThat(cities()).hasText(new String[] {"Bonn"});
    }

    @Test
    void aServerRuleRunsWhenAFieldIsLeftAndOnlyIfTheOtherRulesPass() {
        embed(SITE, "trip", "");
        List<Route> checks = hold("/state");
        enter("code", "x");
        control("code").fill("used");
        assertThat(errorAt("code")).hasCount(0);

        control("code").blur();
        answer(await(checks, 1));

        assertThat(errorAt("code")).hasText("That code is in use.");
        assertThat(checks).hasSize(1);
    }

    @Test
    void aVerdictOnAnEarlierValueIsDropped() {
        embed(SITE, "trip", "");
        List<Route> checks = hold("/state");
        enter("code", "used");
        Route stale = await(checks, 1);

        control("code").fill("fresh");
        answer(stale);

        assertThat(errorAt("code")).hasCount(0);
        page.unrouteAll();
        submitAndSucceed();
        assertThat(SITE.lastRecord("trip").data()).isEqualTo(Map.of("anywhere", false, "code", "fresh"));
    }
}
