package dev.isoform.engine;

import dev.isoform.annotation.Beta;
import dev.isoform.definition.internal.options.OptionTable;
import dev.isoform.engine.internal.record.Disclosure;
import dev.isoform.engine.internal.record.GrantedFields;
import dev.isoform.engine.internal.record.Leftovers;
import dev.isoform.engine.internal.record.OutdatedPage;
import dev.isoform.engine.internal.record.Renames;
import dev.isoform.engine.internal.record.ShownValues;
import dev.isoform.engine.internal.record.StaleValues;
import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Population;
import dev.isoform.spi.Caller;
import dev.isoform.spi.DefinitionStore;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of a form whose definition may have changed since they were stored, for the caller of one
 * {@link Plan}. It remembers which earlier versions it found, so use it for one request.
 */
@Beta
public final class StoredRecords {
    private final Planner planner;
    private final FormSource source;
    private final Prepared prepared;
    private final Caller caller;
    private final @Nullable DefinitionStore history;
    private final GrantedFields today;
    private final Renames renames;
    private final Disclosure disclosure;
    private @Nullable List<String> versions;

    StoredRecords(
            Planner planner, FormSource source, Prepared prepared, Caller caller, @Nullable DefinitionStore history) {
        this.planner = planner;
        this.source = source;
        this.prepared = prepared;
        this.caller = caller;
        this.history = history;
        FormSource.ForRecords parts = source.forRecords();
        today = new GrantedFields(parts.layout(), prepared.access, parts.optionFiles());
        renames = parts.renames();
        disclosure = new Disclosure(today, () -> planner.earlier.all(source, caller, history));
    }

    /**
     * Returns the values of a record that the form has no field for any more, if the last definition that had the field
     * lets the caller see them. They are nested as in the record, and rows keep their places and ids.
     */
    public Map<String, Object> retired(Map<String, ?> record) {
        return Records.toJava(disclosure.retired(current(record)));
    }

    /**
     * Returns the label of every field that is gone and that the caller may see, by its path. A field that is gone
     * from the rows of a repeat has a path such as {@code lines.*.colour}.
     */
    public Map<String, String> retiredFields() {
        return disclosure.retiredFields(prepared.texts);
    }

    /**
     * Returns every value of a record that the form has no field for, whatever the roles. That includes the rows of a
     * repeat that has become a field. It is not for the caller.
     */
    public Map<String, Object> leftovers(Map<String, ?> record) {
        return Records.toJava(Leftovers.withFormerContainers(today.layout().top(), current(record)));
    }

    /**
     * Returns what today's form makes of each value of a record that is retired, no longer fits, is hidden or would be
     * computed differently, whatever the roles. It is not for the caller. It runs none of the application's rules or
     * option sources, so it says nothing of a computed value that reads a choice from such a source.
     *
     * @return by path, with {@code *} for any row
     */
    public Map<String, ValueStatus> inspect(Map<String, ?> record) {
        Map<String, Object> stored = current(record);
        Map<String, ValueStatus> found = new LinkedHashMap<>();
        Leftovers.forEachPath(
                today.layout().top(),
                lastServed().orElse(null),
                stored,
                (path, already) -> found.put(path, already ? ValueStatus.ALREADY_RETIRED : ValueStatus.NEWLY_RETIRED));
        State state = evaluate(stored);
        for (FieldState field : state.fields()) {
            if (field.misfits() || lacksOption(field)) {
                found.put(Prepared.pattern(field), ValueStatus.MISFIT);
            } else if (field.mode() == Mode.ABSENT && !Values.isEmpty(field.stored)) {
                found.putIfAbsent(Prepared.pattern(field), ValueStatus.HIDDEN);
            }
        }
        State fresh = evaluate(StaleValues.withoutComputed(today.layout().top(), stored));
        StaleValues.in(state, fresh, StoredRecords::lacksSidecar)
                .forEach(field -> found.putIfAbsent(Prepared.pattern(field), ValueStatus.STALE));
        return found;
    }

    private State evaluate(Map<String, Object> stored) {
        EvaluationInput given =
                new EvaluationInput(LocalDate.now(planner.settings.clock()).toString());
        given.stored = stored;
        given.server = new ShownValues(false, prepared::info, () -> disclosure);
        RemoteLists lists = new RemoteLists(planner.settings.sources(), prepared, caller);
        given.remote = (field, parameters, chosen) -> {
            Population population = prepared.info(field).object().population();
            boolean fromFile =
                    population != null && planner.settings.sources().get(population.query()) instanceof OptionTable;
            return fromFile ? lists.among(field, parameters, chosen) : List.of();
        };
        return State.evaluate(prepared.server, given);
    }

    /** Whether a remote choice was not found: its source is the application's, or does not offer it to this caller. */
    private static boolean lacksSidecar(FieldState field) {
        return field.field.is(Field.REMOTE)
                && Values.items(field.value()).stream()
                        .anyMatch(
                                item -> field.options().stream().noneMatch(option -> Values.same(option.value, item)));
    }

    private Optional<List<RecordField>> lastServed() {
        if (versions == null) {
            versions = history == null ? List.of() : history.definitionVersions(source.form.name());
        }
        return versions.stream()
                .findFirst()
                .flatMap(version -> planner.earlier.one(source, version, caller, history))
                .map(served -> served.layout().top());
    }

    private boolean lacksOption(FieldState field) {
        Population population = prepared.info(field.field).object().population();
        if (population == null || !field.field.is(Field.CHOICE)) {
            return false;
        }
        List<Object> chosen = Values.items(field.stored);
        if (field.field.is(Field.REMOTE)) {
            return planner.settings.sources().get(population.query()) instanceof OptionTable file
                    && !Values.list(JavaValues.out(chosen)).stream().allMatch(file::has);
        }
        return chosen.stream()
                .anyMatch(item -> field.field.options.stream().noneMatch(option -> Values.same(option.value, item)));
    }

    /** Returns a whole record with today's names and option values in place of those that {@code formerly} lists. */
    public Map<String, Object> withCurrentNames(Map<String, Object> record) {
        return renames.isEmpty() ? record : Records.toJava(current(record));
    }

    /**
     * Returns a saved record in which whatever the save left alone has the name and value that it was stored with, so
     * that a server with the earlier definition still reads it.
     *
     * @param saved such as {@link Verdict#record()}
     * @param stored the record before the save
     */
    public Map<String, Object> withStoredNames(Map<String, Object> saved, Map<String, ?> stored) {
        return renames.isEmpty() ? saved : Records.toJava(renames.toStored(values(saved), values(stored)));
    }

    Map<String, Object> current(Map<String, ?> record) {
        return renames.toCurrent(values(record));
    }

    Disclosure disclosure() {
        return disclosure;
    }

    OutdatedPage pageOf(String version, boolean html) {
        GrantedFields drawn =
                planner.earlier.one(source, version, caller, history).orElse(null);
        return new OutdatedPage(today, drawn, renames, prepared.texts, html);
    }

    private static Map<String, Object> values(Map<String, ?> record) {
        return Values.map(JavaValues.in(record));
    }
}
