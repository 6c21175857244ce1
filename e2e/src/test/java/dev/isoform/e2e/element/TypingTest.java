package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import dev.isoform.e2e.Site;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What people do to controls, and what other form engines are known to get wrong about it. */
class TypingTest extends ElementTest {
    @AutoClose
    private static final Site SITE = Site.of("""
            name: typing
            useSegment: person
            segments:
              - name: person
                objects:
                  - {name: invoice, labels: Invoice, presentation: checkbox}
                  - {name: company, labels: Company, validation: required}
                  - {name: email, labels: Email, presentation: email, validation: email}
                  - {name: story, labels: Story, presentation: "textarea|rows:40"}
                  - {name: sequel, labels: Sequel}
                  - {name: price, labels: Price, presentation: number, validation: {minValue: 0, step: 0.01}}
                  - {name: initial, labels: Initial, validation: "max:1"}
                  - {name: day, labels: Day, presentation: date}
                  - {name: due, labels: Due, validation: "date_format:d/m/Y|after_or_equal:today"}
                  - {name: size, labels: Size, presentation: radio, population: {list: [S, M]}}
            elements:
              - invoice
              - {object: company, when: invoice}
              - email
              - story
              - {object: sequel, when: "story == 'the very end'"}
              - price
              - initial
              - day
              - due
              - size
            """, """
            name: falsy
            useSegment: answers
            segments:
              - name: answers
                objects:
                  - {name: count, labels: Count, presentation: number, validation: required}
                  - name: agreed
                    labels: Agreed
                    presentation: radio
                    validation: required
                    population: {list: [{label: "Yes", value: true}, {label: "No", value: false}]}
            elements: [count, agreed]
            """);

    @Test
    void aHiddenFieldKeepsItsTextButIsNeitherRequiredNorSent() {
        embed(SITE, "typing", "");
        assertThat(json("form.validate().valid")).isEqualTo("true");

        control("invoice").check();
        control("company").fill("Acme");
        control("invoice").uncheck();
        assertThat(control("company")).isHidden();
        control("invoice").check();
        assertThat(control("company")).hasValue("Acme");
        control("invoice").uncheck();
        submitAndSucceed();

        assertThat(SITE.lastRecord("typing").data()).isEqualTo(Map.of("invoice", false));
    }

    @Test
    void focusCaretAndScrollStayWhileAnotherFieldChanges() {
        embed(SITE, "typing", "");
        control("story").fill("the  end");
        page.evaluate("document.activeElement.setSelectionRange(4, 4)");
        page.keyboard().type("ver");
        page.evaluate("scrollTo(0, 60)");

        page.keyboard().type("y");

        assertThat(control("sequel")).isVisible();
        assertThat(json("[document.activeElement.name, document.activeElement.selectionStart, scrollY]"))
                .isEqualTo("['story',8,60]");
    }

    @Test
    void twoCopiesOfAFormShareNeitherValuesNorIds() {
        open(SITE.page(Site.SCRIPT + element("typing", "") + element("typing", "")));
        option("size", "S").first().check();

        page.locator("iso-form + iso-form")
                .getByText("M", new Locator.GetByTextOptions().setExact(true))
                .click();

        assertThat(json("[...document.querySelectorAll('iso-form')].map(each => each.values.size)"))
                .isEqualTo("['S','M']");
        assertThat(option("size", "S").first()).isChecked();
        assertThat(json("[...document.querySelectorAll('[id]')].filter(it => document.getElementById(it.id) != it)"))
                .isEqualTo("[]");
    }

    @Test
    void anErrorWaitsUntilTheFieldIsLeftAndGoesAsSoonAsItIsMended() {
        embed(SITE, "typing", "");
        control("email").pressSequentially("ada@");
        assertThat(page.locator("[aria-invalid], .iso-error")).hasCount(0);

        page.keyboard().press("Tab");
        assertThat(errorAt("email")).containsText("Email");
        assertThat(control("email")).hasAttribute("aria-invalid", "true");

        control("email").press("End");
        page.keyboard().type("example.org");
        assertThat(page.locator("[aria-invalid], .iso-error")).hasCount(0);
    }

    @Test
    void anErrorDoesNotMoveWhatIsBeingClicked() {
        embed(SITE, "typing", "");
        control("due").fill("soon");

        option("size", "S").click(new Locator.ClickOptions().setDelay(30));

        assertThat(option("size", "S")).isChecked();
        assertThat(errorAt("due")).isVisible();
    }

    @Test
    void zeroAndFalseAreAnswers() {
        embed(SITE, "falsy", "");
        control("count").fill("0");
        option("agreed", "false").check();
        submitAndSucceed();

        assertThat(SITE.lastRecord("falsy").data()).isEqualTo(Map.of("count", BigDecimal.ZERO, "agreed", false));
    }

    @Test
    void decimalsAreExactAndMayBeTypedWithAComma() {
        embed(SITE, "typing", "");
        for (int cents = 109; cents <= 116; cents++) {
            control("price").fill(BigDecimal.valueOf(cents, 2).toString());
            assertThat(json("form.validate().errors")).isEqualTo("[]");
        }
        control("price").clear();
        control("price").pressSequentially("2,1");
        assertThat(control("price")).hasValue("2,1");
        submitAndSucceed();

        assertThat(SITE.lastRecord("typing").data()).containsEntry("price", new BigDecimal("2.1"));
    }

    @Test
    void anEmojiCountsOnceAndTooLongATextIsRefusedRatherThanCut() {
        embed(SITE, "typing", "");
        enter("initial", "😀");
        assertThat(errorAt("initial")).hasCount(0);

        control("initial").focus();
        page.keyboard().insertText("pasted");

        assertThat(control("initial").inputValue()).hasSize("😀pasted".length());
        assertThat(errorAt("initial")).isVisible();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Asia/Karachi", "America/Los_Angeles"})
    void datesAreTheSameInEveryTimeZone(String zone) {
        page = newPage(new Browser.NewContextOptions().setTimezoneId(zone));
        embed(SITE, "typing", "");
        control("day").fill("2022-10-13");
        enter("due", "31/12/1999");
        assertThat(errorAt("due")).isVisible();
        control("due").fill("31/12/2099");
        submitAndSucceed();

        assertThat(SITE.lastRecord("typing").data())
                .containsEntry("day", "2022-10-13")
                .containsKey("due");
    }

    @Test
    void halfADateIsAnErrorAndNotAnEmptyField() {
        embed(SITE, "typing", "");
        control("day").press("1");

        submit();

        assertThat(errorAt("day")).isVisible();
        assertThat(heard("submit")).isEqualTo("[]");
    }

    @Test
    void nothingIsRewrittenOrFlaggedWhileAnInputMethodComposes() {
        embed(SITE, "typing", "");
        control("initial").focus();
        control("initial").blur();
        control("initial").focus();
        CDPSession session = page.context().newCDPSession(page);

        session.send(
                "Input.imeSetComposition",
                JsonParser.parseString("{text: 'やま', selectionStart: 2, selectionEnd: 2}")
                        .getAsJsonObject());
        page.evaluate("form.values = {email: 'ada@example.org'}");

        assertThat(control("initial")).hasValue("やま");
        assertThat(errorAt("initial")).hasCount(0);
        assertThat(heard("change")).isEqualTo("[]");

        page.keyboard().insertText("山");

        assertThat(control("initial")).hasValue("山");
        assertThat(heard("change")).isEqualTo("[{'path':'initial','value':'山'}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"input", "change", "nothing"})
    void autofillIsKeptAndCheckedWhicheverEventItSends(String event) {
        embed(SITE, "typing", "");

        page.evaluate("""
                type => {
                  const filled = Object.entries({email: 'ada@example.org', initial: 'AL', price: '3'})
                    .map(([name, value]) => Object.assign(form.querySelector(`[name=${name}]`), {value}));
                  filled.forEach(input => input.dispatchEvent(new Event(type, {bubbles: true})));
                }""", event);
        submit();

        assertThat(json("form.values"))
                .isEqualTo("{'invoice':false,'email':'ada@example.org','price':3,'initial':'AL'}");
        assertThat(page.locator("[aria-invalid]")).hasAttribute("name", "initial");
    }
}
