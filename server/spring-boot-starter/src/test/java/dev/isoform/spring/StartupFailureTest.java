package dev.isoform.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.isoform.submit.Submitted;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.io.support.SpringFactoriesLoader;

/** What Spring Boot prints in place of a stack trace. */
class StartupFailureTest {
    private static FailureAnalysis analysisOf(Throwable failure) {
        return SpringFactoriesLoader.forDefaultResourceLocation()
                .load(FailureAnalyzer.class, (type, name, cannotBeMade) -> {})
                .stream()
                .filter(analyzer -> analyzer.getClass().getName().startsWith("dev.isoform"))
                .map(analyzer -> analyzer.analyze(failure))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new AssertionError("not explained", failure));
    }

    private static String failureOf(Consumer<GenericApplicationContext> beans, String property) {
        return analysisOf(catchThrowable(() -> BootApplication.bare(beans, property, "logging.level.root=off")
                        .close()))
                .getDescription();
    }

    private static String failureOf(Class<?> bean) {
        return failureOf(beans -> beans.registerBean(bean), "isoform.reload=false");
    }

    @Test
    void anErrorInADefinitionIsNamedWithItsPlace(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("poll.yaml"),
                "useSegment: poll\nsegments: [{name: poll, objects: [vote]}]\nelements: [voet]");

        assertThat(failureOf(beans -> {}, "isoform.location=" + folder.toUri())).contains("poll.yaml:3:12", "voet");
    }

    static class Misspelt {
        @FormHandler("ntoe")
        void take(Submitted submitted) {}
    }

    @Test
    void aHandlerForNoFormIsRefused() {
        assertThat(failureOf(Misspelt.class)).contains("Misspelt.take", "ntoe", "note");
    }

    static class Hidden {
        @Bean
        Object handlers() {
            return new Misspelt();
        }
    }

    @Test
    void aHandlerThatWouldNeverBeCalledIsRefused() {
        assertThat(failureOf(Hidden.class)).contains("let its @Bean method return Misspelt");
    }

    @Test
    void anOldJacksonIsExplained() {
        Throwable missing = new NoClassDefFoundError("com/fasterxml/jackson/annotation/JsonSerializeAs");

        assertThat(analysisOf(new IllegalStateException(missing)).getAction()).contains("3.5.13");
    }
}
