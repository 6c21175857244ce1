package dev.isoform.app;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.source.ImmutableSecret;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Signs and verifies JWTs. A verifier takes either the secret's algorithms or a key set's, never both. */
final class Tokens {
    /** OpenID Connect's limit, and well within what a database can index. */
    static final int LONGEST_SUBJECT = 255;

    private static final Logger LOG = LoggerFactory.getLogger(Tokens.class);
    private static final String ROLES = "roles";

    private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();

    private Tokens(Set<JWSAlgorithm> algorithms, JWKSource<SecurityContext> keys, Parties parties) {
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(algorithms, keys));
        processor.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        processor.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                parties.audience() == null ? null : Collections.singleton(parties.audience()),
                parties.issuer() == null
                        ? null
                        : new JWTClaimsSet.Builder().issuer(parties.issuer()).build(),
                null,
                null));
    }

    static Tokens signedWith(byte[] secret, Parties parties) {
        return new Tokens(JWSAlgorithm.Family.HMAC_SHA, new ImmutableSecret<>(secret), parties);
    }

    static Tokens signedBy(JWKSource<SecurityContext> keySet, Parties parties) {
        Set<JWSAlgorithm> algorithms = new HashSet<>(JWSAlgorithm.Family.RSA);
        algorithms.addAll(JWSAlgorithm.Family.EC);
        return new Tokens(algorithms, keySet, parties);
    }

    static String sign(byte[] secret, Parties parties, String subject, List<String> roles, Duration lifetime) {
        Instant now = Instant.now();
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.HS256)
                        .type(JOSEObjectType.JWT)
                        .build(),
                new JWTClaimsSet.Builder()
                        .subject(subject)
                        .claim(ROLES, roles)
                        .issuer(parties.issuer())
                        .audience(parties.audience())
                        .issueTime(Date.from(now))
                        .expirationTime(Date.from(now.plus(lifetime)))
                        .build());
        try {
            token.sign(new MACSigner(secret));
        } catch (JOSEException e) {
            throw new IllegalStateException("cannot sign a token: " + e.getMessage(), e);
        }
        return token.serialize();
    }

    /** Who holds the token, or empty if it is anything but signed, current and about someone. */
    Optional<Holder> verify(String token) {
        try {
            JWTClaimsSet claims = processor.process(SignedJWT.parse(token), null);
            String subject = claims.getSubject();
            Date expiry = claims.getExpirationTime();
            // The library allows a minute of clock skew. That suits "not before", but expired must mean expired.
            if (expiry == null || !expiry.toInstant().isAfter(Instant.now()) || !isSubject(subject)) {
                return Optional.empty();
            }
            return Optional.of(new Holder(subject, roles(claims)));
        } catch (RateLimitReachedException unknownKey) {
            return Optional.empty();
        } catch (KeySourceException e) {
            LOG.warn("cannot fetch the keys of --jwks, so a token is refused: {}", e.getMessage());
            return Optional.empty();
        } catch (ParseException | BadJOSEException | JOSEException | RuntimeException e) {
            // The parser also throws unchecked exceptions, as for a header that is JSON's null.
            return Optional.empty();
        }
    }

    static boolean isSubject(@Nullable String subject) {
        return subject != null && !subject.isBlank() && subject.length() <= LONGEST_SUBJECT;
    }

    private static Set<String> roles(JWTClaimsSet claims) throws ParseException {
        List<String> roles = claims.getClaim(ROLES) instanceof String text
                ? Arrays.asList(text.split("[ ,]", -1))
                : claims.getStringListClaim(ROLES);
        // Only having created a record makes a caller its owner.
        return roles == null
                ? Set.of()
                : roles.stream()
                        .filter(role -> role != null && !role.isEmpty() && !role.equals("owner"))
                        .collect(Collectors.toUnmodifiableSet());
    }

    /** The claims {@code iss} and {@code aud} that a token must have; null for one that is not checked. */
    record Parties(@Nullable String issuer, @Nullable String audience) {}

    record Holder(String subject, Set<String> roles) {}
}
