package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import dev.isoform.e2e.Site;
import dev.isoform.engine.Isoform;
import dev.isoform.hydrate.Problem;
import dev.isoform.submit.StoreUnavailableException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Sending a form when things go wrong. */
class SendingTest extends ElementTest {
    private static final AtomicBoolean OUTAGE = new AtomicBoolean();

    @AutoClose
    private static final Site SITE = Site.of(
            Isoform.builder()
                    .definitions(Site.definitions("""
                            name: ticket
                            useSegment: ticket
                            segments: [{name: ticket, objects: [{name: seat, labels: Seat, validation: required}]}]
                            elements: [seat]
                            """, """
                            name: guarded
                            useSegment: ticket
                            elements: [seat, {type: captcha}]
                            """))
                    .check("ticket", (data, caller) -> taken(data.get("seat")))
                    .check("guarded", (data, caller) -> taken(data.get("seat")))
                    .build(),
            options -> options.onSubmit(submitted -> {
                if (OUTAGE.getAndSet(false)) {
                    throw new StoreUnavailableException("down for the test", null);
                }
            }));

    private static List<Problem> taken(Object seat) {
        return seat.equals("taken") ? List.of(new Problem("seat", "free", "That seat is <b>gone</b>.")) : List.of();
    }

    private static long recordsWith(String seat) {
        return SITE.records("ticket").stream()
                .filter(record -> record.data().get("seat").equals(seat))
                .count();
    }

    private void fillIn(String form, String seat) {
        embed(SITE, form, "");
        control("seat").fill(seat);
    }

    @Test
    void theServersErrorShowsAtItsFieldAndSubmitWorksAgain() {
        fillIn("ticket", "taken");
        submit();

        assertThat(errorAt("seat")).hasText("That seat is <b>gone</b>.");
        assertThat(page.locator("[role=alert]")).isFocused();
        assertThat(json("heard.at(-1).detail.errors.map(error => error.rule)")).isEqualTo("['free']");

        control("seat").fill("1A");
        assertThat(errorAt("seat")).hasCount(0);
        submitAndSucceed();
    }

    @Test
    void anEmptyCaptchaIsListedWithTheOtherErrorsUntilItIsAnswered() {
        fillIn("guarded", "");
        assertThat(question()).not().isEmpty();
        submit();
        Locator listed = page.locator(".iso-summary-list a");

        assertThat(listed).hasText(new String[] {"Seat is required.", "Answer the security question."});
        solveCaptcha();
        assertThat(listed).hasText(new String[] {"Seat is required."});
    }

    @Test
    void submittingTwiceSendsOneRequest() {
        fillIn("ticket", "2B");
        List<Route> posts = hold("/submissions");

        page.keyboard().press("Enter");
        page.keyboard().press("Enter");
        page.evaluate("form.submit()");
        answer(await(posts, 1));

        awaitSuccess();
        page.evaluate("form.submit()");
        assertThat(heard("submit")).isEqualTo("[{'data':{'seat':'2B'}}]");
        assertThat(recordsWith("2B")).isOne();
    }

    @Test
    void whenTheDatabaseIsDownTheAnswersStayAndCanBeSentAgain() {
        fillIn("ticket", "3C");
        OUTAGE.set(true);
        submit();

        assertThat(page.locator("[role=alert]")).containsText("try again");
        assertThat(json("heard.at(-1).detail.status")).isEqualTo("503");
        assertThat(control("seat")).hasValue("3C");

        submitAndSucceed();
        assertThat(recordsWith("3C")).isOne();
    }

    /** The server stores the record, but the browser never hears of it. */
    private void submitAndLoseTheReply() {
        page.route("**/submissions*", route -> {
            route.fetch();
            route.abort();
        });
        submit();
        assertThat(page.locator("[role=alert]")).containsText("try again");
        page.unrouteAll();
    }

    @Test
    void aRetryAfterALostReplyMakesNoSecondRecordEvenAfterAReload() {
        embed(SITE, "ticket", "draft");
        control("seat").fill("4D");
        submitAndLoseTheReply();

        page.reload();
        awaitReady();
        submitAndSucceed();

        assertThat(recordsWith("4D")).isOne();
    }

    @Test
    void changedAnswersAfterALostReplyAreSentOnlyAfterAWarning() {
        fillIn("ticket", "5E");
        submitAndLoseTheReply();

        control("seat").fill("6F");
        submit();
        assertThat(page.locator(".iso-summary-list")).isVisible();
        assertThat(recordsWith("6F")).isZero();

        submitAndSucceed();
        assertThat(recordsWith("6F")).isOne();
    }

    @Test
    void aLoginPageInPlaceOfTheReplyIsNoSuccess() {
        fillIn("ticket", "7G");
        page.route("**/submissions*", route -> route.fulfill(new Route.FulfillOptions().setBody("<h1>Sign in</h1>")));

        submit();

        assertThat(page.locator("[role=alert]")).containsText("try again");
        assertThat(heard("success")).isEqualTo("[]");
    }

    @Test
    void aSolvedCaptchaOutlivesAnErrorInAnotherField() {
        open(SITE.url("/forms/guarded"));
        control("seat").fill("taken");
        solveCaptcha();
        submit();
        assertThat(errorAt("seat")).isVisible();

        control("seat").fill("8H");

        submitAndSucceed();
    }

    @Test
    void aWrongAnswerBringsANewQuestionAndNoAnswerDoesNot() {
        fillIn("guarded", "9J");
        assertThat(question()).not().isEmpty();
        Locator token = page.locator("[name=_captcha_token]");
        String first = token.inputValue();
        submit();
        assertThat(errorAt("_captcha")).isVisible();
        assertThat(token).hasValue(first);

        control("_captcha").fill("999");
        submit();

        assertThat(token).not().hasValue(first);
        assertThat(errorAt("_captcha")).isVisible();
        assertThat(control("_captcha")).isEmpty();
        solveCaptcha();
        submitAndSucceed();
    }
}
