package dev.isoform.e2e.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.view.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A live state follows from its values alone, and says which elements an edit has changed. */
class EditOrderTest {
    private static final int EDITS = 25;

    private final List<String> faults = new ArrayList<>();
    private int changes;

    /** For each form, a visit to a new record, to a stored one, and to one that an earlier definition left. */
    private static void forEachVisit(long seed, BiConsumer<Visit, Dice> test) {
        for (Corpus.Entry form : Corpus.entries()) {
            Dice dice = new Dice(seed * 1_000_000 + form.seed());
            Map<String, Object> record = form.shown(form.record(new InputGenerator(dice)));
            test.accept(new Visit(dice, form.sample(), form.blueprint(), null), dice);
            for (Map<String, Object> stored :
                    List.of(record, OldRecords.any(dice).of(form.sample(), record))) {
                test.accept(new Visit(dice, form.sample(), form.blueprint(), stored), dice);
            }
        }
    }

    private static void edit(Visit visit, Dice dice) {
        if (dice.chance(4)) {
            visit.passMidnight();
        } else {
            visit.edit();
        }
    }

    @Test
    void updatingAfterEachEditGivesWhatEvaluatingAfreshGives() {
        forEachVisit(1, (visit, dice) -> {
            List<String> before = List.of();
            for (int i = 0; i < EDITS; i++) {
                // Edits that nobody looks at leave part of the state stale when the next one comes.
                do {
                    edit(visit, dice);
                } while (dice.chance(30));
                visit.editor.takeTouched();
                List<String> live = looks(visit.state);
                List<String> fresh = looks(visit.afresh());
                if (!live.equals(fresh)) {
                    faults.add(visit + "live   " + without(live, fresh) + "\nafresh " + without(fresh, live) + "\n");
                    return;
                }
                changes += live.equals(before) ? 0 : 1;
                before = live;
            }
        });

        assertNoFaults();
    }

    @Test
    void everyElementThatAnEditChangesIsTouched() {
        forEachVisit(2, (visit, dice) -> watch(visit, dice, Looks::of, visit.editor::takeTouched));

        assertNoFaults();
    }

    @Test
    void everyElementWhoseMarkupAnEditChangesIsDrawnAgain() {
        forEachVisit(3, (visit, dice) -> {
            Page page = new Page(visit.editor, "form");
            if (dice.chance(50)) {
                page.act("submit");
                page.takeChanged();
            }
            watch(visit, dice, element -> Looks.markup(page, element), page::takeChanged);
        });

        assertNoFaults();
    }

    private void watch(
            Visit visit, Dice dice, Function<ElementState, String> look, Supplier<List<ElementState>> reported) {
        Map<ElementState, String> seen = new HashMap<>();
        Looks.elements(visit.state).forEach(element -> seen.put(element, look.apply(element)));
        for (int i = 0; i < EDITS; i++) {
            edit(visit, dice);
            List<ElementState> told = reported.get();
            List<ElementState> present = Looks.elements(visit.state);
            // An element that leaves the page is drawn anew if it comes back.
            seen.keySet().retainAll(new HashSet<>(present));
            for (ElementState element : present) {
                String now = look.apply(element);
                String before = seen.put(element, now);
                if (before != null && !before.equals(now)) {
                    changes++;
                    if (!told.contains(element)) {
                        faults.add(visit + "before " + before + "\nnow    " + now + "\n");
                        return;
                    }
                }
            }
        }
    }

    private static List<String> looks(State state) {
        List<String> looks =
                Looks.elements(state).stream().map(Looks::of).collect(Collectors.toCollection(ArrayList::new));
        looks.add(Json.write(Results.data(state.root, Results.POST)));
        return looks;
    }

    private static List<String> without(List<String> looks, List<String> others) {
        return looks.stream().filter(look -> !others.contains(look)).toList();
    }

    private void assertNoFaults() {
        assertThat(faults.stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .limit(3))
                .as("the shortest of %d faults", faults.size())
                .isEmpty();
        assertThat(changes).as("changes seen").isGreaterThan(Corpus.entries().size() * EDITS);
    }
}
