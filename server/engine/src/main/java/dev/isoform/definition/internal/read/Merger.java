package dev.isoform.definition.internal.read;

import dev.isoform.definition.internal.options.OptionTable;
import dev.isoform.hydrate.internal.syntax.Place;
import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.hydrate.internal.syntax.Source;
import dev.isoform.internal.compile.Suggestions;
import dev.isoform.model.DataObject;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.model.Population;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import dev.isoform.spi.OptionSource;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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

    /** The option files that the schema's queries name, by query. */
    public Map<String, OptionSource> optionSources(Schema schema) {
        Map<String, Set<String>> queries = queries(schema);
        Map<String, OtherFile> files = new HashMap<>();
        Map<String, OptionSource> sources = new LinkedHashMap<>();
        for (OtherFile file : contents.others) {
            String query = Source.baseName(file.name);
            Set<String> parameters = queries.get(query);
            OtherFile first = files.putIfAbsent(query, file);
            if (parameters == null) {
                reportUnused(file, Suggestions.hint(query, queries.keySet()));
            } else if (first != null) {
                report.error(
                        Source.startOf(file.name), "the query \"" + query + "\" is already answered by " + first.name);
            } else {
                // A file that cannot be read still answers, so that its query is not reported as well.
                OptionSource table = file.table(parameters, report);
                sources.put(query, table == null ? asked -> List.of() : table);
            }
        }
        return Collections.unmodifiableMap(sources);
    }

    /** Each query, with the parameters of all populations that ask it. */
    private static Map<String, Set<String>> queries(Schema schema) {
        Map<String, Set<String>> queries = new LinkedHashMap<>();
        for (Segment segment : schema.segments()) {
            for (DataObject object : segment.objects()) {
                Population population = object.population();
                if (population != null && population.query() != null) {
                    queries.computeIfAbsent(population.query(), query -> new LinkedHashSet<>())
                            .addAll(population.parameters());
                }
            }
        }
        return queries;
    }

    /** A spreadsheet may lie in the folder for any reason, unless its name is nearly a query's. */
    private void reportUnused(OtherFile file, String hint) {
        String why = Loader.NEITHER + ", and no population's query names it" + hint;
        if (file.askedFor) {
            report.error(Source.startOf(file.name), "this is " + why);
        } else if (!hint.isEmpty() || !OptionTable.isSpreadsheet(file.name)) {
            report.warning(Source.startOf(file.name), "the file is not used: it is " + why);
        }
    }

    private static String alreadyAt(@Nullable Place place) {
        return place == null ? "" : "; it is already at " + place;
    }

    /** What was found in the files, and in merging whatever has been asked for. */
    public List<Report.Finding> findings() {
        return report.findings();
    }
}
