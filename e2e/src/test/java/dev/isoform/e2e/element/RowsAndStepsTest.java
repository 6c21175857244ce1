package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import dev.isoform.e2e.Site;
import dev.isoform.engine.Isoform;
import dev.isoform.hydrate.Problem;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RowsAndStepsTest extends ElementTest {
    @AutoClose
    private static final Site SITE = Site.of(
            Isoform.builder()
                    .definitions(Site.definitions("""
                            name: order
                            useSegment: order
                            segments:
                              - name: order
                                objects: [{name: total, labels: Total, presentation: number}]
                              - name: line
                                objects:
                                  - {name: price, labels: Price, presentation: number, validation: "required|min:0"}
                                  - {name: gift, labels: Gift, presentation: checkbox}
                                  - {name: wrap, labels: Wrap, presentation: radio, population: {list: [red, blue]}}
                                  - {name: card, labels: Card, presentation: file}
                              - name: tag
                                objects: [{name: text, labels: Tag}]
                            elements:
                              - type: repeat
                                name: lines
                                segment: line
                                labels: {inner: Add a line}
                                min: 1
                                max: 3
                                elements:
                                  - price
                                  - gift
                                  - {object: wrap, when: gift}
                                  - card
                                  - {type: repeat, name: tags, segment: tag, labels: {inner: Add a tag}, elements: [text]}
                              - {object: total, compute: "sum(lines.*.price)"}
                            """, """
                            name: visa
                            useSegment: visa
                            segments:
                              - name: visa
                                objects:
                                  - {name: name, labels: Name, validation: required}
                                  - {name: pin, labels: PIN, presentation: password|confirm}
                                  - {name: photo, labels: Photo, presentation: file}
                                  - {name: employer, labels: Employer}
                                  - {name: job, labels: Job, validation: required}
                                  - {name: remark, labels: Remark}
                            elements:
                              - {type: step, labels: You, elements: [name, pin, photo, employer]}
                              - {type: step, labels: Work, when: "!empty(employer)", elements: [job]}
                              - {type: step, labels: End, elements: [remark]}
                            """))
                    .check(
                            "visa",
                            (data, caller) -> data.get("name").equals("Nobody")
                                    ? List.of(new Problem("name", "known", "We know nobody of that name."))
                                    : List.of())
                    .build(),
            options -> {});

    private static final FilePayload FILE = new FilePayload("card.txt", "text/plain", new byte[] {'h', 'i'});

    @Test
    void rowsAreAddedUpToTheMostAndTheTotalFollows() {
        embed(SITE, "order", "");
        assertThat(button("Remove")).hasCount(0);
        control("lines.0.price").fill("0.1");
        for (String price : List.of("0.2", "0.3")) {
            button("Add a line").click();
            page.keyboard().type(price);
        }

        assertThat(button("Add a line")).isDisabled();
        assertThat(control("total")).hasValue("0.6");
        submitAndSucceed();
        assertThat(SITE.lastRecord("order").data()).containsEntry("total", new BigDecimal("0.6"));
    }

    @Test
    void everyRowHasTheButtonsOfItsPlaceAsRowsComeAndGo() {
        embed(SITE, "order", "");
        String buttons = "[...form.querySelectorAll('.iso-row-actions button')].map(button => button.value).join(' ')";

        page.evaluate("form.values = {lines: [{}, {}, {}]}");
        assertThat(page.evaluate(buttons))
                .isEqualTo(
                        "down:lines.0 remove:lines.0 up:lines.1 down:lines.1 remove:lines.1 up:lines.2 remove:lines.2");
        button("Remove").last().click();
        assertThat(page.evaluate(buttons)).isEqualTo("down:lines.0 remove:lines.0 up:lines.1 remove:lines.1");
        button("Remove").last().click();
        assertThat(page.evaluate(buttons)).isEqualTo("");
    }

    @Test
    void valuesErrorsAndConditionsStayWithTheirRowWhenOneAboveIsRemoved() {
        embed(SITE, "order", "");
        page.evaluate("form.values = {lines: [{price: 1}, {price: -2, gift: true, wrap: 'red'}, {price: 3}]}");
        submit();

        button("Remove").first().click();

        assertThat(page.locator("[aria-invalid]")).hasAttribute("name", "lines.0.price");
        assertThat(control("lines.0.price")).hasValue("-2");
        assertThat(option("lines.0.wrap", "red")).isVisible();
        assertThat(option("lines.1.wrap", "red")).isHidden();
        page.locator("[role=alert] a").click();
        assertThat(control("lines.0.price")).isFocused();
    }

    @Test
    void aRowMovesByKeyboardWithItsRadiosItsFileAndItsOwnRows() {
        embed(SITE, "order", "");
        page.evaluate(
                "form.values = {lines: [{price: 1, gift: true, wrap: 'red'}, {price: 2, gift: true, wrap: 'blue'}]}");
        button("Add a tag").last().click();
        page.keyboard().type("fragile");
        control("lines.1.card").setInputFiles(FILE);

        button("Move up").press("Enter");

        assertThat(button("Move down")).isFocused();
        assertThat(option("lines.0.wrap", "blue")).isChecked();
        assertThat(option("lines.1.wrap", "red")).isChecked();
        submitAndSucceed();
        assertThat(
                        json(
                                "heard.at(-1).detail.data.lines.map(line => [line.wrap, line.card?.name, line.tags?.[0].text])"))
                .isEqualTo("[['blue','card.txt','fragile'],['red',null,null]]");
    }

    @Test
    void aStepIsCheckedBeforeItIsLeftAndSkippedWhenItsConditionFails() {
        embed(SITE, "visa", "");
        button("Next").click();
        assertThat(page.locator("[aria-invalid]")).hasAttribute("name", "name");

        control("name").fill("Ada");
        page.keyboard().press("Enter");
        assertThat(page.locator("[aria-current=step]")).hasText("End");
        assertThat(page.locator(".iso-step:not([hidden])")).isFocused();

        button("Back").click();
        control("employer").fill("Acme");
        button("Next").click();
        assertThat(page.locator("[aria-current=step]")).hasText("Work");
        assertThat(errorAt("job")).hasCount(0);
    }

    @Test
    void aServerErrorOpensItsStep() {
        embed(SITE, "visa", "");
        control("name").fill("Nobody");
        button("Next").click();

        submit();

        assertThat(errorAt("name")).isVisible();
        assertThat(errorAt("name")).hasText("We know nobody of that name.");
    }

    @Test
    void aDraftOutlivesAReloadWithoutPasswordsOrFilesAndEndsWithTheSubmission() {
        embed(SITE, "visa", "draft");
        control("name").fill("Ada");
        control("pin").fill("sesame");
        control("pin_confirmation").fill("sesame");
        control("photo").setInputFiles(FILE);
        button("Next").click();
        control("remark").fill("Half ");
        assertThat(json("Object.values(sessionStorage)")).contains("Ada").doesNotContain("sesame", "card.txt");

        page.reload();
        awaitReady();

        assertThat(control("remark")).isVisible();
        assertThat(control("remark")).hasValue("Half ");
        assertThat(json("form.values")).isEqualTo("{'name':'Ada','remark':'Half'}");
        submitAndSucceed();
        assertThat(json("sessionStorage.length")).isEqualTo("0");
    }

    @Test
    void aDraftKeepsRowsAndCanOutliveTheTab() {
        String address = SITE.page(Site.SCRIPT + element("order", "draft=local"));
        open(address);
        button("Add a line").click();
        page.keyboard().type("7");

        page = page.context().newPage();
        open(address);

        assertThat(control("lines.1.price")).hasValue("7");
    }

    @Test
    void nothingIsKeptUnlessThePageAsks() {
        embed(SITE, "visa", "");

        control("name").fill("Ada");

        assertThat(json("sessionStorage.length + localStorage.length")).isEqualTo("0");
    }
}
