package dev.isoform.spring.internal.startup;

import dev.isoform.engine.DefinitionException;
import dev.isoform.spring.internal.handler.FormHandlerException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/** Says what stopped the start, in place of a stack trace. */
final class IsoformFailureAnalyzer implements FailureAnalyzer {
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
            if (cause instanceof NoClassDefFoundError
                    && String.valueOf(cause.getMessage()).startsWith("com/fasterxml/jackson/annotation/")) {
                return new FailureAnalysis(
                        "Binding a form to a record needs jackson-annotations 2.21, and this release of Spring Boot chooses an older one.",
                        "Upgrade to the latest Spring Boot 3.5 or to Boot 4, or add a dependency on com.fasterxml.jackson.core:jackson-annotations:2.21.",
                        cause);
            }
        }
        return null;
    }
}
