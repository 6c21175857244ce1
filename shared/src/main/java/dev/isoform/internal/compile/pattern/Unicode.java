package dev.isoform.internal.compile.pattern;

import dev.isoform.internal.pattern.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Unicode's properties, from a table of our own. The JDK's are older than any browser's and differ between releases, so
 * with them a verdict would depend on the server that compiled the plan.
 */
final class Unicode {
    private static final Map<String, String> TABLE = load();

    private Unicode() {}

    /** The characters of a property as JavaScript names it between the braces of {@code \p{...}}. */
    static @Nullable CodePoints property(String name) {
        String key = name.replaceFirst("^(General_Category|gc)=", "gc=")
                .replaceFirst("^Script=", "sc=")
                .replaceFirst("^Script_Extensions=", "scx=");
        String packed = key.startsWith(":") ? null : TABLE.getOrDefault(key, TABLE.get("gc=" + key));
        return packed == null ? null : new CodePoints(Program.numbers(packed));
    }

    /** All the characters of properties that are known to exist. */
    static CodePoints of(String... names) {
        return CodePoints.union(List.of(names).stream()
                .map(name -> Objects.requireNonNull(property(name), name))
                .toList());
    }

    /** The names to suggest from. */
    static List<String> names() {
        return TABLE.keySet().stream()
                .filter(key -> !key.startsWith(":") && !key.startsWith("scx="))
                .map(key -> key.replace("gc=", "").replace("sc=", "Script="))
                .toList();
    }

    /** One column of a case mapping. */
    static int[] column(String name) {
        return Program.numbers(Objects.requireNonNull(TABLE.get(":" + name), name));
    }

    private static Map<String, String> load() {
        Map<String, String> table = new LinkedHashMap<>();
        try (InputStream in = Objects.requireNonNull(Unicode.class.getResourceAsStream("unicode.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> {
                        int space = line.indexOf(' ');
                        String packed = line.substring(space + 1);
                        for (String name : line.substring(0, space).split(",", -1)) {
                            table.put(name, packed);
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }
}
