package dev.isoform.e2e.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.app.store.SqlStore;
import dev.isoform.e2e.proof.Question.AnswerType;
import dev.isoform.engine.Isoform;
import dev.isoform.internal.value.Values;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Creation;
import dev.isoform.submit.Desk;
import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.Post;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionChange;
import dev.isoform.submit.Submissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** One generated form: it gets records, changes several times, has each record saved, and is put back as it was. */
final class FormLife {
    /** Loading a form costs more than a save, so several cases share one. */
    static final int RECORDS = 10;

    private final Dice dice;
    private final SqlStore store;
    private final Consumer<String> seen;
    private final Questionnaire form;
    private final Secrecy secrecy;

    /** All that it takes to understand a failure. */
    private final List<String> story = new ArrayList<>();

    private Submissions submissions;

    /** @param touched the cells that its save was allowed to change */
    private record Case(String id, Map<Cell, Object> firstReply, Set<Cell> touched) {}

    /** @param seen is told what has happened, so that the test can tell that it was not idle */
    FormLife(long seed, SqlStore store, Consumer<String> seen) {
        this.dice = new Dice(seed);
        this.store = store;
        this.seen = seen;
        form = FormChanges.generate(dice, "form" + seed);
        secrecy = new Secrecy(form, seen);
        story.add("-Dseed=" + seed);
    }

    void check() {
        try {
            Isoform first = serveToday();
            List<Case> cases = dice.several(RECORDS, RECORDS, () -> create(first));
            for (int changes = 1 + dice.below(5); changes > 0; changes--) {
                seen.accept(FormChanges.change(dice, form).name());
                if (changes == 1 || dice.chance(50)) {
                    serveToday();
                }
            }
            cases.forEach(one -> told(() -> save(one)));
            Question.ROLES.forEach(role -> secrecy.checkExport(role, desk(role)));
            serve(first);
            cases.forEach(one -> told(() -> assertRestored(one)));
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError(String.join("\n", story) + "\n" + failure, failure);
        }
    }

    /** Forgets the story of a step that went well. */
    private void told(Runnable step) {
        int length = story.size();
        step.run();
        story.subList(length, story.size()).clear();
    }

    private Isoform serveToday() {
        story.add("served " + form.json() + " with " + form.prices);
        return serve(form.load());
    }

    private Isoform serve(Isoform forms) {
        submissions = Submissions.builder(forms).store(store).build();
        secrecy.noteServed();
        return forms;
    }

    private Desk desk(String role) {
        return submissions.desk(form.name, Caller.of("someone", role));
    }

    private Submission stored(String id) {
        return store.read(form.name, id).orElseThrow();
    }

    private Case create(Isoform first) {
        Map<String, Object> data = FirstRecords.generate(dice, form, first);
        Creation created = store.create(new NewSubmission(form.name, null, "first", data, List.of(), null, null));
        String id = ((Creation.Created) created).submission().id();
        return new Case(id, reply(id), new HashSet<>());
    }

    private void save(Case one) {
        Map<String, Object> record = stored(one.id).data();
        Map<Cell, Object> before = Cell.of(form, record);
        String role = dice.pick(Question.ROLES);
        story.add("stored " + record);
        secrecy.checkRecord(role, desk(role), one.id, before);
        List<Cell> answerable = Cell.asked(form, before).stream()
                .filter(cell -> cell.question().type.isAnswerable())
                .toList();
        if (answerable.isEmpty()) {
            return;
        }
        Cell cell = pick(answerable, before);
        Object answer = newAnswer(cell.question(), reply(one.id).get(cell));
        Consequences consequences = new Consequences(form, before, cell);
        before.keySet().stream().filter(consequences::mayChange).forEach(one.touched::add);
        one.touched.addAll(consequences.filled);
        Map<Cell, Object> throughApi = null;
        for (Channel channel : Channel.values()) {
            Desk desk = desk(role);
            Post post = channel.post(desk, desk.read(one.id), cell.path(before), answer);
            story.add(role + " sets " + cell.path(before) + " to " + answer + " by " + channel + ": " + post.data());
            boolean accepted = accepts(desk, one.id, post, consequences, cell, before);
            Submission saved = stored(one.id);
            story.add((accepted ? "saved " : "refused ") + saved.data());
            Map<Cell, Object> after = Cell.of(form, saved.data());
            assertSaved(one.id, role, cell, answer, before, after, consequences, accepted);
            throughApi = channel == Channel.API ? after : throughApi;
            assertThat(after).as("the record, against the API's").isEqualTo(throughApi);
            if (channel == Channel.SCRIPT) {
                seen.accept(!accepted ? "a save refused" : after.equals(before) ? "no change" : "a record changed");
                String other = dice.pick(Question.ROLES);
                secrecy.checkRecord(other, desk(other), one.id, after);
            } else if (accepted) {
                store.update(saved, new SubmissionChange(record, List.of(), Set.of()));
            }
        }
    }

    /** Prefers a cell that others read. */
    private Cell pick(List<Cell> cells, Map<Cell, Object> record) {
        Cell cell = dice.pick(cells);
        return new Consequences(form, record, cell).reached.size() > 1 ? cell : dice.pick(cells);
    }

    /** A page shows an empty control for an answer that no longer fits, so it cannot send "no answer" in its place. */
    private Object newAnswer(Question question, Object stored) {
        if (question.type == AnswerType.BOX) {
            return question.reinterpreted || !Boolean.TRUE.equals(stored);
        }
        boolean clears = !question.required && !question.reinterpreted && dice.chance(35);
        Object answer = question.answer(3 + dice.below(3));
        // One choice and a list of that one choice look the same on a page.
        boolean alike = question.reinterpreted && Values.items(answer).equals(Values.items(stored));
        return clears ? null : alike ? newAnswer(question, stored) : answer;
    }

    private boolean accepts(
            Desk desk, String id, Post post, Consequences consequences, Cell saved, Map<Cell, Object> before) {
        try {
            desk.patch(id, post, List.of());
            return true;
        } catch (RefusedException refused) {
            List<String> allowed = consequences.filled.stream()
                    .filter(cell -> !cell.equals(saved))
                    .map(cell -> cell.path(before))
                    .toList();
            assertThat(refused.errors())
                    .as("errors, which only what follows from the save may have")
                    .isNotEmpty()
                    .allMatch(error -> error.path().isEmpty() ? !allowed.isEmpty() : allowed.contains(error.path()));
            return false;
        }
    }

    private void assertSaved(
            String id,
            String role,
            Cell cell,
            Object answer,
            Map<Cell, Object> before,
            Map<Cell, Object> after,
            Consequences consequences,
            boolean accepted) {
        Question question = cell.question();
        Set<Cell> changed = new HashSet<>(before.keySet());
        changed.addAll(after.keySet());
        changed.removeIf(other -> Objects.equals(before.get(other), after.get(other)));
        assertThat(changed).as("changed cells").allMatch(consequences::mayChange);
        boolean plain = Consequences.hasPlainConditions(question);
        boolean takes = accepted && question.allows(role, "write") && !question.isComputed();
        if (!takes || (plain && !Consequences.isShown(cell, before)) || !changed.contains(cell)) {
            assertThat(changed)
                    .as("cells changed by a save that changes no answer")
                    .isEmpty();
        } else {
            consequences.check(role, after, seen);
        }
        if (takes && plain && Consequences.isShown(cell, before)) {
            assertThat(String.valueOf(reply(id).get(cell))).as("the new answer").isEqualTo(String.valueOf(answer));
        }
    }

    /** What a role that may see everything gets as the record's data. */
    private Map<Cell, Object> reply(String id) {
        return Cell.of(form, desk("admin").read(id).data());
    }

    private void assertRestored(Case one) {
        story.add("put back, with " + stored(one.id).data());
        Map<Cell, Object> now = reply(one.id);
        Map<Cell, Object> first = new HashMap<>(one.firstReply);
        now.keySet().removeAll(one.touched);
        first.keySet().removeAll(one.touched);
        assertThat(now).as("the rest of the first record").isEqualTo(first);
        store.delete(stored(one.id));
    }
}
