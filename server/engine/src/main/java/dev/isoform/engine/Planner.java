package dev.isoform.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.internal.resolve.Environment;
import dev.isoform.engine.internal.resolve.Findings;
import dev.isoform.engine.internal.resolve.Guarded;
import dev.isoform.engine.internal.resolve.Resolved;
import dev.isoform.engine.internal.resolve.Resolver;
import dev.isoform.internal.compile.Suggestions;
import dev.isoform.model.Access;
import dev.isoform.model.Form;
import dev.isoform.model.Schema;
import dev.isoform.spi.Caller;
import dev.isoform.theme.Theme;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Makes plans and keeps the most used. Callers share one only when they have the same access to every field. */
final class Planner {
    /** A plan takes about ten bytes for each character of its JSON, so the cache stays below a sixth of the heap. */
    private static final long MAX_CHARACTERS = Runtime.getRuntime().maxMemory() / 64;

    /** About what a cached document's key takes. */
    private static final int ENTRY_BYTES = 512;

    private record Transformed(FormSource loaded, Schema schema, Form form) {}

    /** @param access empty when the caller may write everything */
    record Key(FormSource source, List<Access> access, Locale locale, Theme theme) {}

    final Settings settings;
    final EarlierVersions earlier;
    private final Map<String, FormSource> sources = new LinkedHashMap<>();
    private final Cache<Transformed, FormSource> transformed =
            Caffeine.newBuilder().maximumSize(256).executor(Runnable::run).build();
    private final Cache<Key, Prepared> plans = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS)
            .weigher((Key key, Prepared plan) -> plan.json.length())
            .executor(Runnable::run)
            .build();

    private final Cache<List<Object>, byte[]> documents = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 16)
            .weigher((List<Object> key, byte[] bytes) -> bytes.length + ENTRY_BYTES)
            .executor(Runnable::run)
            .build();

    Planner(Settings settings) {
        this.settings = settings;
        earlier = new EarlierVersions(settings);
        Definitions definitions = settings.definitions();
        definitions
                .forms()
                .forEach(form -> sources.put(form.name(), new FormSource(settings, definitions.schema(), form, null)));
    }

    Set<String> names() {
        return Collections.unmodifiableSet(sources.keySet());
    }

    Collection<FormSource> loaded() {
        return sources.values();
    }

    /** @param most the access that no field may exceed */
    Plan plan(String name, Caller caller, Access most) {
        FormSource source = source(name, caller);
        String theme = Objects.requireNonNullElseGet(caller.theme(), settings::defaultTheme);
        Key key = new Key(
                source,
                access(source, caller, most),
                settings.languages().choose(caller.locales()),
                Settings.theme(settings.themes(), theme));
        // A loaded form is known to be sound, so its plan can wait until it is used. A list of forms never uses it.
        return new Plan(this, key, caller, source.equals(sources.get(name)) ? null : prepare(key), null);
    }

    Prepared prepare(Key key) {
        Prepared known = plans.getIfPresent(key);
        return known == null ? plans.get(key, this::resolve) : known;
    }

    byte[] cached(Key key, Object name, Supplier<byte[]> writer) {
        return documents.get(List.of(key, name), unused -> writer.get()).clone();
    }

    private FormSource source(String name, Caller caller) {
        FormSource loaded = sources.get(name);
        if (loaded == null) {
            throw new IllegalArgumentException(
                    "unknown form \"" + name + "\"" + Suggestions.hint(name, sources.keySet()));
        }
        Form form = settings.transform(loaded.form, caller);
        Schema schema = settings.transform(loaded.schema, caller);
        return form.equals(loaded.form) && schema.equals(loaded.schema)
                ? loaded
                : transformed.get(
                        new Transformed(loaded, schema, form), key -> new FormSource(settings, schema, form, loaded));
    }

    private List<Access> access(FormSource source, Caller caller, Access most) {
        if (settings.policy() == null && !source.hasRoles && most == Access.WRITE) {
            return List.of();
        }
        List<Access> access = new ArrayList<>(source.fields.size());
        for (Guarded field : source.fields) {
            Access level = settings.access(caller, source.form.name(), field.path(), field.roles());
            access.add(level.compareTo(most) < 0 ? level : most);
        }
        return access;
    }

    private Prepared resolve(Key key) {
        FormSource source = key.source();
        Environment environment = settings.environment(key.locale(), key.theme().name());
        List<Access> access =
                key.access().isEmpty() ? Collections.nCopies(source.fields.size(), Access.WRITE) : key.access();
        Findings findings = new Findings();
        Resolved resolved = Resolver.resolve(source.schema, source.form, access, environment, findings);
        if (resolved == null) {
            throw new DefinitionException(Inspection.placed(findings, settings.definitions(), source.form));
        }
        return new Prepared(source, resolved, environment);
    }
}
