package dev.isoform.spring.internal.startup;

import dev.isoform.engine.DefinitionException;
import dev.isoform.spring.internal.handler.FormHandlerException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/** Says what stopped the start, in place of a stack trace. */
final class IsoformFailureAnalyzer implements FailureAnalyzer {
    private static final Pattern JACKSON = Pattern.compile("tools[./]jackson|fasterxml[./]jackson[./]annotation");

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof DefinitionException) {
                return new FailureAnalysis(
                        "The form definitions have errors:\n\n" + cause.getMessage(),
                        "Fix the places that are named.",
                        cause);
            }
            if (cause instanceof FormHandlerException) {
                return new FailureAnalysis(
                        cause.getMessage(),
                        "Change the method or its record. A Binder bean for the record can leave properties out.",
                        cause);
            }
            if (isFromOldJackson(cause)) {
                return new FailureAnalysis(
                        "Binding a form to a record needs Jackson 3.1 and jackson-annotations 2.21, and this release of Spring Boot chooses older ones: "
                                + cause,
                        "Upgrade to Spring Boot 3.5.13 or 4.0.4, or later. Or add a dependency on com.fasterxml.jackson.core:jackson-annotations:2.21, and on Boot 4 also set the property jackson-bom.version to 3.1.8.",
                        cause);
            }
        }
        return null;
    }

    private static boolean isFromOldJackson(Throwable cause) {
        return cause instanceof LinkageError
                && JACKSON.matcher(String.valueOf(cause.getMessage())).find()
                && Stream.of(cause.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().startsWith("dev.isoform."));
    }
}
