package dev.isoform.definition.internal.read;

import dev.isoform.definition.internal.syntax.Place;
import dev.isoform.definition.internal.syntax.Report;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes one whole of what many files hold, and reports what two of them both define. */
public final class Merger {
    private final Contents contents;
    private final Report report = new Report();

    public Merger(Contents contents) {
        this.contents = contents;
        contents.report.findings().forEach(report::add);
    }

    /**
     * A file's {@code default} is for its own segments, so among several it moves into them. That of a file with no
     * segments is for all.
     */
    public Schema schema() {
        if (contents.schemas.size() == 1) {
            return contents.schemas.get(0);
        }
        Labels forAll = Labels.empty();
        Map<String, Segment> segments = new LinkedHashMap<>();
        for (Schema schema : contents.schemas) {
            if (schema.segments().isEmpty()) {
                forAll = forAll.over(schema.defaultLabels());
            }
            for (Segment segment : schema.segments()) {
                Segment whole =
                        segment.withDefaultLabels(segment.defaultLabels().over(schema.defaultLabels()));
                contents.sites.put(whole, contents.sites.of(segment));
                putOnce(segments, "segment", segment.name(), whole);
            }
        }
        return Schema.of().withDefaultLabels(forAll).withSegments(List.copyOf(segments.values()));
    }

    public Map<String, Form> forms() {
        Map<String, Form> forms = new LinkedHashMap<>();
        contents.forms.forEach(form -> putOnce(forms, "form", form.name(), form));
        return Collections.unmodifiableMap(forms);
    }

    private <T> void putOnce(Map<String, T> parts, String what, String name, T part) {
        T first = parts.putIfAbsent(name, part);
        if (first != null) {
            report.error(
                    contents.sites.of(part, "name", 0),
                    "duplicate " + what + " \"" + name + "\"" + alreadyAt(contents.sites.of(first, "name", 0)));
        }
    }

    public Map<Locale, Map<String, String>> messages() {
        Map<Locale, Map<String, String>> texts = new LinkedHashMap<>();
        Map<List<Object>, Contents.Message> seen = new HashMap<>();
        for (Contents.Message message : contents.messages) {
            Contents.Message first = seen.putIfAbsent(List.of(message.locale(), message.key()), message);
            if (first == null) {
                texts.computeIfAbsent(message.locale(), locale -> new LinkedHashMap<>())
                        .put(message.key(), message.text());
            } else if (!first.text().equals(message.text())) {
                report.error(message.place(), "duplicate message \"" + message.key() + "\"" + alreadyAt(first.place()));
            }
        }
        texts.replaceAll((locale, ofLocale) -> Collections.unmodifiableMap(ofLocale));
        return Collections.unmodifiableMap(texts);
    }

    private static String alreadyAt(@Nullable Place place) {
        return place == null ? "" : "; it is already at " + place;
    }

    /** What was found in the files, and in merging whatever has been asked for. */
    public List<Report.Finding> findings() {
        return report.findings();
    }
}
