package dev.isoform.hydrate.internal.syntax;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what is wrong, so that all of it can be told in one go. */
public final class Report {
    private static final int MAX_PER_FILE = 1000;
    private static final int MAX_MESSAGE_LENGTH = 600;

    /** The place is null for a part that was made in Java. */
    public record Finding(boolean error, @Nullable Place place, String message) {}

    /** A set, because a fault under a YAML anchor is met again at each alias. */
    private final Set<Finding> findings = new LinkedHashSet<>();

    private final Map<Source, Integer> counts = new HashMap<>();

    public void error(@Nullable Place place, String message) {
        add(new Finding(true, place, oneLine(message)));
    }

    public void warning(@Nullable Place place, String message) {
        add(new Finding(false, place, oneLine(message)));
    }

    public void add(Finding finding) {
        Place place = finding.place();
        if (place == null
                || findings.contains(finding)
                || counts.merge(place.source(), 1, Integer::sum) <= MAX_PER_FILE) {
            findings.add(finding);
        } else {
            String kind = finding.error() ? "errors" : "warnings";
            findings.add(new Finding(
                    finding.error(),
                    place.source().at(Integer.MAX_VALUE),
                    "there are more " + kind + " in this file than the " + MAX_PER_FILE + " problems that are listed"));
        }
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** Messages quote the author's text, which may be long or hold line ends and a terminal's control codes. */
    public static String oneLine(String message) {
        int half = MAX_MESSAGE_LENGTH / 2;
        String cut = message.length() <= MAX_MESSAGE_LENGTH
                ? message
                : message.substring(0, half) + "…" + message.substring(message.length() - half);
        return cut.replace("\n", "\\n").replaceAll("\\p{Cc}", " ");
    }
}
