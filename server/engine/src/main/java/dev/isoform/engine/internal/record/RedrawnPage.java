package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.internal.plan.Choice;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.RemoteOptions;
import dev.isoform.internal.state.ScopeState;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Values;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Fits the carried answers of an outdated page to today's controls, and completes the report by what the page then shows. */
final class RedrawnPage {
    private final GrantedFields today;
    private final ChangeReport report;
    private final RemoteOptions remote;

    RedrawnPage(GrantedFields today, ChangeReport report, RemoteOptions remote) {
        this.today = today;
        this.report = report;
        this.remote = remote;
    }

    /**
     * @param carried by their paths, with the numbers of rows
     * @param evaluation gives the state of the draft as it is at the time
     */
    void fit(Map<String, CarriedAnswer> carried, Supplier<State> evaluation) {
        Map<String, CarriedAnswer> whole = new LinkedHashMap<>(carried);
        State state;
        int before;
        // An answer that is left out may take options away from another field.
        do {
            before = whole.size();
            state = evaluation.get();
            forEachAnswer(state.root, "", whole, (path, field) -> {
                CarriedAnswer answer = Objects.requireNonNull(whole.get(path));
                List<Choice> options = answer.options(field, remote);
                if (!answer.fitTo(field, remote)) {
                    report.addChanged(answer.field(), answer.asked(), answer.posted(), options);
                    whole.remove(path);
                }
            });
        } while (whole.size() < before);
        forEachAnswer(state.root, "", whole, (path, field) -> {
            CarriedAnswer answer = Objects.requireNonNull(whole.get(path));
            if (answer.isOutOfSight(field)) {
                report.addChanged(answer.field(), answer.asked(), answer.posted(), answer.options(field, remote));
            }
        });
        reportShown(state);
    }

    private static void forEachAnswer(
            ScopeState scope,
            String prefix,
            Map<String, CarriedAnswer> answers,
            BiConsumer<String, FieldState> action) {
        for (FieldState field : scope.fields) {
            String path = prefix + field.field.path();
            if (answers.containsKey(path)) {
                action.accept(path, field);
            }
            List<ScopeState> rows = field.enteredRows();
            for (int i = 0; i < rows.size(); i++) {
                forEachAnswer(rows.get(i), path + "." + i + ".", answers, action);
            }
        }
    }

    private void reportShown(State state) {
        Map<FieldState, RecordField> shown = new LinkedHashMap<>();
        collectShown(state.root, today.layout().top(), shown);
        Set<RecordField> onPage = new HashSet<>(shown.values());
        today.layout().all().stream().filter(field -> !onPage.contains(field)).forEach(report::leaveOut);

        FormulaInputs changed = new FormulaInputs(field -> shown.containsKey(field) && report.names(shown.get(field)));
        shown.forEach((field, declared) -> {
            boolean workedOut = declared.computed && !field.isKept() && !Values.isEmpty(field.value());
            if (workedOut && today.reveals(declared) && !field.field.is(Field.CONCEALED) && changed.reach(field)) {
                report.addComputed(declared, field);
            }
        });
    }

    private void collectShown(ScopeState scope, List<RecordField> declared, Map<FieldState, RecordField> into) {
        for (FieldState field : scope.fields) {
            RecordField known = RecordField.at(List.of(field.field.path()), declared);
            if (known != null && today.shows(known) && field.mode() != Mode.ABSENT) {
                into.put(field, known);
                field.rows().forEach(row -> collectShown(row, known.row, into));
            }
        }
    }
}
