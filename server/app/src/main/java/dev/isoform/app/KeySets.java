package dev.isoform.app;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.KeyType;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;

/** Opens the file or URL of {@code --jwks}. It is read again every five minutes, and for a key that is not known. */
final class KeySets {
    private static final int TIMEOUT_MILLIS = 3000;
    private static final int LARGEST_BYTES = 1 << 20;
    /** How long the last keys serve while their source is down. */
    private static final Duration OUTAGE = Duration.ofDays(1);

    private KeySets() {}

    /** Reads the keys at once, so that a wrong location stops the server and does not refuse every caller. */
    static JWKSource<SecurityContext> open(String location) {
        JWKSource<SecurityContext> keys = JWKSourceBuilder.<SecurityContext>create(
                        url(location), new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, LARGEST_BYTES))
                .refreshAheadCache(false)
                .outageTolerant(OUTAGE.toMillis())
                .build();
        JWKSelector usable = new JWKSelector(
                new JWKMatcher.Builder().keyTypes(KeyType.RSA, KeyType.EC).build());
        try {
            if (keys.get(usable, null).isEmpty()) {
                throw new CommandException("the key set of --jwks has no RSA or EC key");
            }
        } catch (KeySourceException e) {
            throw new CommandException("cannot read the key set of --jwks: " + e.getMessage()
                    + "; it takes the path or URL of a JSON file like {\"keys\": [...]}");
        }
        return keys;
    }

    private static URL url(String location) {
        try {
            return (location.matches("(?i)(https?|file):.*")
                            ? URI.create(location)
                            : Path.of(location).toUri())
                    .toURL();
        } catch (MalformedURLException | IllegalArgumentException e) {
            throw new CommandException("--jwks takes a file's path or an http(s) URL");
        }
    }
}
