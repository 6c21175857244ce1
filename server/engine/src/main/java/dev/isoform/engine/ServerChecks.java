package dev.isoform.engine;

import dev.isoform.engine.internal.bound.BoundClass;
import dev.isoform.engine.internal.bound.StoredObject;
import dev.isoform.engine.internal.resolve.FieldInfo;
import dev.isoform.hydrate.Problem;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.State;
import dev.isoform.spi.Caller;
import dev.isoform.spi.FormCheck;
import dev.isoform.spi.ServerRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds all that is wrong with a state: what the plan says, and then what the application's own code does.
 * An error of that code is an old one if the save has changed nothing that the code asked its data for.
 */
final class ServerChecks {
    private record Trial(
            Object value,
            @Nullable Object stored,
            List<String> parameters,
            String path,
            Map<String, Object> data,
            Caller caller)
            implements ServerRule.Candidate {
        /** Has no data: a rule that logs its candidate would count as reading every field, and would log passwords. */
        @Override
        public String toString() {
            return "Candidate[path=" + path + ", parameters=" + parameters + "]";
        }
    }

    private final Settings settings;
    private final Prepared plan;
    private final State state;
    private final Caller caller;
    private @Nullable Map<String, Object> data;
    private @Nullable Set<String> changedKeys;
    private @Nullable ClassErrors ofClass;

    /** The old errors that the application's code has found. */
    private final List<Problem> old = new ArrayList<>(0);

    ServerChecks(Settings settings, Prepared plan, State state, Caller caller) {
        this.settings = settings;
        this.plan = plan;
        this.state = state;
        this.caller = caller;
    }

    /** Has the class of a derived form judge the post too. */
    ServerChecks withClassOf(Input input) {
        BoundClass bound = BoundClass.of(plan.form);
        ofClass = bound == null ? null : new ClassErrors(bound, plan, state, input.stored() instanceof StoredObject);
        return this;
    }

    List<Problem> all() {
        List<Problem> problems = ofFields();
        if (problems.isEmpty()) {
            for (FormCheck check : settings.checks().getOrDefault(plan.form.name(), List.of())) {
                ReadKeys read = new ReadKeys(data());
                for (Problem problem : check.check(state.root.stored == null ? data() : read, caller)) {
                    (isOld(problem, read) ? old : problems).add(discreet(problem));
                }
            }
        }
        return problems;
    }

    /** A problem that names no field is about the whole record, so it stops every change. */
    private boolean isOld(Problem problem, ReadKeys read) {
        if (state.root.stored == null) {
            return false;
        }
        FieldState field = state.field(problem.path());
        return field == null ? changedKeys().isEmpty() : !field.changed(false) && !read.readAny(changedKeys());
    }

    /** The keys at the top of the record under which the save has changed something. */
    private Set<String> changedKeys() {
        if (changedKeys == null) {
            changedKeys = state.fields().stream()
                    .filter(field -> field.changed(false))
                    .map(field -> field.path().split("\\.", 2)[0])
                    .collect(Collectors.toSet());
        }
        return changedKeys;
    }

    /** The old errors that the caller may know of. Ask after the errors. */
    List<Problem> notes() {
        List<Problem> notes = new ArrayList<>();
        for (FieldState field : state.fields()) {
            if (field.note() != null && !field.field.is(Field.CONCEALED)) {
                field.allViolations()
                        .forEach(found ->
                                notes.add(new Problem(field.path(), found.rule(), field.fill(found.message()))));
            }
        }
        for (Problem problem : old) {
            FieldState field = state.field(problem.path());
            if (field != null && !field.field.is(Field.CONCEALED)) {
                notes.add(problem);
            }
        }
        return notes;
    }

    List<Problem> ofFields() {
        List<Problem> problems = new ArrayList<>();
        Results.errors(state.root, (path, found) -> problems.add(new Problem(path, found.rule(), found.message())));
        if (plan.hasServerRules || plan.hasImageChecks || ofClass != null) {
            List<Problem> ofPlan = List.copyOf(problems);
            Map<String, Integer> order = new HashMap<>();
            for (FieldState field : state.fields()) {
                order.put(field.path(), order.size());
                order.putIfAbsent(field.path() + Field.CONFIRMATION, order.size());
                Problem image =
                        ImageChecks.problem(field, plan.info(field.field).imageChecks());
                if (image == null) {
                    runRules(field, problems);
                } else {
                    problems.add(image);
                }
            }
            if (ofClass != null) {
                ofClass.addTo(problems, old);
            }
            // An error that is no field's, such as that of a row which is no object, keeps its place as in the browser.
            IdentityHashMap<Problem, Integer> places = new IdentityHashMap<>();
            int place = -1;
            for (Problem problem : ofPlan) {
                place = order.getOrDefault(problem.path(), place);
                places.put(problem, place);
            }
            problems.sort(Comparator.comparingInt(
                    problem -> places.getOrDefault(problem, order.getOrDefault(problem.path(), -1))));
        }
        return problems;
    }

    private void runRules(FieldState field, List<Problem> into) {
        List<FieldInfo.RuleCall> calls = plan.info(field.field).serverRules();
        boolean validated = field.mode() == Mode.EDITABLE
                ? !field.keepsSecret()
                : field.mode() == Mode.FIXED && field.field.compute != null;
        Object value = calls.isEmpty() || !validated || !field.allViolations().isEmpty()
                ? null
                : JavaValues.out(field.value());
        if (value == null) {
            return;
        }
        for (FieldInfo.RuleCall call : calls) {
            ReadKeys read = new ReadKeys(data());
            Trial trial = new Trial(value, JavaValues.out(field.stored), call.parameters(), field.path(), read, caller);
            if (Objects.requireNonNull(settings.rules().get(call.name())).passes(trial)) {
                continue;
            }
            Problem problem = new Problem(field.path(), call.name(), field.fill(call.message()));
            if (!field.isCheckedAsStored() || read.readAny(changedKeys())) {
                into.add(field.field.is(Field.CONCEALED) ? concealed(state) : problem);
                return;
            }
            old.add(problem);
        }
    }

    /** An error must not name a field that the caller may not know of. */
    private Problem discreet(Problem problem) {
        FieldState field = state.field(problem.path());
        return field != null && field.field.is(Field.UNLISTED)
                ? new Problem("", problem.rule(), problem.message())
                : problem;
    }

    static Problem concealed(State state) {
        Violation violation = state.plan.violation("concealed");
        return new Problem("", violation.rule(), violation.message());
    }

    private Map<String, Object> data() {
        if (data == null) {
            data = Collections.unmodifiableMap(Records.toJava(Results.data(state.root, Results.ALL)));
        }
        return data;
    }
}
