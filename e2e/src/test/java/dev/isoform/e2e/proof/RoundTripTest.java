package dev.isoform.e2e.proof;

import static dev.isoform.e2e.proof.Dice.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.engine.Input;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Verdict;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.ValueRules;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.spi.Caller;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * From what a page posts, the server comes to the state that the page shows: the same fields open, the same results and
 * the same errors, missing values among them. Where fields are concealed the page has only the server's outcomes.
 */
class RoundTripTest {
    private static final int EDITS = 15;

    /** An outcome can show rows, which have outcomes of their own. */
    private static final int MOST_QUESTIONS = 4;

    private final List<String> faults = new ArrayList<>();
    private int compared;
    private int outcomes;

    @Test
    void theServerSeesWhatThePageShows() {
        for (Corpus.Entry form : Corpus.entries()) {
            Dice dice = new Dice(form.seed());
            visit(form, dice, dice.chance(50) ? null : form.record(new InputGenerator(dice)));
        }

        assertNoFaults(2_000);
    }

    @Test
    void withTheServersOutcomesACallersCopyShowsAndRequiresWhatTheServersDoes() {
        Dice dice = new Dice(1);
        for (Sample sample : Corpus.withRoles()) {
            Corpus.Entry admins = entry(sample, "admin");
            for (String role : List.of("clerk", "guest")) {
                Corpus.Entry form = entry(sample, role);
                visit(form, dice, null);
                for (int i = 0; i < 3; i++) {
                    visit(form, dice, admins.record(new InputGenerator(dice)));
                }
            }
        }

        assertNoFaults(4_000);
        assertThat(outcomes).as("outcomes").isGreaterThan(1_000);
    }

    private static Corpus.Entry entry(Sample sample, String role) {
        return new Corpus.Entry(0, sample, Corpus.guarded().plan(sample.name(), Caller.of("someone", role)));
    }

    private void visit(Corpus.Entry form, Dice dice, Map<String, Object> stored) {
        Map<String, Object> revealed =
                stored == null ? null : Values.map(JavaValues.in(form.plan().reveal(stored)));
        Visit visit = new Visit(dice, form.sample(), form.blueprint(), revealed);
        for (int i = 0; i < EDITS; i++) {
            visit.edit();
            settle(visit, form.plan(), stored);
            if (visit.state.fields().stream().anyMatch(RoundTripTest::isUnreadable)) {
                continue;
            }
            compared++;
            Verdict verdict = form.plan().validate(post(visit, stored));
            String servers = summary(visit.state, Verdicts.of(verdict));
            String pages = summary(visit.state, Verdicts.of(visit.state));
            List<String> shut = visit.state.fields().stream()
                    .filter(field -> field.mode() == Mode.EDITABLE && !field.keepsSecret())
                    .map(FieldState::path)
                    .filter(path -> !verdict.written().contains(path))
                    .toList();
            if (!servers.equals(pages) || !shut.isEmpty()) {
                faults.add(visit + "whole  " + Json.write(stored) + "\nserver " + servers + "\npage   " + pages
                        + "\nopen only on the page " + shut + "\n");
                return;
            }
        }
    }

    /** Draws the page and asks the server, for as long as the editor calls for that. */
    private void settle(Visit visit, Plan plan, Map<String, Object> stored) {
        for (int questions = 0; ; questions++) {
            visit.editor.takeTouched();
            Looks.elements(visit.state).forEach(Looks::of);
            if (!visit.editor.takeUnsettled()) {
                return;
            }
            assertThat(questions).as(visit::toString).isLessThan(MOST_QUESTIONS);
            Map<String, Object> answer =
                    Values.map(JavaValues.in(plan.settle(post(visit, stored)).get("outcomes")));
            outcomes += answer.size();
            visit.editor.settle(answer);
            visit.editor.follow();
        }
    }

    private static Input post(Visit visit, Map<String, Object> stored) {
        Map<String, Object> data = Results.data(visit.state.root, Results.POST);
        data.put(Paths.VERSION, visit.state.plan.version);
        Input input = Input.of(Values.map(Json.parse(Json.write(data))));
        return stored == null ? input : input.withStored(stored);
    }

    /** A page posts results, so it cannot tell the server of an entry that has none. Nor does it submit one. */
    private static boolean isUnreadable(FieldState field) {
        ValueRules rules = field.field.rules;
        return (field.mode() == Mode.EDITABLE || field.field.is(Field.ALWAYS_POSTED))
                && !field.field.is(Field.REPEAT)
                && field.value() == null
                && rules.convert(field.entered(), field.scope.state.spelling).failure() != null;
    }

    /** The data and the errors, but for those that only the server can find. */
    private static String summary(State page, Map<String, Object> verdict) {
        List<String> unknowable = new ArrayList<>(Verdicts.keptPasswords(page));
        page.fields().stream()
                .filter(field -> field.field.is(Field.SERVER_CHECKED))
                .forEach(field -> unknowable.add(field.path()));
        List<String> required = page.fields().stream()
                .filter(field -> field.field.is(Field.SERVER_CHECKED) && field.mode() == Mode.EDITABLE)
                .map(FieldState::path)
                .filter(path -> lacks(verdict, path))
                .toList();
        return Json.write(map(
                "data",
                verdict.get("data"),
                "errors",
                Verdicts.without(verdict, unknowable).get("errors"),
                "missing",
                required));
    }

    private static boolean lacks(Map<String, Object> verdict, String path) {
        return Values.list(verdict.get("errors")).stream()
                .map(Values::map)
                .anyMatch(error -> path.equals(error.get("path"))
                        && Values.text(error.get("rule")).startsWith("required"));
    }

    private void assertNoFaults(int fewest) {
        assertThat(faults.stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .limit(3))
                .as("the shortest of %d faults", faults.size())
                .isEmpty();
        assertThat(compared).as("states compared").isGreaterThan(fewest);
    }
}
