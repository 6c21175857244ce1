package dev.isoform.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.bind.Binder;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.servlet.IsoformServlet;
import dev.isoform.servlet.ServletHost;
import dev.isoform.spi.Caller;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.submit.SubmitHandler;
import dev.isoform.submit.Submitted;
import dev.isoform.testkit.internal.http.MemoryStore;
import dev.isoform.testkit.internal.http.TestClient;
import dev.isoform.web.IsoformWeb;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.FixedLocaleResolver;

/** The starter with no database and no login, and with the application's beans in place of its own. */
class BareApplicationTest {
    private static final String NOTES = "/api/forms/note/submissions";
    private static final String POLL = """
            useSegment: poll
            segments: [{name: poll, objects: [{name: vote, labels: LABEL}]}]
            elements: [vote]
            """;

    private final List<Submitted> taken = new CopyOnWriteArrayList<>();

    @Test
    void withNoDataSourceAHandlerBeanGetsTheSubmissions() {
        try (BootApplication application = BootApplication.bare(
                beans -> beans.registerBean(SubmitHandler.class, () -> taken::add),
                "server.servlet.context-path=/shop",
                "isoform.prefix=/intake",
                "isoform.theme=bootstrap5",
                "isoform.limits.body-size=1KB")) {
            TestClient guest = application.guest();

            assertThat(guest.get("/shop/intake/forms/note").expect(200).html().select("script, link, iso-form"))
                    .anyMatch(tag -> tag.attr("href").contains("bootstrap"))
                    .allSatisfy(
                            tag -> guest.get(tag.attr("src") + tag.attr("href")).expect(200));
            guest.post("/shop/intake" + NOTES, "{'text': 'Hello'}").expect(201);
            guest.post("/shop/intake" + NOTES, "{'text': '" + "x".repeat(2000) + "'}")
                    .problem(413);
            guest.get("/shop/forms/note").expect(404);
        }
        assertThat(taken).extracting(Submitted::data).containsExactly(Map.of("text", "Hello"));
    }

    record Note(String text) {}

    record PurchaseOrder(String item, Map<Object, Object> internal) {}

    @ResponseStatus(code = HttpStatus.GONE, reason = "We are closed.")
    static class ClosedException extends Exception {}

    static class Handlers {
        final List<Object> taken = new CopyOnWriteArrayList<>();

        @FormHandler
        void take(Note note) throws ClosedException {
            if (note.text().equals("Too late")) {
                throw new ClosedException();
            }
            taken.add(note);
        }

        @FormHandler
        void take(Submitted submitted, PurchaseOrder order) {
            taken.add(submitted.form() + " " + order.item());
        }
    }

    static class Binders {
        @Bean
        Binder<PurchaseOrder> orderBinder() {
            return Binder.of(PurchaseOrder.class).without("internal");
        }
    }

    @Test
    void aFileOrABinderBeanShapesAHandlersFormAndAFormThatNobodyTakesIsRefused() {
        try (BootApplication application = BootApplication.bare(beans -> {
            beans.registerBean(Handlers.class);
            beans.registerBean(Binders.class);
            beans.registerBean(Definitions.class, () -> Definitions.parse("poll.yaml", POLL));
        })) {
            TestClient guest = application.guest();

            assertThat(guest.post(NOTES, "{}").errors()).containsExactly("text:required");
            assertThat(guest.post(NOTES, "{'text': 'Too late'}").problem(410)).isEqualTo("We are closed.");
            guest.post(NOTES, "{'text': 'Hello', 'topic': 'None'}").expect(201);
            guest.post("/api/forms/purchase-order/submissions", "{'item': 'Ink'}")
                    .expect(201);
            assertThat(guest.post("/api/forms/poll/submissions", "{'vote': 'Yes'}")
                            .problem(501))
                    .contains("neither a store nor");
            assertThat(application.bean(Handlers.class).taken).containsExactly(new Note("Hello"), "purchase-order Ink");
        }
    }

    @Test
    void theApplicationsFormsStoreCallerAndLocaleWin() {
        Isoform own = Isoform.of(Definitions.parse("poll.yaml", POLL));
        try (BootApplication application = BootApplication.bare(beans -> {
            beans.registerBean(Isoform.class, () -> own);
            beans.registerBean(SubmissionStore.class, MemoryStore::new);
            beans.registerBean("localeResolver", LocaleResolver.class, () -> new FixedLocaleResolver(Locale.GERMAN));
            beans.registerBean(ServletHost.class, () -> new ServletHost() {
                @Override
                public Caller caller(HttpServletRequest request, Set<String> roles) {
                    return Caller.of("ada", "admin");
                }
            });
        })) {
            application
                    .guest()
                    .post("/api/forms/poll/submissions", "{'vote': 'Perhaps'}")
                    .expect(201);
            application.guest().get("/forms/note").expect(404);

            assertThat(application.guest().get("/forms/poll/inbox").expect(200).text())
                    .contains("Perhaps", "lang=\"de\"");
            assertThat(application.bean(Isoform.class)).isSameAs(own);
        }
    }

    @Test
    void theApplicationsRoutesAndServletWin() {
        IsoformWeb web = IsoformWeb.builder(Isoform.of(Definitions.parse("poll.yaml", POLL)))
                .prefix("/own")
                .onSubmit(taken::add)
                .build();
        try (BootApplication application = BootApplication.bare(beans -> {
            beans.registerBean(IsoformWeb.class, () -> web);
            beans.registerBean(IsoformServlet.class, () -> new IsoformServlet(web));
        })) {
            application
                    .guest()
                    .post("/own/api/forms/poll/submissions", "{'vote': 'Yes'}")
                    .expect(201);
            application.guest().get("/forms/note").expect(404);
        }
        assertThat(taken).hasSize(1);
    }

    @Controller
    record OwnPage(EmbeddedForms forms) {
        @GetMapping("/own")
        @ResponseBody
        String page() {
            return forms.markup("note").orElseThrow().body();
        }
    }

    /** As under MockMvc, which starts no servlet but its own. */
    @Test
    void aPageCanHaveAFormAlthoughTheServletHasNotStarted() {
        try (BootApplication application = BootApplication.bare(beans -> {
            beans.registerBean(OwnPage.class);
            beans.registerBean(SubmitHandler.class, () -> taken::add);
            beans.registerBean("isoformServletRegistration", Object.class, Object::new);
        })) {
            assertThat(application.guest().get("/own").expect(200).text())
                    .contains("src=\"/api/forms/note\"", "Your note");
        }
    }

    @Test
    void itCanBeTurnedOff() {
        try (BootApplication application = BootApplication.bare(beans -> {}, "isoform.enabled=false")) {
            application.guest().get("/forms/note").expect(404);
            assertThat(application.context().getBeanNamesForType(Isoform.class)).isEmpty();
        }
    }

    @Test
    @Timeout(60)
    void anEditedFileIsServedWithNoRestart(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("poll.yaml"), POLL.replace("LABEL", "Before"));
        try (BootApplication application =
                BootApplication.bare(beans -> {}, "isoform.location=" + folder.toUri(), "isoform.reload=true")) {
            assertThat(application.guest().get("/forms/poll").text()).contains("Before");

            Files.writeString(folder.resolve("poll.yaml"), POLL.replace("LABEL", "Afterwards"));

            while (!application.guest().get("/forms/poll").expect(200).text().contains("Afterwards")) {
                Thread.sleep(50);
            }
        }
    }
}
