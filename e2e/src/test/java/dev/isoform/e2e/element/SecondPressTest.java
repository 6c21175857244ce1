package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import dev.isoform.e2e.Site;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One intention gives one action. The page's clock stands still, so that a slow machine is as quick as a finger. */
class SecondPressTest extends ElementTest {
    @AutoClose
    private static final Site SITE = Site.of("""
            name: steps
            useSegment: steps
            segments: [{name: steps, objects: [a, b, c]}]
            elements:
              - {type: step, labels: One, elements: [a]}
              - {type: step, labels: Two, elements: [b]}
              - {type: step, labels: Three, elements: [c]}
            """, """
            name: rows
            useSegment: list
            segments:
              - {name: list, objects: [{name: title, validation: required}]}
              - {name: row, objects: [text]}
            elements: [title, {type: repeat, name: rows, segment: row, elements: [text]}]
            """);

    private static final String THREE_ROWS = "form.values = {rows: [{text: 'a'}, {text: 'b'}, {text: 'c'}]}";
    private static final String TEXTS = "form.values.rows.map(row => row.text).join('')";

    @BeforeEach
    void stopTheClock() {
        page.clock().pauseAt(System.currentTimeMillis() + 60_000);
    }

    private void clickTwice(Locator target) {
        target.scrollIntoViewIfNeeded();
        BoundingBox box = target.boundingBox();
        page.mouse().click(box.x + box.width / 2, box.y + box.height / 2);
        page.clock().runFor(120);
        page.mouse().click(box.x + box.width / 2 + 2, box.y + box.height / 2 + 1);
        page.clock().runFor(500);
    }

    private void pressEnterTwice(Locator target) {
        target.press("Enter");
        page.clock().runFor(120);
        page.keyboard().press("Enter");
        page.clock().runFor(500);
    }

    private Locator step() {
        return page.locator("[aria-current=step]");
    }

    private Locator rows() {
        return page.locator(".iso-row");
    }

    @Test
    void twoClicksOnNextOrBackGoOneStep() {
        embed(SITE, "steps", "");
        clickTwice(button("Next"));
        assertThat(step()).hasText("Two");
        clickTwice(button("Next"));
        assertThat(step()).hasText("Three");
        assertThat(page.locator(".iso-step:not([hidden])")).isFocused();
        clickTwice(button("Back"));
        assertThat(step()).hasText("Two");
        assertThat(heard("submit")).isEqualTo("[]");
    }

    @Test
    void twoTapsGoOneStep() {
        page = newPage(new Browser.NewContextOptions().setHasTouch(true));
        stopTheClock();
        embed(SITE, "steps", "");
        BoundingBox next = button("Next").boundingBox();

        page.touchscreen().tap(next.x + 20, next.y + 15);
        assertThat(step()).hasText("Two");
        page.touchscreen().tap(next.x + 28, next.y + 20);
        page.clock().runFor(500);

        assertThat(step()).hasText("Two");
    }

    @Test
    void withScriptsOffThePageThatFollowsAButtonTakesNoClickAtFirst() {
        page = newPage(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate(SITE.url("/forms/steps"));
        button("Next").click();
        assertThat(step()).hasText("Two");
        BoundingBox next = button("Next").boundingBox();

        // It starts the wait again and holds it, however long the page took to load.
        page.evaluate("""
                () => {
                  document.body.classList.toggle('iso-after-click');
                  document.body.getBoundingClientRect();
                  document.body.classList.toggle('iso-after-click');
                  document.getAnimations().forEach(animation => animation.pause());
                }""");
        assertThat(page.evaluate(
                        "([x, y]) => document.elementFromPoint(x, y).localName", List.of(next.x + 9, next.y + 9)))
                .isEqualTo("html");
    }

    @Test
    void theSystemsDoubleClickCountsOnceHoweverSlowItIs() {
        embed(SITE, "steps", "");
        button("Next").click();
        page.clock().runFor(800);

        page.mouse().down(new Mouse.DownOptions().setClickCount(2));
        page.mouse().up(new Mouse.UpOptions().setClickCount(2));

        assertThat(step()).hasText("Two");
    }

    @Test
    void theCoverIsUnderThePointerInsideATransformedElement() {
        embed(SITE, "steps", "");
        page.evaluate("document.querySelector('main').style.transform = 'translate(90px, 70px)'");

        clickTwice(button("Next"));

        assertThat(step()).hasText("Two");
        assertThat(page.locator("iso-cover")).hasCount(0);
    }

    @Test
    void typingOrAProgramNeedNotWait() {
        embed(SITE, "steps", "");
        button("Next").click();
        control("b").fill("quick");
        button("Next").click();
        assertThat(step()).hasText("Three");

        page.evaluate("for (const turn of [1, 2]) form.querySelector('.iso-back').click()");

        assertThat(step()).hasText("One");
    }

    @Test
    void twoClicksMoveOrRemoveOneRow() {
        embed(SITE, "rows", "");
        page.evaluate(THREE_ROWS);

        clickTwice(button("Move down").first());
        assertThat(page.evaluate(TEXTS)).isEqualTo("bac");
        clickTwice(button("Remove").nth(1));
        assertThat(page.evaluate(TEXTS)).isEqualTo("bc");
    }

    @Test
    void eachClickOnAddGivesARowWhetherTheButtonMovesOrStays() {
        embed(SITE, "rows", "");
        for (int clicks = 0; clicks < 3; clicks++) {
            button("Add another").click();
        }
        assertThat(rows()).hasCount(3);

        button("Add another").evaluate("add => add.style.cssText = 'position: fixed; top: 0; right: 0'");
        clickTwice(button("Add another"));

        assertThat(rows()).hasCount(5);
    }

    @Test
    void aSecondEnterDoesNotPressWhatHasTakenTheFocus() {
        embed(SITE, "rows", "");
        pressEnterTwice(button("Add another"));
        assertThat(page.locator("[role=alert]")).hasCount(0);

        pressEnterTwice(button("Remove"));
        assertThat(rows()).hasCount(0);

        control("title").press("Enter");
        pressEnterTwice(page.locator("[role=alert] a"));
        assertThat(control("title")).isFocused();
    }

    @Test
    void aRowMovesOnceForEachEnterButNotBackFromTheEndNorWhileTheKeyIsHeld() {
        embed(SITE, "rows", "");
        page.evaluate(THREE_ROWS);
        button("Move down").first().focus();
        page.keyboard().down("Enter");
        page.clock().runFor(600);
        page.keyboard().down("Enter");
        page.keyboard().up("Enter");
        assertThat(page.evaluate(TEXTS)).isEqualTo("bac");

        page.keyboard().press("Enter");
        page.keyboard().press("Enter");

        assertThat(page.evaluate(TEXTS)).isEqualTo("bca");
    }

    @Test
    void aDoubledEnterInATextFieldRaisesOneSubmit() {
        embed(SITE, "rows", "");
        page.evaluate("form.addEventListener('submit', event => event.preventDefault())");
        control("title").fill("Once");

        pressEnterTwice(control("title"));

        assertThat(heard("submit")).isEqualTo("[{'data':{'title':'Once'}}]");
    }
}
