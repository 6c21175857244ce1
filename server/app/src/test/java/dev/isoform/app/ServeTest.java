package dev.isoform.app;

import static dev.isoform.app.Client.NOTES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import dev.isoform.app.Client.Reply;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
    private static final String FORM = "{segments: [{name: s, objects: [{name: a, labels: %s}]}], elements: [s.a]}";

    @TempDir
    Path folder;

    @Test
    void rolesComeOnlyFromACurrentTokenSignedWithTheSecretOfTheDataFolder() throws Exception {
        try (Server server = Server.with(Map.of(), folder, "serve", Server.FORMS, "--data", "here")) {
            // Made while the server starts, so the two race to make the secret.
            String admin = token("here", "--subject=root", "--role=admin");
            Client guest = server.guest();
            Client ada = guest.holding(token("here", "--subject=ada"));
            String record = ada.note("mine").header("Location");

            assertThat(guest.holding(admin).get(record).status()).isEqualTo(200);
            assertThat(guest.with("Cookie", "isoform_token=" + admin)
                            .get(record)
                            .status())
                    .isEqualTo(200);
            assertThat(ada.texts(NOTES)).containsExactly("mine");
            assertThat(guest.holding(token("here", "--subject=bob")).texts(NOTES))
                    .isEmpty();
            assertThat(ada.patch(record, "{}").status()).isEqualTo(403);
            for (String bad : List.of(
                    token("elsewhere", "--subject=root", "--role=admin"),
                    token("here", "--subject=root", "--role=admin", "--expires=0s"),
                    admin.substring(0, admin.lastIndexOf('.') + 1),
                    "nonsense")) {
                assertThat(guest.holding(bad).note("refused").status()).isEqualTo(401);
            }
            assertThat(guest.post("/demo/role", "role=admin").status()).isEqualTo(404);
            assertThat(guest.with("Cookie", "isoform_demo_role=admin")
                            .get(record + "?role=admin")
                            .status())
                    .isEqualTo(401);
        }
    }

    @Test
    void aLongReplyIsCompressed() throws Exception {
        try (Server server = Server.start(folder, "serve", Server.FORMS)) {
            Reply reply = server.guest()
                    .with("Accept-Encoding", "gzip")
                    .post("/api/forms/note/validate", "{\"text\": \"" + "word ".repeat(1000) + "\"}");

            assertThat(reply.status()).isEqualTo(200);
            assertThat(reply.header("Content-Encoding")).isEqualTo("gzip");
        }
    }

    @Test
    void withAKeyServerItsKeysCountAlsoAfterARotationAndTheSecretDoesNot() throws Exception {
        ECKey old = new ECKeyGenerator(Curve.P_256).keyID("old").generate();
        ECKey fresh = new ECKeyGenerator(Curve.P_256).keyID("fresh").generate();
        AtomicReference<ECKey> published = new AtomicReference<>(old);
        HttpServer provider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        provider.createContext("/keys", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write(new JWKSet(published.get()).toString().getBytes(UTF_8));
            exchange.close();
        });
        provider.start();
        String keys = "http://127.0.0.1:" + provider.getAddress().getPort() + "/keys";
        try (Server server = Server.start(folder, "serve", Server.FORMS, "--jwks", keys, "--audience", "forms")) {
            Client guest = server.guest();

            assertThat(guest.holding(signed(old, "forms")).get(NOTES).status()).isEqualTo(200);
            assertThat(guest.holding(signed(old, "mail")).get(NOTES).status()).isEqualTo(401);
            assertThat(server.admin().get(NOTES).status()).isEqualTo(401);
            published.set(fresh);
            assertThat(guest.holding(signed(fresh, "forms")).get(NOTES).status())
                    .isEqualTo(200);
            assertThat(guest.holding(signed(old, "forms")).get(NOTES).status()).isEqualTo(401);
        } finally {
            provider.stop(0);
        }
    }

    @Test
    void watchServesEachGoodChangeAndKeepsTheLastOneWhileAFileIsBroken() throws Exception {
        Path forms = Files.createDirectory(folder.resolve("forms"));
        Path file = Files.writeString(forms.resolve("one.yaml"), FORM.formatted("First"));
        try (Server server = Server.start(folder, "serve", "forms", "--watch")) {
            Client guest = server.guest();
            assertThat(guest.get("/forms/one").body()).contains("First");

            Files.writeString(file, FORM.formatted("Second"));
            Server.await(() -> guest.get("/forms/one").body().contains("Second"));

            Files.writeString(file, FORM.formatted("Third").replace("s.a", "s.b"));
            Server.await(() -> server.log().contains("still serving the last good definitions"));
            assertThat(server.log()).containsPattern("one.yaml:1:\\d+: unknown object \"b\"");
            assertThat(guest.get("/forms/one").body()).contains("Second");

            Files.move(forms, folder.resolve("away"));
            Server.await(() -> server.log().contains("there is no file or folder"));
            assertThat(guest.get("/forms/one").body()).contains("Second");

            Files.writeString(Files.createDirectory(forms).resolve("two.yaml"), FORM.formatted("Fourth"));
            Server.await(() -> guest.get("/forms/two").body().contains("Fourth"));
            assertThat(guest.get("/forms/one").status()).isEqualTo(404);
        }
    }

    @Test
    void prefixOriginsRateAndActionsReachTheRoutes() throws Exception {
        Path forms = Files.createDirectory(folder.resolve("forms"));
        Files.writeString(forms.resolve("one.yaml"), FORM.formatted("First"));
        Files.writeString(forms.resolve("actions.js"), "function hello() {}");
        String create = "/intake/api/forms/one/submissions";
        try (Server server = Server.start(
                folder, "serve", forms, "--prefix=intake", "--allow-origin=https://shop.example", "--rate-limit=2")) {
            Client guest = server.guest();

            Reply allowed = guest.with("Origin", "https://shop.example").post(create, "{}");
            assertThat(allowed.header("Location")).startsWith(create + "/");
            assertThat(guest.with("Origin", "https://other.example")
                            .post(create, "{}")
                            .status())
                    .isEqualTo(403);
            assertThat(guest.with("X-Forwarded-For", "192.0.2.1")
                            .post(create, "{}")
                            .status())
                    .isEqualTo(429);
            assertThat(guest.get("/intake/isoform-actions.js").body()).isEqualTo("function hello() {}");
            assertThat(server.log()).isEqualToIgnoringNewLines("Serving 1 form at " + guest.server() + "/intake");
        }
    }

    private String token(String data, String... options) {
        List<String> words = new ArrayList<>(List.of("token", "--data=" + folder.resolve(data)));
        words.addAll(List.of(options));
        return Run.of(words.toArray()).out().strip();
    }

    private static String signed(ECKey key, String audience) throws Exception {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(key.getKeyID()).build(),
                new JWTClaimsSet.Builder()
                        .subject("root")
                        .audience(audience)
                        .claim("roles", List.of("admin"))
                        .claim("exp", Instant.now().getEpochSecond() + 3600)
                        .build());
        token.sign(new ECDSASigner(key));
        return token.serialize();
    }
}
