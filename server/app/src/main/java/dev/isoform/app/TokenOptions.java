package dev.isoform.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options on which {@code serve} and {@code token} must agree. */
final class TokenOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder for the SQLite file, and for the secret unless " + DataFolder.SECRET_VARIABLE
                    + " is set. Default: ${DEFAULT-VALUE}")
    private Path data = Path.of(DataFolder.USUAL);

    @Option(names = "--issuer", paramLabel = "ISS", description = "The iss claim of tokens.")
    private @Nullable String issuer;

    @Option(names = "--audience", paramLabel = "AUD", description = "The aud claim of tokens.")
    private @Nullable String audience;

    DataFolder data() {
        return new DataFolder(data);
    }

    Tokens.Parties parties() {
        return new Tokens.Parties(issuer, audience);
    }
}
