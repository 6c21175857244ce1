package dev.isoform.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.internal.http.MemoryStore;
import dev.isoform.testkit.internal.http.Parts;
import dev.isoform.testkit.internal.http.TestClient;
import dev.isoform.testkit.internal.http.TestServer;
import dev.isoform.web.CsrfToken;
import dev.isoform.web.IsoformWeb;
import dev.isoform.web.RequestLimits;
import jakarta.servlet.Filter;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.tomcat.util.descriptor.web.FilterDef;
import org.apache.tomcat.util.descriptor.web.FilterMap;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Behind a filter that looks for its token with getParameter, and so has the container consume the body. */
class CsrfFilterTest {
    private static final String TOKEN = "to\"ken";
    private static final String FIELD = "_csrf=to%22ken&";
    private static final String VALIDATE = "/api/forms/note/validate";

    private static final MemoryStore store = new MemoryStore();
    private static TestServer server;
    private static TestClient admin;

    @BeforeAll
    static void start() throws Exception {
        IsoformWeb web = IsoformWeb.builder(TestServer.FORMS)
                .store(store)
                .tokens(TestServer::verify)
                .limits(RequestLimits.defaults().withFiles(2).withBodyBytes(5_000))
                .build();
        AtomicInteger masks = new AtomicInteger();
        TomcatHost host = new TomcatHost("");
        host.tomcat.getConnector().setMaxParameterCount(100);
        host.add(
                        new IsoformServlet(web, new ServletHost() {
                            @Override
                            public CsrfToken csrfToken(HttpServletRequest request) {
                                return new CsrfToken("X-CSRF-TOKEN", "_csrf", TOKEN + masks.incrementAndGet());
                            }
                        }),
                        List.of("/*"))
                .setMultipartConfigElement(new MultipartConfigElement(""));
        addFilter(host, (request, response, chain) -> {
            HttpServletRequest http = (HttpServletRequest) request;
            String token = http.getHeader("X-CSRF-TOKEN") != null
                    ? http.getHeader("X-CSRF-TOKEN")
                    : http.getParameter("_csrf");
            if (http.getMethod().equals("GET") || (token != null && token.startsWith(TOKEN))) {
                chain.doFilter(request, response);
            } else {
                ((HttpServletResponse) response).sendError(403);
            }
        });
        server = host.start();
        admin = server.client().with("Cookie", "isoform_token=" + TestServer.token("root", "admin", "staff"));
    }

    private static void addFilter(TomcatHost host, Filter filter) {
        FilterDef definition = new FilterDef();
        definition.setFilterName("csrf");
        definition.setFilter(filter);
        definition.setAsyncSupported("true");
        FilterMap mapping = new FilterMap();
        mapping.setFilterName("csrf");
        mapping.addURLPattern("/*");
        host.context.addFilterDef(definition);
        host.context.addFilterMap(mapping);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void emptyTheStore() {
        store.clear();
    }

    @Test
    void everyFormOfEveryPagePostsTheToken() {
        admin.postForm("/forms/note", "text=a").expect(403);
        Document blank = admin.get("/forms/note").html();
        Document refused =
                admin.press(blank, "main button[type=submit]").expect(422).html();
        refused.expectFirst("[name=text]").val("Zoë 日本");
        admin.press(refused, "main button[type=submit]").expect(303);
        String id = store.records.firstKey();

        assertThat(store.data(id)).containsEntry("text", "Zoë 日本");
        assertThat(blank.expectFirst("iso-form").attr("csrf-header")).isEqualTo("X-CSRF-TOKEN");
        admin.with("X-CSRF-TOKEN", blank.expectFirst("iso-form").attr("csrf-token"))
                .post(VALIDATE, "{}")
                .expect(200);
        admin.press(admin.get("/forms/note/" + id).html(), "main button[type=submit]")
                .expect(303);
        admin.press(admin.get("/forms/note/" + id + "/delete").html(), "main button")
                .expect(303);
        admin.press(blank, "header button").expect(303);
        admin.press(admin.get("/signin").html(), "main button").expect(401);
        assertThat(store.records).isEmpty();
    }

    @Test
    void aRetryWithAnotherMaskOfTheTokenIsTheSameSubmission() {
        admin.postForm("/forms/note", "_csrf=to%22ken1&_key=k&text=a").expect(303);
        admin.postForm("/forms/note", "_csrf=to%22ken2&_key=k&text=a").expect(303);

        assertThat(store.records).hasSize(1);
    }

    @Test
    void theQueryIsNotTakenForPostedValues() {
        assertThat(admin.postForm(VALIDATE + "?tags=home&count=3&text=b", FIELD + "text=a%26b&tags=work")
                        .data()
                        .toString())
                .contains("\"a&b\"", "[\"work\"]")
                .doesNotContain("count");
    }

    @Test
    void filesArriveWithTheirNamesAndBytes() {
        String content = "é\r\n--cu".repeat(20_000);
        var claim = new Parts()
                .text("purpose", "Café")
                .file("attachment", "Straße.txt", content.getBytes(UTF_8))
                .text("_csrf", TOKEN)
                .send(admin, "POST", "/api/forms/claim/submissions")
                .expect(201);

        assertThat(claim.data().get("purpose").asString()).isEqualTo("Café");
        assertThat(claim.data().at("/attachment/name").asString()).isEqualTo("Straße.txt");
        assertThat(store.files.values()).singleElement().isEqualTo(content.getBytes(UTF_8));
    }

    @Test
    void theLimitsStillHold() {
        Parts three = new Parts().text("_csrf", TOKEN);
        IntStream.range(0, 3).forEach(i -> three.file("receipts", "a", new byte[1]));

        assertThat(three.send(admin, "POST", VALIDATE).problem(413)).contains("limit of 2");
        admin.postForm(VALIDATE, FIELD + "text=" + "a".repeat(5_000)).problem(413);
    }

    @Test
    void whatTheContainerHasCutShortIsNotStored() {
        admin.postForm("/forms/note", FIELD + "text=a&" + "x=1&".repeat(200) + "count=2")
                .expect(400);

        assertThat(store.records).isEmpty();
    }
}
