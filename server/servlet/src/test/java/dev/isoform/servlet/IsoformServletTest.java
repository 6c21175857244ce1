package dev.isoform.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.submit.SubmitHandler;
import dev.isoform.submit.Submitted;
import dev.isoform.testkit.internal.http.MemoryStore;
import dev.isoform.testkit.internal.http.TestClient;
import dev.isoform.testkit.internal.http.TestServer;
import dev.isoform.web.FormMarkup;
import dev.isoform.web.IsoformWeb;
import dev.isoform.web.WebOptions;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.catalina.authenticator.BasicAuthenticator;
import org.apache.tomcat.util.descriptor.web.LoginConfig;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The servlet inside an application that has paths, pages and users of its own. */
class IsoformServletTest {
    private static final String SUBMIT = "button[type=submit]";

    private final List<Submitted> taken = new CopyOnWriteArrayList<>();
    private final AtomicReference<Isoform> forms = new AtomicReference<>(TestServer.FORMS);
    private final WebOptions options =
            IsoformWeb.builder(forms::get).store(new MemoryStore()).onSubmit(taken::add);

    @ParameterizedTest
    @CsvSource({
        "'', /*, '', ''",
        "'', /, '', ''",
        "/shop, /*, '', /shop",
        "/shop, /a/b/*, '', /shop/a/b",
        "/shop, /intake/*, /intake, /shop/intake",
        "/shop, /a/*, /b, /shop/a/b",
        "/my shop, /é/*, '', /my%20shop/%C3%A9",
        "'', , '', ''",
        "/shop, , /intake, /shop/intake"
    })
    void allLinksWorkUnderAnyMapping(String contextPath, String mapping, String prefix, String root) throws Exception {
        TomcatHost host = new TomcatHost(contextPath);
        IsoformServlet servlet = new IsoformServlet(options.prefix(prefix).build());
        host.add(servlet, mapping == null ? servlet.urlPatterns() : List.of(mapping));
        host.add(new OwnPage(servlet), List.of("/own"));
        try (TestServer server = host.start()) {
            TestClient client = server.client();
            for (String path : List.of(root + "/forms/note;jsessionid=1", contextPath.replace(" ", "%20") + "/own")) {
                Document page = client.get(path).expect(200).html();
                page.expectFirst("[name=text]").val("Zoë");

                assertThat(page.select("script, link, iso-form"))
                        .hasSizeGreaterThanOrEqualTo(3)
                        .allSatisfy(tag ->
                                client.get(tag.attr("src") + tag.attr("href")).expect(200));
                assertThat(client.press(page, SUBMIT).header("Location")).isEqualTo(root + "/forms/note/sent");
            }
            client.get(root + "/forms").expect(200);
            client.get(root + "/api/forms/").expect(200);
        }
        assertThat(taken).extracting(sent -> sent.data().get("text")).containsExactly("Zoë", "Zoë");
    }

    @Test
    void aServletThatTheApplicationRegistersTakesSubmissions() throws Exception {
        Isoform isoform = TestServer.FORMS;
        SubmitHandler handler = taken::add;
        TomcatHost host = new TomcatHost("");
        host.context.addServletContainerInitializer(
                (classes, context) -> {
                    IsoformWeb web =
                            IsoformWeb.builder(isoform).onSubmit(handler).build();
                    ServletRegistration.Dynamic servlet = context.addServlet("isoform", new IsoformServlet(web));
                    servlet.addMapping("/intake/*");
                    servlet.setAsyncSupported(true);
                },
                null);
        try (TestServer server = host.start()) {
            server.client().postForm("/intake/forms/note", "text=a").expect(303);
        }
        assertThat(taken).hasSize(1);
    }

    @Test
    void theApplicationKeepsEveryOtherPath() throws Exception {
        TomcatHost host = new TomcatHost("");
        IsoformServlet servlet = new IsoformServlet(options.build());
        host.add(servlet, servlet.urlPatterns());
        host.add(new OwnPage(servlet), List.of("/"));
        try (TestServer server = host.start()) {
            for (String path : List.of("/", "/api/users", "/formsets", "/signin", "/webjars/other.js")) {
                assertThat(server.client().get(path).html().title()).as(path).isEqualTo("Ours");
            }
        }
    }

    @Test
    void theContainersLoginGivesTheCallerAndTheRolesOfTodaysForms() throws Exception {
        TomcatHost host = new TomcatHost("");
        host.add(new IsoformServlet(options.build()), List.of("/*"));
        host.tomcat.addUser("ada", "sesame");
        host.tomcat.addRole("ada", "staff");
        host.tomcat.addRole("ada", "voter");
        host.context.setLoginConfig(new LoginConfig("BASIC", "shop", null, null));
        host.context.getPipeline().addValve(new BasicAuthenticator());
        try (TestServer server = host.start()) {
            TestClient ada = server.client()
                    .with("Authorization", "Basic " + Base64.getEncoder().encodeToString("ada:sesame".getBytes(UTF_8)));

            assertThat(server.client().get("/forms/claim").expect(401).header("WWW-Authenticate"))
                    .startsWith("Basic");
            server.client().get("/api/forms/claim").problem(401);
            ada.postForm("/forms/claim", "purpose=Taxi").expect(303);
            ada.get("/forms/note/inbox").expect(403);
            forms.set(Isoform.of(Definitions.parse("poll.yaml", """
                    useSegment: poll
                    access: {create: [voter]}
                    segments: [{name: poll, objects: [{name: vote}]}]
                    elements: [vote]
                    """)));
            ada.postForm("/forms/poll", "vote=Yes").expect(303);
        }
        assertThat(taken)
                .extracting(sent -> sent.caller().subject() + sent.caller().roles())
                .containsExactly("ada[staff]", "ada[voter]");
    }

    @Test
    void aGuestWhoNeedsARoleGoesToTheApplicationsLogin() throws Exception {
        TomcatHost host = new TomcatHost("");
        host.add(
                new IsoformServlet(options.build(), new ServletHost() {
                    @Override
                    public boolean sendToLogin(HttpServletRequest request, HttpServletResponse response)
                            throws IOException {
                        response.sendRedirect("/login");
                        return true;
                    }
                }),
                List.of("/*"));
        try (TestServer server = host.start()) {
            assertThat(server.client().get("/forms/claim").expect(302).header("Location"))
                    .isEqualTo("/login");
            server.client().get("/api/forms/claim").problem(401);
            server.client().get("/forms/note").expect(200);
            server.client().get("/nosuch").expect(404);
        }
    }

    private static final class OwnPage extends HttpServlet {
        private final IsoformServlet isoform;

        OwnPage(IsoformServlet isoform) {
            this.isoform = isoform;
        }

        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            FormMarkup form = isoform.markup("note", request, response);
            response.setContentType("text/html; charset=utf-8");
            response.getWriter().write("<title>Ours</title>" + form.head() + "<body>" + form.body());
        }
    }
}
