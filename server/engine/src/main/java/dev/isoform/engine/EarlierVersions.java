package dev.isoform.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.isoform.engine.internal.record.DefinitionSnapshot;
import dev.isoform.engine.internal.record.GrantedFields;
import dev.isoform.engine.internal.resolve.RecordLayout;
import dev.isoform.model.Access;
import dev.isoform.model.DataObject;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import dev.isoform.spi.Caller;
import dev.isoform.spi.DefinitionStore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the versions of forms that a store keeps, and works out what each of them allowed a caller. */
final class EarlierVersions {
    private record Kept(DefinitionSnapshot snapshot, RecordLayout layout) {}

    private final Settings settings;

    /** A version is a digest of its content, so what was read once stays right. */
    private final Cache<List<String>, Kept> read =
            Caffeine.newBuilder().maximumSize(1000).executor(Runnable::run).build();

    EarlierVersions(Settings settings) {
        this.settings = settings;
    }

    /** Every version but the caller's own, newest first. */
    List<GrantedFields> all(FormSource source, Caller caller, @Nullable DefinitionStore store) {
        List<GrantedFields> versions = new ArrayList<>();
        if (!source.equals(source.loaded)) {
            // A field that a transform has taken off this caller's form is concealed, and not retired.
            versions.add(concealed(source.loaded.forRecords().layout()));
        }
        for (String version : store == null ? List.<String>of() : store.definitionVersions(source.loaded.form.name())) {
            if (!version.equals(source.version())) {
                Optional<GrantedFields> fields = one(source, version, caller, store);
                if (fields.isEmpty()) {
                    // It may have had stricter roles than those before it.
                    break;
                }
                versions.add(fields.get());
            }
        }
        return versions;
    }

    Optional<GrantedFields> one(FormSource source, String version, Caller caller, @Nullable DefinitionStore store) {
        String form = source.loaded.form.name();
        List<String> key = List.of(form, version);
        Kept kept = read.getIfPresent(key);
        if (kept == null && store != null) {
            kept = store.definition(form, version)
                    .flatMap(DefinitionSnapshot::read)
                    .map(snapshot -> new Kept(snapshot, new RecordLayout(snapshot.schema(), snapshot.form())))
                    .orElse(null);
            if (kept != null) {
                read.put(key, kept);
            }
        }
        return Optional.ofNullable(kept).map(known -> grant(known, caller));
    }

    /** The application's code cannot be kept, so today's stands in for it. Where there is none, the roles are unknown. */
    private GrantedFields grant(Kept kept, Caller caller) {
        DefinitionSnapshot snapshot = kept.snapshot;
        if ((snapshot.hasPolicy() && settings.policy() == null)
                || (snapshot.hasTransforms() && !settings.hasTransforms())) {
            return concealed(kept.layout);
        }
        RecordLayout seen = kept.layout;
        if (settings.hasTransforms()) {
            try {
                seen = new RecordLayout(
                        settings.transform(overToday(snapshot.schema()), caller),
                        settings.transform(snapshot.form(), caller));
            } catch (RuntimeException writtenForTodaysForm) {
                return concealed(kept.layout);
            }
        }
        Map<String, Access> declared = new HashMap<>();
        seen.all()
                .forEach(field -> declared.put(
                        field.pattern, settings.access(caller, snapshot.form().name(), field.pattern, field.roles)));
        List<Access> access = kept.layout.all().stream()
                .map(field -> declared.getOrDefault(field.pattern, Access.NONE))
                .toList();
        return new GrantedFields(kept.layout, kept.layout.grant(access), snapshot.optionFiles());
    }

    /** A transform of the schema may name objects of any form, and a version has only those of its own. */
    private Schema overToday(Schema earlier) {
        Schema schema = settings.definitions().schema();
        for (Segment segment : earlier.segments()) {
            Segment today = schema.segment(segment.name());
            Segment joined = segment;
            for (DataObject object : today == null ? List.<DataObject>of() : today.objects()) {
                joined = joined.object(object.name()) == null ? joined.withObject(object) : joined;
            }
            schema = schema.withSegment(joined);
        }
        return schema;
    }

    private static GrantedFields concealed(RecordLayout layout) {
        return new GrantedFields(layout, Collections.nCopies(layout.all().size(), Access.NONE), Map.of());
    }
}
