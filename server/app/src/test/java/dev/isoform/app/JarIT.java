package dev.isoform.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.app.Client.Reply;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The packaged jar's demo, copied to a folder that has nothing else. */
class JarIT {
    private static final String CLAIMS = "/api/forms/expenses/submissions";

    private static Server demo;
    private static Client guest;

    @BeforeAll
    static void start(@TempDir Path temporary) throws Exception {
        Path folder = Files.createDirectory(temporary.resolve("my 100% #1 folder"));
        Path jar = Files.copy(Path.of("target/isoform.jar"), folder.resolve("isoform.jar"));
        demo = Server.ofJar(jar, folder, "demo");
        guest = demo.guest();
    }

    @AfterAll
    static void stop() {
        demo.close();
    }

    @Test
    void itListsAndDrawsEveryExample() throws Exception {
        JsonNode forms = guest.get("/api/forms").json();

        assertThat(forms.findValuesAsString("name")).contains("contact", "order", "delivery");
        for (String page : forms.findValuesAsString("page")) {
            assertThat(guest.get("/").body()).contains("href=\"" + page + "\"");
            assertThat(guest.get(page).body()).contains("<iso-form");
        }
        assertThat(guest.get("/forms/contact?locale=de").body()).contains("Vorname");
        assertThat(guest.get("/isoform.js").body()).contains("iso-form");
        assertThat(demo.log()).hasLineCount(2);
    }

    @Test
    void aVisitorPicksARoleAndGetsWhatThatRoleMaySee() throws Exception {
        Client user = pick("user");
        String record = user.post(CLAIMS, "{\"name\":\"A\",\"purpose\":\"Train\",\"amount\":9,\"account\":\"DE02\"}")
                .header("Location");

        assertThat(user.get(record).body()).contains("Train", "DE02");
        assertThat(pick("manager").get(record).body()).contains("Train").doesNotContain("DE02");
        assertThat(pick("nobody").get(record).status()).isEqualTo(401);
        assertThat(user.get("/").body()).contains("value=\"user\" aria-pressed=\"true\"");
    }

    private static Client pick(String role) throws Exception {
        Reply picked = guest.with("Content-Type", "application/x-www-form-urlencoded")
                .post("/demo/role?next=//other.example", "role=" + role);
        assertThat(picked.header("Location")).isEqualTo("/");
        return guest.with("Cookie", picked.header("Set-Cookie").replaceFirst(";.*", ""));
    }
}
