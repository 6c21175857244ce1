package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import dev.isoform.e2e.Axe;
import dev.isoform.e2e.Site;
import dev.isoform.engine.Isoform;
import dev.isoform.internal.value.Values;
import dev.isoform.javalin.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choosing files, and the server's limits on them. */
class ChosenFilesTest extends ElementTest {
    private static final int MEGABYTE = 1 << 20;

    @AutoClose
    private static final Site SITE = Site.of(
            Isoform.of(Site.definitions("""
                    name: claim
                    useSegment: claim
                    segments:
                      - name: claim
                        objects:
                          - {name: cover, presentation: file}
                          - {name: papers, presentation: file, validation: {multiple: true, rules: "extensions:txt"}}
                    elements: [cover, papers]
                    """)),
            options -> options.limits(Limits.defaults()
                    .withRequestsPerMinute(0)
                    .withUploadBytes(3 * MEGABYTE / 2)
                    .withFiles(4)));

    private static FilePayload file(String name, int size) {
        return new FilePayload(name, "text/plain", new byte[size]);
    }

    private static List<Object> stored(String field) {
        return Values.items(SITE.lastRecord("claim").data().get(field)).stream()
                .map(file -> Values.map(file).get("name"))
                .toList();
    }

    private void choose(String field, String... names) {
        input(field)
                .setInputFiles(Arrays.stream(names).map(name -> file(name, 1)).toArray(FilePayload[]::new));
    }

    private Locator input(String field) {
        return page.locator("[type=file][name=" + field + "]");
    }

    private Locator listed() {
        return page.locator(".iso-stored > :first-child");
    }

    private void remove(String name) {
        page.locator(".iso-stored:has-text('" + name + "') button").click();
    }

    @Test
    void eachPickAddsToAListFromWhichFilesCanBeRemoved(@TempDir Path folder) throws IOException {
        Path twice = Files.writeString(folder.resolve("twice.txt"), "x");
        embed(SITE, "claim", "");
        choose("papers", "a.txt", "<b>.txt");
        input("papers").setInputFiles(twice);
        input("papers").setInputFiles(twice);
        // As when the dialog is cancelled.
        choose("papers");
        assertThat(listed()).hasText(new String[] {"a.txt", "<b>.txt", "twice.txt"});
        Axe.assertNoViolation(page);

        remove("a.txt");
        assertThat(input("papers")).isFocused();
        page.locator("iso-form").evaluate("form => form.setAttribute('locale', 'de')");
        assertThat(page.locator("form")).hasAttribute("lang", "de");
        assertThat(listed()).hasText(new String[] {"<b>.txt", "twice.txt"});
        page.locator("[value=submit]:visible").click();
        awaitSuccess();

        assertThat(stored("papers")).containsExactly("<b>.txt", "twice.txt");
    }

    @Test
    void aRefusedFileIsSaidAtOnceAndGivesWayToTheNextPick() {
        embed(SITE, "claim", "");
        choose("papers", "good.txt", "bad.exe");
        assertThat(errorAt("papers")).containsText("txt");

        choose("papers", "better.txt");

        assertThat(listed()).hasText(new String[] {"good.txt", "better.txt"});
        assertThat(errorAt("papers")).hasCount(0);
    }

    @Test
    void removingAReplacementGivesTheStoredFileBack() {
        embed(SITE, "claim", "");
        choose("cover", "old.txt");
        choose("papers", "kept.txt");
        submitAndSucceed();
        embed(SITE, "claim", "token=admin record=" + SITE.lastRecord("claim").id());

        choose("cover", "new.txt");
        choose("papers", "added.txt");
        assertThat(listed()).hasText(new String[] {"new.txt", "kept.txt", "added.txt"});
        remove("new.txt");
        assertThat(listed()).hasText(new String[] {"old.txt", "kept.txt", "added.txt"});
        submitAndSucceed();

        assertThat(stored("cover")).containsExactly("old.txt");
        assertThat(stored("papers")).containsExactly("kept.txt", "added.txt");
    }

    @Test
    void tooMuchIsSaidAtTheFieldBeforeAnythingIsSent() {
        open(SITE.url("/forms/claim?locale=de"));
        List<Route> posts = hold("/submissions");
        input("cover").setInputFiles(file("big.txt", MEGABYTE));
        input("papers").setInputFiles(new FilePayload[] {file("half.txt", MEGABYTE / 2), file("drop.txt", 1)});
        assertThat(errorAt("papers")).containsText("höchstens 1,5 MB");

        page.locator("[value=submit]:visible").click();
        assertThat(page.locator(".iso-summary-list a")).containsText("höchstens 1,5 MB");
        assertThat(posts).isEmpty();
        screenshot("chosen-files");

        page.locator(".iso-stored:has-text('big.txt') button").press("Enter");
        assertThat(errorAt("papers")).hasCount(0);
        choose("papers", "c.txt", "d.txt", "e.txt");
        assertThat(errorAt("papers")).containsText("höchstens 4 auf einmal");
    }

    @Test
    void withoutScriptsTheAnswerNamesTheLimit() {
        page = newPage(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate(SITE.url("/forms/claim?locale=de"));
        input("cover").setInputFiles(file("big.txt", 2 * MEGABYTE));
        page.locator("[value=submit]:visible").click();

        assertThat(page.locator("main")).containsText("insgesamt 1,5 MB");
    }
}
