package dev.isoform.definition.internal.read;

import dev.isoform.hydrate.internal.syntax.Place;
import dev.isoform.hydrate.internal.syntax.Report;
import dev.isoform.model.Form;
import dev.isoform.model.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has been read so far, file by file. {@link Merger} makes one whole of it. */
public final class Contents {
    final List<Schema> schemas = new ArrayList<>();
    final List<Form> forms = new ArrayList<>();
    final List<Message> messages = new ArrayList<>();
    final List<OtherFile> others = new ArrayList<>();
    final Report report = new Report();
    final SourceLocations sites = new SourceLocations();

    /** The folder of the file that is being read; null for a text that has none. */
    @Nullable
    Path folder;

    record Message(
            Locale locale,
            String key,
            String text,
            @Nullable Place place) {}

    public static Contents of(Schema schema, List<Form> forms) {
        Contents contents = new Contents();
        contents.schemas.add(schema);
        contents.forms.addAll(forms);
        return contents;
    }

    public static Contents of(Locale locale, Map<String, String> texts) {
        Contents contents = new Contents();
        texts.forEach((key, text) -> contents.messages.add(new Message(locale, key, text, null)));
        return contents;
    }

    public Contents plus(Contents other) {
        Contents both = new Contents();
        for (Contents each : List.of(this, other)) {
            both.schemas.addAll(each.schemas);
            both.forms.addAll(each.forms);
            both.messages.addAll(each.messages);
            both.others.addAll(each.others);
            each.report.findings().forEach(both.report::add);
            both.sites.putAll(each.sites);
        }
        return both;
    }

    public SourceLocations sites() {
        return sites;
    }
}
