package dev.isoform.e2e.conformance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * One verdict that Laravel or Chromium gave.
 *
 * @param line as it was recorded
 * @param definition the JSON of a schema and of one form, named {@link #FORM}; many verdicts share one
 * @param data what to post
 * @param invalid the paths that must have an error, and no others
 */
public record Recorded(String line, String definition, Map<String, Object> data, Set<String> invalid) {
    public static final String FORM = "recorded";

    private static final String CONFIRMATION = "_confirmation";

    /** Skips the calling test where the recordings are absent. */
    public static List<Recorded> ofLaravel() {
        return lines("laravel.jsonl").stream().map(Recorded::laravel).toList();
    }

    /** Skips the calling test where the recordings are absent. */
    public static List<Recorded> ofChromium() {
        return lines("chromium.jsonl").stream().map(Recorded::chromium).toList();
    }

    private static List<String> lines(String name) {
        Path file = Path.of(System.getProperty("isoform.root"))
                .resolveSibling("shared")
                .resolve("conformance")
                .resolve(name);
        assumeTrue(Files.exists(file), () -> file + " is absent");
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Recorded laravel(String line) {
        Map<String, Object> json = Values.map(Json.parse(line));
        Map<String, Object> data = Values.map(json.get("data"));
        Map<String, Object> rules = new LinkedHashMap<>(Values.map(json.get("rules")));
        data.keySet().stream().filter(key -> !key.endsWith(CONFIRMATION)).forEach(key -> rules.putIfAbsent(key, ""));
        List<Object> objects = new ArrayList<>();
        rules.forEach((name, written) -> objects.add(object(name, "text", Map.of("rules", written))));

        Set<String> invalid = new TreeSet<>();
        Values.map(json.get("failed"))
                .forEach((name, failed) -> Values.list(failed)
                        .forEach(rule -> invalid.add(rule.equals("confirmed") ? name + CONFIRMATION : name)));
        return new Recorded(line, definition(objects, List.copyOf(rules.keySet())), data, invalid);
    }

    private static Recorded chromium(String line) {
        Map<String, Object> json = Values.map(Json.parse(line));
        Object object = object("x", json.get("presentation"), json.get("validation"));
        return new Recorded(
                line,
                definition(List.of(object), List.of("x")),
                Map.of("x", json.get("value")),
                Values.flag(json.get("valid")) ? Set.of() : Set.of("x"));
    }

    private static Object object(String name, Object presentation, Object validation) {
        return Map.of("name", name, "presentation", presentation, "validation", validation);
    }

    private static String definition(List<Object> objects, List<String> names) {
        Object segment = Map.of("name", FORM, "objects", objects);
        return Json.write(Map.of("name", FORM, "useSegment", FORM, "segments", List.of(segment), "elements", names));
    }
}
