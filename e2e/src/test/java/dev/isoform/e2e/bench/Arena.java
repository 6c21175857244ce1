package dev.isoform.e2e.bench;

import dev.isoform.e2e.ShippedScript;
import io.javalin.Javalin;
import io.javalin.http.staticfiles.Location;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Installs and bundles the contenders under {@code e2e/target}, and serves a page for each on loopback. */
final class Arena implements AutoCloseable {
    static final String ISOFORM = "isoform";
    static final String PLAIN = "plain";
    static final List<String> CONTENDERS = List.of(PLAIN, ISOFORM, "rjsf", "jsonforms", "surveyjs", "formio");

    private static final Path E2E = Path.of(System.getProperty("isoform.root"), "e2e");
    private static final Path SOURCES = E2E.resolve("src/test/resources/dev/isoform/e2e/bench");
    private static final Path WORK = E2E.resolve("target/contenders");
    private static final Path SITE = WORK.resolve("site");

    /** The contender that only hands the plan to the shipped script, which the bundler leaves alone. */
    private static final String ELEMENT = "isoform-element";

    private final Javalin server;

    Arena(List<CommonForm> forms) throws IOException, InterruptedException {
        copySources();
        npm("install", "--no-package-lock", "--no-audit", "--no-fund", "--prefer-offline");
        npm("run", "bundle");
        Files.copy(SOURCES.resolve("stage.js"), SITE.resolve("stage.js"), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(SITE.resolve("isoform.js"), ShippedScript.source());
        try (InputStream css = Arena.class.getResourceAsStream("/dev/isoform/theme/isoform.css")) {
            Files.copy(css, SITE.resolve("isoform.css"), StandardCopyOption.REPLACE_EXISTING);
        }
        for (CommonForm form : forms) {
            Files.writeString(SITE.resolve("form-" + form.size() + ".json"), form.json());
            Files.writeString(SITE.resolve("plan-" + form.size() + ".json"), form.plan());
        }
        for (String name : CONTENDERS) {
            Files.writeString(SITE.resolve(name + ".html"), page(name));
        }
        server = Javalin.create(config -> config.staticFiles.add(SITE.toString(), Location.EXTERNAL))
                .start("127.0.0.1", 0);
    }

    /** The script is downloaded before the clock starts, but not yet parsed. */
    private static String page(String name) {
        String preload = "<link rel=preload as=script crossorigin href=%s.js>";
        return "<!doctype html><html lang=en><meta charset=utf-8><title>" + name + "</title>"
                + "<link rel=stylesheet href=" + name + ".css>" + preload.formatted(name)
                + (name.equals(ISOFORM) ? preload.formatted(ELEMENT) : "") + "<main></main>";
    }

    String origin() {
        return "http://127.0.0.1:" + server.port();
    }

    String address(String name, CommonForm form) {
        return origin() + "/" + name + ".html?fields=" + form.size() + "&contender="
                + (name.equals(ISOFORM) ? ELEMENT : name);
    }

    static int gzippedSize(String name) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            Files.copy(SITE.resolve(name + ".js"), gzip);
        }
        return bytes.size();
    }

    private static void copySources() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = WORK.resolve(SOURCES.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static void npm(String... arguments) throws IOException, InterruptedException {
        List<String> command = Stream.concat(Stream.of("npm", "--silent"), Stream.of(arguments))
                .toList();
        if (new ProcessBuilder(command)
                        .directory(WORK.toFile())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed in " + WORK);
        }
    }

    @Override
    public void close() {
        server.stop();
    }
}
