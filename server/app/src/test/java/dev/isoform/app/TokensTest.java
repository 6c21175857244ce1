package dev.isoform.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import dev.isoform.app.Tokens.Holder;
import dev.isoform.app.Tokens.Parties;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TokensTest {
    private static final String SECRET = "a secret of thirty-two bytes, or more";
    private static final Parties ANYONE = new Parties(null, null);
    private static final Holder ADA = new Holder("ada", Set.of("admin", "staff"));

    private final Tokens tokens = Tokens.signedWith(SECRET.getBytes(UTF_8), ANYONE);

    @TempDir
    Path folder;

    @Test
    void theCommandSignsWithTheSecretOfTheEnvironmentAndWritesNothing() {
        Run run = Run.with(
                new byte[0],
                Map.of("ISOFORM_SECRET", SECRET),
                "token",
                "--subject",
                "ada",
                "--role",
                "admin",
                "--role",
                "staff",
                "--data",
                folder);

        assertThat(tokens.verify(run.out().strip())).contains(ADA);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void withoutOneASecretIsMadeOnceAndOnlyItsOwnerCanReadIt() throws IOException {
        Path data = folder.resolve("data");
        Run first = Run.of("token", "--subject", "ada", "--role", "admin", "staff", "--data", data);
        Run.of("token", "--subject", "bob", "--data", data);

        byte[] secret = Files.readString(data.resolve("secret")).strip().getBytes(UTF_8);
        assertThat(Tokens.signedWith(secret, ANYONE).verify(first.out().strip()))
                .contains(ADA);
        assertThat(Files.getPosixFilePermissions(data)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(Files.getPosixFilePermissions(data.resolve("secret")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aShortSecretIsRefusedWithoutBeingShown() {
        Run run = Run.with(new byte[0], Map.of("ISOFORM_SECRET", "hunter2"), "token", "--subject", "ada");

        assertThat(run.complaint())
                .isEqualTo("ISOFORM_SECRET has 7 bytes, and a secret needs at least 32;"
                        + " make one with: openssl rand -hex 32");
    }

    @Test
    void aTokenThatIsNotSignedCurrentAndAboutSomeoneIsRefused() throws JOSEException {
        long now = Instant.now().getEpochSecond();
        List<String> refused = List.of(
                signed(ada().claim("exp", now - 1)),
                signed(ada().claim("exp", null)),
                signed(ada().claim("exp", "tomorrow")),
                signed(ada().claim("nbf", now + 600)),
                signed(ada().subject(null)),
                signed(ada().subject("")),
                signed(ada().subject("x".repeat(256))),
                signed(ada().claim("roles", Map.of("admin", true))),
                signed(ada(), JWSAlgorithm.HS256, new MACSigner(SECRET + "!")),
                new PlainJWT(ada().build()).serialize(),
                "",
                "a.b.c",
                "bnVsbA.e30.AAAA");

        assertThat(tokens.verify(signed(ada()))).contains(ADA);
        assertThat(refused).allSatisfy(token -> assertThat(tokens.verify(token)).isEmpty());
    }

    @Test
    void rolesMayBeOneTextOrAbsentAndNeverIncludeOwner() throws JOSEException {
        assertThat(tokens.verify(signed(ada().claim("roles", "admin, staff owner"))))
                .contains(ADA);
        assertThat(tokens.verify(signed(ada().claim("roles", null)))).contains(new Holder("ada", Set.of()));
    }

    @Test
    void issuerAndAudienceAreCheckedWhenTheyAreNamed() throws JOSEException {
        Tokens strict = Tokens.signedWith(SECRET.getBytes(UTF_8), new Parties("us", "forms"));

        assertThat(strict.verify(signed(ada().issuer("us").audience(List.of("mail", "forms")))))
                .contains(ADA);
        assertThat(strict.verify(signed(ada().issuer("us").audience("mail")))).isEmpty();
        assertThat(strict.verify(signed(ada().issuer("them").audience("forms"))))
                .isEmpty();
        assertThat(strict.verify(signed(ada()))).isEmpty();
    }

    @Test
    void aKeySetInAFileTakesItsKeysSignaturesAndNoSharedSecret() throws Exception {
        RSAKey key = new RSAKeyGenerator(2048).generate();
        Path file = Files.writeString(folder.resolve("my keys.json"), new JWKSet(key).toString());
        Tokens byKey = Tokens.signedBy(KeySets.open(file.toString()), ANYONE);

        assertThat(byKey.verify(signed(ada(), JWSAlgorithm.RS256, new RSASSASigner(key))))
                .contains(ADA);
        assertThat(byKey.verify(signed(
                        ada(),
                        JWSAlgorithm.HS256,
                        new MACSigner(key.toPublicKey().getEncoded()))))
                .isEmpty();
    }

    @Test
    void aKeySetAtAUrlGoesOnServingWhenItsSourceIsDown() throws Exception {
        ECKey key = new ECKeyGenerator(Curve.P_256).generate();
        HttpServer provider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        provider.createContext("/keys", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(new JWKSet(key).toString().getBytes(UTF_8));
            exchange.close();
        });
        provider.start();
        Tokens byKey;
        try {
            byKey = Tokens.signedBy(
                    KeySets.open("http://127.0.0.1:" + provider.getAddress().getPort() + "/keys"), ANYONE);
        } finally {
            provider.stop(0);
        }

        assertThat(byKey.verify(signed(ada(), JWSAlgorithm.ES256, new ECDSASigner(key))))
                .contains(ADA);
        assertThat(byKey.verify(
                        signed(ada(), JWSAlgorithm.ES256, new ECDSASigner(new ECKeyGenerator(Curve.P_256).generate()))))
                .isEmpty();
    }

    @Test
    void aKeySetThatIsMissingOrEmptyIsReportedAtTheStart() throws IOException {
        Path empty = Files.writeString(folder.resolve("empty.json"), "{\"keys\": []}");

        assertThatThrownBy(() -> KeySets.open(empty.toString()))
                .hasMessage("the key set of --jwks has no RSA or EC key");
        assertThatThrownBy(() -> KeySets.open(folder.resolve("missing.json").toString()))
                .hasMessageContainingAll("cannot read the key set of --jwks", "missing.json");
    }

    private static JWTClaimsSet.Builder ada() {
        return new JWTClaimsSet.Builder()
                .subject("ada")
                .claim("roles", List.of("admin", "staff"))
                .claim("exp", Instant.now().getEpochSecond() + 3600);
    }

    private static String signed(JWTClaimsSet.Builder claims) throws JOSEException {
        return signed(claims, JWSAlgorithm.HS256, new MACSigner(SECRET));
    }

    private static String signed(JWTClaimsSet.Builder claims, JWSAlgorithm algorithm, JWSSigner signer)
            throws JOSEException {
        SignedJWT token = new SignedJWT(new JWSHeader(algorithm), claims.build());
        token.sign(signer);
        return token.serialize();
    }
}
