package dev.isoform.engine;

import dev.isoform.definition.internal.options.OptionTable;
import dev.isoform.engine.internal.record.DefinitionSnapshot;
import dev.isoform.engine.internal.record.Renames;
import dev.isoform.engine.internal.resolve.Guarded;
import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.engine.internal.resolve.RecordLayout;
import dev.isoform.engine.internal.resolve.Resolver;
import dev.isoform.model.Form;
import dev.isoform.model.Population;
import dev.isoform.model.Schema;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A form with its schema. Two are the same only if they are one object. */
final class FormSource {
    /** What only stored records need. */
    record ForRecords(RecordLayout layout, Renames renames, Map<String, Object> optionFiles) {}

    final Schema schema;
    final Form form;
    final List<Guarded> fields;
    final boolean hasRoles;

    /** The form as it was loaded, before any transform. */
    final FormSource loaded;

    private final Settings settings;

    // Threads may race to set these, and then get equal ones.
    private volatile @Nullable ForRecords forRecords;
    private volatile @Nullable String version;

    FormSource(Settings settings, Schema schema, Form form, @Nullable FormSource loaded) {
        this.settings = settings;
        this.schema = schema;
        this.form = form;
        this.loaded = loaded == null ? this : loaded;
        fields = Resolver.guarded(schema, form);
        hasRoles = fields.stream().anyMatch(field -> !field.roles().isEmpty());
    }

    ForRecords forRecords() {
        ForRecords known = forRecords;
        if (known == null) {
            RecordLayout layout = new RecordLayout(schema, form);
            Renames renames = new Renames(
                    layout,
                    query -> settings.sources().get(query) instanceof OptionTable file ? file.renamed() : List.of());
            known = new ForRecords(layout, renames, optionFiles(layout));
            forRecords = known;
        }
        return known;
    }

    private Map<String, Object> optionFiles(RecordLayout layout) {
        Map<String, Object> digests = new TreeMap<>();
        for (RecordField field : layout.all()) {
            Population population = field.object.population();
            String query = population == null ? null : population.query();
            if (query != null && settings.sources().get(query) instanceof OptionTable file) {
                digests.put(query, file.digest());
            }
        }
        return digests;
    }

    DefinitionSnapshot snapshot() {
        RecordLayout layout = new RecordLayout(schema, form);
        return new DefinitionSnapshot(
                        layout.usedSchema(),
                        form,
                        optionFiles(layout),
                        settings.policy() != null,
                        settings.hasTransforms())
                .withoutLooks();
    }

    /** The version that pages send. A transform has no say in it, since it may give another form on each request. */
    String version() {
        String known = loaded.version;
        if (known == null) {
            known = loaded.snapshot().version();
            loaded.version = known;
        }
        return known;
    }
}
