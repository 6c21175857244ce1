package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.Cookie;
import dev.isoform.e2e.Axe;
import dev.isoform.e2e.Site;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever becomes of a request or a sign-in, what was typed stays with the person who typed it. */
class FailureTest extends ElementTest {
    /** A token is its subject's name, and what follows a dot tells two of theirs apart. */
    @AutoClose
    private static final Site SITE = Site.of(
            Isoform.of(Site.definitions("""
                    name: open
                    useSegment: note
                    draft: true
                    segments:
                      - name: note
                        objects: [text, {name: paper, presentation: file}, {name: pin, presentation: password}]
                    elements: [text, paper]
                    """, """
                    name: staff
                    useSegment: note
                    access: {create: [admin]}
                    elements: [text, pin]
                    """, """
                    name: guarded
                    useSegment: note
                    elements: [text, {type: captcha}]
                    """)),
            options -> options.tokens(token -> Optional.of(Caller.of(token.replaceFirst("\\..*", ""), "admin"))
                    .filter(caller -> !token.equals("expired"))));

    private void useCookie(String token) {
        page.context().addCookies(List.of(new Cookie("isoform_token", token).setUrl(SITE.url("/"))));
    }

    private void typeAsAda(String path) {
        useCookie("ada");
        page.navigate(SITE.url(path));
        control("text").fill("Typed");
    }

    private Locator notice() {
        return page.locator("[role=alert]");
    }

    private void signInInANewTab() {
        Page tab = page.context().waitForPage(() -> notice().locator("a").click());
        tab.locator("#token").fill("ada.new");
        tab.keyboard().press("Enter");
        assertThat(tab.locator("[role=status]")).isVisible();
        tab.close();
    }

    @Test
    void eachRefusalHasItsOwnAdviceInThePagesLanguage() {
        embed(SITE, "open", "locale=de");
        Map.of(
                        200, "Anmeldung ist abgelaufen",
                        403, "nicht berechtigt",
                        404, "nicht mehr verfügbar",
                        413, "zu groß",
                        429, "eine Minute",
                        500, "schiefgegangen",
                        502, "schiefgegangen",
                        503, "nicht verfügbar")
                .forEach((status, advice) -> {
                    String body = status == 200 || status == 502 ? "<h1>English</h1>" : "{\"detail\": \"English\"}";
                    page.route(
                            "**/submissions*",
                            route -> route.fulfill(
                                    new Route.FulfillOptions().setStatus(status).setBody(body)));
                    control("text").fill("Hallo " + status);
                    button("Absenden").click();
                    assertThat(notice()).containsText(advice);
                    assertThat(notice()).not().containsText("English");
                    assertThat(control("text")).hasValue("Hallo " + status);
                });
    }

    @Test
    void afterSigningInAgainTheFormIsSentWithItsPassword() {
        typeAsAda("/forms/staff");
        awaitReady();
        control("pin").fill("1234");
        useCookie("expired");
        submit();
        assertThat(notice()).containsText("expired");
        assertThat(button("Continue as a guest")).hasCount(0);

        signInInANewTab();
        submitAndSucceed();

        assertThat(SITE.lastRecord("staff").data()).containsKeys("text", "pin");
    }

    @Test
    void withScriptsOffTheAnswersWaitWhileThePersonSignsInAgain() {
        page = newPage(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        typeAsAda("/forms/staff");
        control("pin").fill("1234");
        useCookie("expired");
        submit();
        assertThat(control("text")).hasValue("Typed");
        screenshot("failure-unsent");

        signInInANewTab();
        button("Try again").click();
        assertThat(control("pin")).isEmpty();
        submit();

        page.waitForURL("**/sent*");
        assertThat(SITE.lastRecord("staff").data()).isEqualTo(Map.of("text", "Typed"));
    }

    @Test
    void aPublicFormGoesOnAsAGuestOnceThePersonAgrees() {
        typeAsAda("/forms/open?locale=de");
        awaitReady();
        useCookie("expired");
        button("Absenden").click();
        assertThat(notice()).containsText("abgelaufen");
        screenshot("failure-guest");
        Axe.assertNoViolation(page);

        button("Als Gast fortfahren").click();

        awaitSuccess();
        assertThat(SITE.lastRecord("open").owner()).isNull();
    }

    @Test
    void aDeadCookieDoesNotKeepAnEmbeddedFormOrItsCaptchaFromLoading() {
        useCookie("expired");
        embed(SITE, "guarded", "");
        assertThat(notice()).containsText("could not be loaded");

        button("Continue as a guest").click();

        solveCaptcha();
        assertThat(notice()).hasCount(0);
        submitAndSucceed();
    }

    @Test
    void aLookupThatFailedLeavesTheFocusAloneAndCanBeTriedAgain() {
        List<Route> questions = hold("/captcha");
        embed(SITE, "guarded", "theme=bootstrap5");
        control("text").fill("Typed");
        await(questions, 1).abort();
        assertThat(notice()).containsText("Check your connection");
        assertThat(control("text")).isFocused();
        screenshot("failure-lookup");
        page.unrouteAll();

        button("Try again").click();

        assertThat(question()).not().isEmpty();
        assertThat(notice()).hasCount(0);
    }

    @Test
    void aLanguageThatDoesNotLoadLeavesTheFormAsItIs() {
        embed(SITE, "open", "");
        control("text").fill("Typed");
        page.route("**/api/forms/open*", Route::abort);

        page.evaluate("form.locale = 'de'");

        assertThat(notice()).containsText("could not be loaded");
        assertThat(control("text")).hasValue("Typed");
    }

    @Test
    void aFileThatHasChangedOrGoneIsAskedForAgain(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("paper.txt"), "first");
        embed(SITE, "open", "");
        control("paper").setInputFiles(file);
        Files.setLastModifiedTime(Files.writeString(file, "second"), FileTime.fromMillis(0));
        submit();
        assertThat(errorAt("paper")).containsText("Choose it again");
        screenshot("failure-file");

        control("paper").setInputFiles(file);
        assertThat(errorAt("paper")).hasCount(0);
        Path moved = Files.move(file, folder.resolve("moved.txt"));
        submit();
        assertThat(errorAt("paper")).containsText("Choose it again");

        control("paper").setInputFiles(moved);
        submitAndSucceed();
        assertThat(SITE.lastRecord("open").data().toString()).contains("moved.txt");
    }

    @Test
    void aSaveWhoseReplyWasLostIsSavedOnce() {
        embed(SITE, "open", "token=ada record=" + SITE.create("open", "{}"));
        control("text").fill("Saved");
        page.route("**/submissions/*", route -> {
            route.fetch();
            route.abort();
        });
        submit();
        assertThat(notice()).containsText("try again");
        page.unrouteAll();

        submitAndSucceed();

        assertThat(SITE.lastRecord("open").revision()).isEqualTo(2);
    }

    @Test
    void aDraftOutlivesANewSignInOfItsSubjectButIsNeverShownToAnother() {
        useCookie("ada");
        open(SITE.url("/forms/open"));
        control("text").fill("Private");

        page.context().clearCookies();
        open(SITE.url("/forms/open"));
        assertThat(control("text")).isEmpty();
        useCookie("ada.new");
        open(SITE.url("/forms/open"));
        assertThat(control("text")).hasValue("Private");

        useCookie("bob");
        open(SITE.url("/forms/open"));
        assertThat(control("text")).isEmpty();
        assertThat(json("sessionStorage.length")).isEqualTo("0");
    }

    @Test
    void signingOutEndsTheDraftsOfEveryTab() {
        useCookie("ada");
        Page first = page;
        open(SITE.url("/forms/open"));
        control("text").fill("Private");
        page = page.context().newPage();
        open(SITE.url("/forms/open"));
        control("text").fill("Private");

        button("Sign out").click();
        page.waitForURL("**/forms");
        assertThat(json("sessionStorage.length")).isEqualTo("0");

        useCookie("ada");
        page = first;
        open(SITE.url("/forms/open"));
        assertThat(control("text")).isEmpty();
    }

    @Test
    void aNewTokenKeepsTheDraftOnlyForTheSameSubject() {
        embed(SITE, "open", "draft token=ada");
        control("text").fill("Private");
        page.waitForResponse("**/api/forms/open*", () -> page.evaluate("form.token = 'ada.new'"));
        embed(SITE, "open", "draft");
        assertThat(control("text")).isEmpty();
        page.evaluate("form.token = 'ada.newer'");
        assertThat(control("text")).hasValue("Private");

        page.evaluate("form.token = 'bob'");
        assertThat(control("text")).isEmpty();
        awaitReady();
        control("text").fill("Bob's");
        page.evaluate("form.token = null");

        assertThat(control("text")).isEmpty();
        assertThat(json("sessionStorage.length")).isEqualTo("0");
    }
}
