package dev.isoform.javalin;

import dev.isoform.spi.Caller;
import java.util.Optional;

/** Checks a token, such as a JWT, that came as {@code Authorization: Bearer} or in the pages' cookie. */
@FunctionalInterface
public interface TokenVerifier {

    /** The token's subject and roles; empty if it is malformed, forged or expired, which is answered with 401. */
    Optional<Caller> verify(String token);
}
