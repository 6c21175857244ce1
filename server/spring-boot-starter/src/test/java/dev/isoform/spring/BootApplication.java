package dev.isoform.spring;

import dev.isoform.testkit.internal.http.TestClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** A running application. It uses only what Boot 3 and Boot 4 have in common, since the tests run on both. */
record BootApplication(ConfigurableApplicationContext context) implements AutoCloseable {
    @EnableAutoConfiguration
    static class Whole {}

    /** Boot 4's health module is on the class path for the compiler, and does not belong in a Boot 3 application. */
    private static String foreignAutoConfigurations() {
        return ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.startsWith("org.springframework.boot.health.")
                        && SpringBootVersion.getVersion().startsWith("3."))
                .collect(Collectors.joining(","));
    }

    /** With all that is on the class path: a database, Spring Security, Thymeleaf, a validator and Actuator. */
    static BootApplication whole(List<Class<?>> beans, String... properties) {
        List<Class<?>> sources = new ArrayList<>(beans);
        sources.add(Whole.class);
        return start(sources, context -> {}, properties);
    }

    /** With a web server and the starter alone, which starts much sooner. */
    static BootApplication bare(Consumer<GenericApplicationContext> beans, String... properties) {
        return start(List.of(WebOnly.class), beans, properties);
    }

    private static BootApplication start(
            List<Class<?>> sources, Consumer<GenericApplicationContext> beans, String... properties) {
        SpringApplication application = new SpringApplication(sources.toArray(Class<?>[]::new));
        application.setRegisterShutdownHook(false);
        application.setDefaultProperties(Map.of("spring.autoconfigure.exclude", foreignAutoConfigurations()));
        application.addInitializers(context -> beans.accept((GenericApplicationContext) context));
        return new BootApplication(application.run(
                List.of(properties).stream().map(property -> "--" + property).toArray(String[]::new)));
    }

    int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    TestClient guest() {
        return new TestClient(port(), Map.of());
    }

    <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
    }
}
