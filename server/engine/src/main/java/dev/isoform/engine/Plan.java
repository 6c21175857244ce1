package dev.isoform.engine;

import dev.isoform.annotation.Beta;
import dev.isoform.engine.internal.bound.BoundClass;
import dev.isoform.engine.internal.bound.StoredObject;
import dev.isoform.engine.internal.record.ShownValues;
import dev.isoform.engine.internal.resolve.Resolver;
import dev.isoform.hydrate.Problem;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Outcomes;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.State;
import dev.isoform.model.Access;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.spi.Caller;
import dev.isoform.spi.DefinitionStore;
import dev.isoform.theme.Theme;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One form made ready for one caller: their access, locale and theme. It is immutable and holds no record's values. */
public final class Plan {
    private final Planner planner;
    private final Planner.Key key;
    private final Caller caller;
    private final @Nullable DefinitionStore history;

    /** Threads may race to set this, and then get equal ones. */
    private @Nullable Prepared prepared;

    private @Nullable StoredRecords records;

    Plan(
            Planner planner,
            Planner.Key key,
            Caller caller,
            @Nullable Prepared prepared,
            @Nullable DefinitionStore history) {
        this.history = history;
        this.key = key;
        this.planner = planner;
        this.prepared = prepared;
        this.caller = caller;
    }

    public String name() {
        return form().name();
    }

    /** The definition, after any transform. It is whole, so it is not for the caller's eyes. */
    public Form form() {
        return key.source().form;
    }

    /** The form's own labels, translated. Each <code>{{ expression }}</code> is an ellipsis here. */
    public Labels labels() {
        return Resolver.labels(
                key.source().schema, form(), planner.settings.languages().texts(locale()));
    }

    /**
     * Returns the form's own labels with the value of each <code>{{ expression }}</code>, such as the text to show after a
     * submit. In a label that is HTML the values are escaped.
     *
     * @param input the answers
     */
    @Beta
    public Labels labels(Input input) {
        Labels labels = prepared().labels;
        State state = evaluate(given(input));
        for (Labels.Kind kind : Labels.Kind.values()) {
            String text = labels.text(kind);
            labels = text == null ? labels : labels.with(kind, state.root.element.fill(text, labels.isHtml(kind)));
        }
        return labels;
    }

    public Locale locale() {
        return key.locale();
    }

    public Theme theme() {
        return key.theme();
    }

    /** What {@code <iso-form>} fetches. Its layout is private to the release, so serve it with the same isoform.js. */
    public String json() {
        return prepared().json;
    }

    /** Whether the smaller script, {@code dev/isoform/client/isoform-lean.js}, is enough for a new record of this form. */
    @Beta
    public boolean fitsLeanScript() {
        return prepared().lean;
    }

    /** A strong entity tag of {@link #json()}, with its quotes. */
    public String etag() {
        return prepared().etag;
    }

    /** Identifies the definition: it changes with the form and its objects, and is the same for every caller. */
    public String version() {
        return prepared().version();
    }

    public boolean hasCaptcha() {
        return prepared().hasCaptcha;
    }

    /** The application's translation of a key, else the built-in text, else the key. */
    public String message(String key) {
        return message(key, Map.of());
    }

    /** The same, with its <code>{name}</code> places filled. The parameter {@code count} picks a plural form. */
    public String message(String key, Map<String, ?> parameters) {
        return planner.settings.languages().texts(locale()).format(key, parameters);
    }

    /** The fields and repeats that the caller may know of, in the order of the form. */
    public List<PlanField> fields() {
        return prepared().listedFields;
    }

    /** All of them, those with the access {@code NONE} too. */
    public List<PlanField> allFields() {
        return prepared().allFields;
    }

    /**
     * Returns bytes that follow from this plan alone, such as a description of the form, from a cache of up to a sixteenth
     * of the heap. Callers share them when they share a plan: they have the same access to each field, locale and theme.
     *
     * @param name what the bytes are, with all else that they depend on; it is compared with {@code equals}
     * @param writer makes them if they are not in the cache
     */
    @Beta
    public byte[] cached(Object name, Supplier<byte[]> writer) {
        return planner.cached(key, name, writer);
    }

    /**
     * Returns the first values of a new form, for {@link Rendering#withFirstValues}: those of the offered ones whose field
     * has {@code prefill} and is the caller's to write. A value that is not of its field's kind is left out.
     *
     * @param offers values as the API spells them, nested or with dotted keys. Where several have a value, the last wins.
     */
    @Beta
    public Map<String, Object> firstValues(List<? extends Map<String, ?>> offers) {
        Map<String, Object> values = new LinkedHashMap<>();
        offers.forEach(offered -> values.putAll(FirstValues.of(this, prepared().prefilled, offered)));
        return values;
    }

    /** Whether any field takes a {@linkplain #firstValues first value}. */
    @Beta
    public boolean hasPrefill() {
        return !prepared().prefilled.isEmpty();
    }

    /** Validates the data of a new record, nested or with dotted keys. */
    public Verdict validate(Map<String, ?> data) {
        return validate(Input.of(data));
    }

    /**
     * Validates a new record, or the save of a stored one. If a page posted it and the form has changed since that page
     * was drawn, the only error has the rule {@code version}.
     */
    public Verdict validate(Input input) {
        State state = evaluate(given(input));
        ServerChecks checks = new ServerChecks(planner.settings, prepared(), state, caller).withClassOf(input);
        List<Problem> errors =
                isOutdated(input) ? List.of(new Problem("", "version", message("server.outdated"))) : checks.all();
        return new Verdict(this, state, errors, checks);
    }

    /** Whether a page posted this, and anything that bears on its answers has changed since that page was drawn. */
    public boolean isOutdated(Input input) {
        String version = input.version();
        return !version.isEmpty() && !version.equals(key.source().version());
    }

    /**
     * Returns what to keep of a new form so that it can be drawn again later. For a page's post, that is after the pressed
     * button has taken effect. Answers to an earlier version are carried over to today's.
     *
     * @param input the answers. Only the files among its {@link Input#withFiles} are kept.
     */
    @Beta
    public DraftAnswers draft(Input input) {
        String version = key.source().version();
        return input.isHtmlPost() || isOutdated(input)
                ? new PageWriter(this, prepared(), Rendering.create().withInput(input)).draft(version)
                : DraftAnswers.of(
                        evaluate(given(input)), version, Math.max(0, Paths.rowNumber(input.control(PageWriter.STEP))));
    }

    /** The part of a stored record that the caller may see, under today's names. */
    public Map<String, Object> reveal(Map<String, ?> record) {
        StoredRecords reader = records();
        return Records.toJava(reader.disclosure().data(reader.current(record)));
    }

    /**
     * Returns this plan for one request, with the earlier versions of its form that a store keeps. They decide who may
     * see the values of fields that are gone, and say what has changed under an open page.
     *
     * @see Isoform#keepDefinitions
     */
    @Beta
    public Plan withHistory(DefinitionStore store) {
        return new Plan(planner, key, caller, prepared, store);
    }

    /** Returns what reads records that were stored under an earlier definition. */
    @Beta
    public StoredRecords records() {
        StoredRecords known = records;
        if (known == null) {
            known = new StoredRecords(planner, key.source(), prepared(), caller, history);
            records = known;
        }
        return known;
    }

    /**
     * The reply to a browser that asks, while a form is filled in, for what only the server can work out: the outcomes
     * of whatever reads concealed values, and the errors of server-side rules. A page that {@linkplain #isOutdated is outdated} gets what it takes to
     * draw today's form with its answers.
     */
    public Map<String, Object> settle(Input input) {
        Map<String, Object> reply = new LinkedHashMap<>();
        if (isOutdated(input)) {
            Redrawing redrawing = Redrawing.of(this, input);
            Map<String, @Nullable Object> start = new LinkedHashMap<>();
            start.put("values", redrawing.given().values);
            start.put("stored", shown(redrawing.given().stored));
            start.put("changes", redrawing.changes());
            reply.put("outcomes", Map.of());
            reply.put("errors", List.of());
            reply.put("outdated", start);
            return Records.toJava(reply);
        }
        State state = evaluate(given(input));
        Set<String> asked = state.fields().stream()
                .filter(field -> field.field.is(Field.SERVER_CHECKED))
                .map(FieldState::path)
                .collect(Collectors.toSet());
        ServerChecks checks = new ServerChecks(planner.settings, prepared(), state, caller).withClassOf(input);
        List<Problem> errors = checks.ofFields();
        errors.removeIf(error -> !asked.contains(error.path()));
        reply.put("outcomes", outcomes(state, checks));
        reply.put("errors", PageWriter.plain(errors));
        return Records.toJava(reply);
    }

    /**
     * The reply to a browser that asks for a remote list; empty if the caller has no such field.
     *
     * @param search what was typed to narrow the list down, or empty
     */
    public Optional<Map<String, Object>> options(String path, String search, Input input) {
        FieldState field = evaluate(given(input)).field(path);
        return field == null || !field.field.is(Field.REMOTE) || field.field.is(Field.CONCEALED)
                ? Optional.empty()
                : Optional.of(Records.toJava(lists().list(field, search)));
    }

    /** Whether a page that was posted without scripts asks to be sent, and not just for a step, a row or a list. */
    public boolean submits(Input input) {
        if (isOutdated(input)) {
            return false;
        }
        String action = input.control(PageWriter.ACTION);
        if (!action.isEmpty() || input.control(PageWriter.STEP).isEmpty()) {
            return action.isEmpty() || action.equals("submit");
        }
        return new PageWriter(this, prepared(), Rendering.create().withInput(input)).act();
    }

    /** The {@code <iso-form>} element with the empty form inside, whose script takes the plan from the usual route. */
    public String html() {
        return html(Rendering.create());
    }

    public String html(Rendering rendering) {
        Plan plan = rendering.readOnly ? planner.plan(name(), caller, Access.VIEW) : this;
        plan = history == null || !rendering.readOnly ? plan : plan.withHistory(history);
        return new PageWriter(plan, plan.prepared(), rendering).write();
    }

    private Prepared prepared() {
        Prepared known = prepared;
        if (known == null) {
            known = planner.prepare(key);
            prepared = known;
        }
        return known;
    }

    EvaluationInput given(Input input) {
        // A plan names a zone only if it reads the date.
        EvaluationInput given = input.given(
                prepared().server.zone.isEmpty()
                        ? ""
                        : LocalDate.now(planner.settings.clock()).toString());
        BoundClass bound = BoundClass.of(prepared().form);
        if (bound != null) {
            given.values = bound.withCurrentPaths(given.values);
        }
        Map<String, ?> stored =
                input.stored() instanceof StoredObject object ? object.forFields(allFields()) : input.stored();
        if (stored != null) {
            given.stored = records().current(stored);
            given.server = shownValues(given.html);
        }
        return given;
    }

    ShownValues shownValues(boolean html) {
        return new ShownValues(html, prepared()::info, () -> records().disclosure());
    }

    /** What the caller may see of a record that is under today's names already. */
    @Nullable
    Map<String, Object> shown(@Nullable Map<String, Object> stored) {
        return stored == null ? null : records().disclosure().data(stored);
    }

    /** The outcomes of a state of the server's, with the old errors that the page cannot find by itself. */
    Map<String, Object> outcomes(State state, Input input) {
        ServerChecks checks = new ServerChecks(planner.settings, prepared(), state, caller).withClassOf(input);
        if (state.root.stored != null) {
            checks.ofFields();
        }
        return outcomes(state, checks);
    }

    private static Map<String, Object> outcomes(State state, ServerChecks checks) {
        Map<String, Object> outcomes = Outcomes.of(state);
        Map<String, Object> notes = new LinkedHashMap<>();
        for (Problem note : state.root.stored == null ? List.<Problem>of() : checks.notes()) {
            FieldState field = state.field(note.path());
            if (field != null && field.field.is(Field.SERVER_CHECKED)) {
                notes.putIfAbsent(note.path(), note.message());
            }
        }
        if (!notes.isEmpty()) {
            outcomes.put(Outcomes.NOTES, notes);
        }
        return outcomes;
    }

    State evaluate(EvaluationInput given) {
        given.remote = prepared().hasRemoteLists ? lists() : null;
        return State.evaluate(prepared().server, given);
    }

    RemoteLists lists() {
        return new RemoteLists(planner.settings.sources(), prepared(), caller);
    }
}
