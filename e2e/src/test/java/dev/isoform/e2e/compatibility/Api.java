package dev.isoform.e2e.compatibility;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What users may rely on, as lines of text under the name of a type or a command. A line is a promise, which may not
 * go, unless it starts with {@link #REQUIRES}: that is a demand on the user, which may go but may not be added.
 */
final class Api {
    static final String REQUIRES = "requires ";
    private static final String INDENT = "  ";

    private final Map<String, Set<String>> subjects = new TreeMap<>();

    static Api parse(String text) {
        Api api = new Api();
        String subject = "";
        for (String line : text.lines().toList()) {
            if (line.startsWith(INDENT)) {
                api.add(subject, line.strip());
            } else {
                subject = line;
            }
        }
        return api;
    }

    void add(String subject, String line) {
        subjects.computeIfAbsent(subject, name -> new LinkedHashSet<>()).add(line);
    }

    Set<String> subjects() {
        return subjects.keySet();
    }

    /** Returns a sentence for each way in which {@code today} fails a user of this API. */
    List<String> breaksIn(Api today) {
        List<String> breaks = new ArrayList<>();
        subjects.forEach((subject, released) -> {
            Set<String> current = today.subjects.get(subject);
            if (current == null) {
                breaks.add(subject + " is gone");
                return;
            }
            released.stream()
                    .filter(line -> !line.startsWith(REQUIRES) && !current.contains(line))
                    .forEach(line -> breaks.add(subject + " lost: " + line));
            current.stream()
                    .filter(line -> line.startsWith(REQUIRES) && !released.contains(line))
                    .forEach(line -> breaks.add(subject + " now " + line));
        });
        return breaks;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        subjects.forEach((subject, lines) -> {
            text.append(subject).append('\n');
            lines.forEach(line -> text.append(INDENT).append(line).append('\n'));
        });
        return text.toString();
    }
}
