package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.FilePayload;
import dev.isoform.e2e.Site;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Editing a stored record, of which a role may see only a part. */
class RecordTest extends ElementTest {
    @AutoClose
    private static final Site SITE = Site.of("""
            name: account
            useSegment: account
            access: {create: ["*"], read: [admin, clerk, auditor], update: [admin, clerk]}
            segments:
              - name: account
                objects:
                  - {name: name, labels: Name}
                  - {name: number, labels: Number, presentation: number}
                  - {name: active, labels: Active, presentation: checkbox}
                  - {name: iban, labels: IBAN, roles: "admin:write|*:mask"}
                  - {name: password, labels: Password, presentation: password|confirm}
                  - {name: limit, labels: Limit, presentation: number, roles: "admin:write"}
                  - {name: amount, labels: Amount, presentation: number}
                  - {name: reason, labels: Reason, validation: required}
                  - name: papers
                    labels: Papers
                    presentation: file
                    validation: {multiple: true, accept: [".txt"]}
              - name: holder
                objects:
                  - {name: name, labels: Holder}
                  - {name: rating, labels: Rating, roles: "admin:write"}
            elements:
              - name
              - number
              - active
              - iban
              - password
              - limit
              - amount
              - {object: reason, when: "amount > limit"}
              - papers
              - {type: repeat, name: holders, segment: holder, elements: [name, rating]}
            """);

    private void edit(String json, String role) {
        embed(SITE, "account", "token=" + role + " record=" + SITE.create("account", json));
    }

    private void openPageOf(String id, String role) {
        page.context().addCookies(List.of(new Cookie("isoform_token", role).setUrl(SITE.url("/"))));
        page.navigate(SITE.url("/forms/account/" + id));
    }

    private static Map<String, Object> stored() {
        return SITE.lastRecord("account").data();
    }

    private static FilePayload text(String name) {
        return new FilePayload(name, "text/plain", ("The text of " + name).getBytes(UTF_8));
    }

    @Test
    void savingKeepsEveryDigitAndWhatIsMaskedAndTakesAnUntickedBoxAsFalse() {
        String id = SITE.create("account", """
                {"number": 9007199254740993123, "active": true, "iban": "DE0212",
                 "password": "secret", "password_confirmation": "secret"}""");
        Object hash = stored().get("password");
        openPageOf(id, "clerk");
        awaitReady();
        assertThat(json("form.values")).isEqualTo("{'number':'9007199254740993123','active':true}");
        assertThat(page.content()).doesNotContain("DE0212");

        control("active").uncheck();
        submitAndSucceed();

        assertThat(stored())
                .isEqualTo(Map.of(
                        "number",
                        new BigDecimal("9007199254740993123"),
                        "active",
                        false,
                        "iban",
                        "DE0212",
                        "password",
                        hash));
    }

    @Test
    void aRecordCanBeSavedAgainAndResetGoesBackToWhatWasSaved() {
        edit("{\"name\": \"One\"}", "clerk");
        for (String name : List.of("Two", "Three")) {
            control("name").fill(name);
            submitAndSucceed();
        }
        control("name").fill("Four");

        page.evaluate("form.reset()");

        assertThat(control("name")).hasValue("Three");
        assertThat(stored()).containsEntry("name", "Three");
    }

    @Test
    void whatIsTypedWhileARecordIsBeingSavedIsKept() {
        edit("{\"name\": \"One\"}", "clerk");
        List<Route> saves = hold("/submissions/");
        control("name").fill("Two");
        submit();
        Route save = await(saves, 1);

        control("amount").fill("12");
        answer(save);

        assertThat(control("amount")).hasValue("12");
        assertThat(stored()).containsEntry("name", "Two").doesNotContainKey("amount");
    }

    @Test
    void somebodyElsesChangeIsNotOverwritten() {
        edit("{\"name\": \"Old\"}", "clerk");
        SITE.send(
                "PATCH",
                "/api/forms/account/submissions/" + SITE.lastRecord("account").id(),
                "{\"name\": \"Theirs\"}");

        control("name").fill("Mine");
        submit();

        assertThat(page.locator("[role=alert]")).containsText("changed");
        assertThat(control("name")).hasValue("Mine");
        assertThat(stored()).containsEntry("name", "Theirs");
    }

    @Test
    void aRoleThatMayOnlyReadGetsNothingToEdit() {
        openPageOf(SITE.create("account", "{\"name\": \"Fixed\"}"), "auditor");

        assertThat(control("name")).hasValue("Fixed");
        assertThat(control("name")).not().isEditable();
    }

    @Test
    void aValueThatTheRoleCannotSeeStaysWithItsRow() {
        edit("""
                {"holders": [{"name": "A", "rating": "a"}, {"name": "B", "rating": "b"}, {"name": "C", "rating": "c"}]}
                """, "clerk");

        button("Remove").first().click();
        button("Move down").click();
        submitAndSucceed();

        assertThat(stored().get("holders"))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .extracting("name")
                .containsExactly("C", "B");
        assertThat(stored().get("holders"))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .extracting("rating")
                .containsExactly("c", "b");
    }

    @Test
    void whatDependsOnAConcealedValueIsSettledByTheServerAndTheLastAnswerWins() {
        edit("{\"limit\": 7531, \"amount\": 8000, \"reason\": \"Roof\"}", "clerk");
        assertThat(control("reason")).hasValue("Roof");
        assertThat(control("reason")).isVisible();
        List<Route> questions = hold("/state");

        control("amount").fill("9000");
        Route stale = await(questions, 1);
        control("amount").fill("10");
        answer(await(questions, 2));
        assertThat(control("reason")).isHidden();
        answer(stale);

        assertThat(control("reason")).isHidden();
        assertThat(page.content()).doesNotContain("7531", "Limit");
    }

    @Test
    void submitWaitsForTheServerToSettleTheLastEdit() {
        edit("{\"limit\": 100, \"amount\": 1}", "clerk");

        control("amount").fill("500");
        page.keyboard().press("Enter");

        assertThat(errorAt("reason")).isVisible();
        assertThat(heard("submit")).isEqualTo("[]");
    }

    @Test
    void filesAreCheckedUploadedKeptAndRemoved() {
        embed(SITE, "account", "");
        control("papers").setInputFiles(new FilePayload("a.png", "image/png", new byte[] {1}));
        submit();
        assertThat(errorAt("papers")).isVisible();
        control("papers").setInputFiles(new FilePayload[] {text("a.txt"), text("b.txt")});
        submitAndSucceed();

        openPageOf(SITE.lastRecord("account").id(), "clerk");
        awaitReady();
        button("Remove: a.txt").click();
        control("papers").setInputFiles(text("c.txt"));
        submitAndSucceed();

        assertThat(page.locator(".iso-stored a")).hasText(new String[] {"b.txt", "c.txt"});
        assertThat(json("fetch(form.querySelector('.iso-stored a').href).then(reply => reply.text())"))
                .isEqualTo("'The text of b.txt'");
    }

    @Test
    void aStoredFileCanBeDownloadedWithTheElementsToken() {
        embed(SITE, "account", "");
        control("papers").setInputFiles(text("a.txt"));
        submitAndSucceed();
        embed(
                SITE,
                "account",
                "token=clerk record=" + SITE.lastRecord("account").id());

        Download download =
                page.waitForDownload(() -> page.locator(".iso-stored a").click());

        assertThat(download.suggestedFilename()).isEqualTo("a.txt");
        assertThat(download.path()).hasContent("The text of a.txt");
    }
}
