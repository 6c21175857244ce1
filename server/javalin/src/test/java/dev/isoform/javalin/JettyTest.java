package dev.isoform.javalin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JettyTest extends HttpTest {
    @Test
    void whatJettyTurnsDownGetsAProblemToo() {
        assertThat(guest.get("/api/forms/%ff").problem(400)).contains("UTF-8");
        guest.with("X-Long", "a".repeat(10_000)).get("/api/forms").problem(431);
    }
}
