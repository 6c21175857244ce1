package dev.isoform.engine;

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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds all that is wrong with a state: what the plan says, and then what the application's own code does. */
final class ServerChecks {
    private record Trial(
            Object value,
            @Nullable Object stored,
            List<String> parameters,
            String path,
            Map<String, Object> data,
            Caller caller)
            implements ServerRule.Candidate {}

    private final Settings settings;
    private final Prepared plan;
    private final State state;
    private final Caller caller;
    private @Nullable Map<String, Object> data;

    ServerChecks(Settings settings, Prepared plan, State state, Caller caller) {
        this.settings = settings;
        this.plan = plan;
        this.state = state;
        this.caller = caller;
    }

    List<Problem> all() {
        List<Problem> problems = ofFields();
        if (problems.isEmpty()) {
            for (FormCheck check : settings.checks().getOrDefault(plan.form.name(), List.of())) {
                check.check(data(), caller).forEach(problem -> problems.add(discreet(problem)));
            }
        }
        return problems;
    }

    List<Problem> ofFields() {
        List<Problem> problems = new ArrayList<>();
        Results.errors(state.root, (path, found) -> problems.add(new Problem(path, found.rule(), found.message())));
        if (plan.hasServerRules) {
            Map<String, Integer> order = new HashMap<>();
            for (FieldState field : state.fields()) {
                order.put(field.path(), order.size());
                order.putIfAbsent(field.path() + Field.CONFIRMATION, order.size());
                runRules(field, problems);
            }
            problems.sort(Comparator.comparingInt(problem -> order.getOrDefault(problem.path(), -1)));
        }
        return problems;
    }

    private void runRules(FieldState field, List<Problem> into) {
        List<FieldInfo.RuleCall> calls = plan.info(field.field).serverRules();
        boolean validated = field.mode() == Mode.EDITABLE
                ? !field.keepsSecret()
                : field.mode() == Mode.FIXED && field.field.compute != null;
        Object value =
                calls.isEmpty() || !validated || !field.violations().isEmpty() ? null : JavaValues.out(field.value());
        if (value == null) {
            return;
        }
        for (FieldInfo.RuleCall call : calls) {
            Trial trial =
                    new Trial(value, JavaValues.out(field.stored), call.parameters(), field.path(), data(), caller);
            if (!Objects.requireNonNull(settings.rules().get(call.name())).passes(trial)) {
                into.add(
                        field.field.is(Field.CONCEALED)
                                ? concealed()
                                : new Problem(field.path(), call.name(), call.message()));
                return;
            }
        }
    }

    /** An error must not name a field that the caller may not know of. */
    private Problem discreet(Problem problem) {
        FieldState field = state.field(problem.path());
        return field != null && field.field.is(Field.UNLISTED)
                ? new Problem("", problem.rule(), problem.message())
                : problem;
    }

    private Problem concealed() {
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
