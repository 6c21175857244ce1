package dev.isoform.app;

import java.util.Map;
import java.util.logging.LogManager;

/** Warnings and errors go to standard error, and nothing else. A system property of the same name overrides each setting. */
final class Logging {
    private static final Map<String, String> SETTINGS = Map.of(
            "defaultLogLevel", "warn",
            "showDateTime", "true",
            "dateTimeFormat", "yyyy-MM-dd'T'HH:mm:ssXXX",
            "showThreadName", "false",
            "showShortLogName", "true",
            // Each of these logs a stack trace for a failure that it also throws, and that we report in one line.
            "log.io.javalin", "off",
            "log.com.zaxxer.hikari", "off",
            "log.org.mariadb", "off",
            // Its warnings about malformed requests quote them.
            "log.org.eclipse.jetty", "error");

    private Logging() {}

    static void configure() {
        SETTINGS.forEach((key, value) -> System.getProperties().putIfAbsent("org.slf4j.simpleLogger." + key, value));
        // The PostgreSQL driver logs a malformed URL there, with its password, and the engine the load warnings
        // that the commands print themselves.
        LogManager.getLogManager().reset();
    }
}
