package dev.isoform.javalin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.testkit.internal.http.MemoryStore;
import dev.isoform.testkit.internal.http.TestServer;
import dev.isoform.web.CsrfToken;
import dev.isoform.web.PageTemplates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages with an application's own templates, login, CSRF token and exception handlers. */
class OwnPagesTest {
    private static final String SUBMIT = "main button[type=submit]";

    @TempDir
    Path folder;

    private TestServer withTemplates() {
        return JavalinHost.of(options -> {
            options.web(web -> web.templates(PageTemplates.inFolder(folder)));
            options.store(new MemoryStore());
        });
    }

    @Test
    void theManualsLayoutGoesAroundTheBuiltInPages() throws IOException {
        String manual = Files.readString(Path.of("../../docs/pages.md"));
        Files.writeString(
                folder.resolve("layout.mustache"), manual.replaceFirst("(?s).*```mustache\n(.*?)```.*", "$1"));
        try (TestServer server = withTemplates()) {
            Document page =
                    server.client().get("/forms/note?locale=de").expect(200).html();
            page.expectFirst("[name=text]").val("Hallo");

            assertThat(page.select("header").text()).isEqualTo("Acme Unsere Formulare");
            assertThat(page.select("script[src*=isoform.js]")).hasSize(1);
            server.client().press(page, SUBMIT).expect(303);
        }
    }

    @Test
    void aTemplateOnTheClassPathEscapesWhatWasTyped() {
        try (TestServer server = JavalinHost.of(options -> options.web(
                web -> web.templates(PageTemplates.onClassPath(getClass().getClassLoader(), "/own-pages"))))) {
            Document page = server.client()
                    .postForm("/forms/claim", "purpose=%3Cb%3EBus")
                    .expect(401)
                    .html();

            assertThat(page.select("main li").eachText()).containsExactly("<b>Bus");
        }
    }

    @Test
    void aTemplateThatDoesNotParseStopsTheStart() throws IOException {
        Files.writeString(folder.resolve("sent.mustache"), "{{#recordUrl}}");

        assertThatThrownBy(this::withTemplates).hasMessageContainingAll("sent.mustache", "recordUrl");
    }

    @Test
    void aGuestGoesToTheLoginButNotAwayFromTheirAnswers() {
        try (TestServer server = JavalinHost.of(options -> {
            options.login(context -> context.redirect("/login"));
            options.csrfToken(context -> new CsrfToken("X-CSRF-Token", "_csrf", context.cookie("csrf")));
        })) {
            var guest = server.client().with("Cookie", "csrf=new");
            assertThat(guest.get("/forms/claim").expect(302).header("Location")).isEqualTo("/login");

            Document held = guest.postForm("/forms/claim", "purpose=Bus&_csrf=old")
                    .expect(401)
                    .html();

            assertThat(held.select("[name=purpose]").val()).isEqualTo("Bus");
            assertThat(held.select("[name=_csrf]").eachAttr("value")).containsExactly("new");
            assertThat(held.select("[role=alert] a").attr("href")).isEqualTo("/forms/claim");
        }
    }

    @Test
    void anExceptionHandlerAnswersAFormsPostIfThereIsOne() {
        try (TestServer server = JavalinHost.start(config -> {
            config.routes.exception(ArithmeticException.class, (e, context) -> context.status(418));
            config.registerPlugin(new IsoformPlugin(
                    TestServer.FORMS,
                    options -> options.onSubmit(note -> {
                        throw new ArithmeticException();
                    })));
        })) {
            server.client().postForm("/forms/note", "text=a").expect(418);
        }
    }
}
