package dev.isoform.e2e.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.e2e.proof.Question.AnswerType;
import dev.isoform.submit.Desk;
import dev.isoform.submit.SubmissionView;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Knows who may see each question's answers: those who could in the last definition that was served with it. */
final class Secrecy {
    private final Questionnaire form;
    private final Consumer<String> seen;
    private final Map<Question, List<String>> readers = new HashMap<>();

    /** For each role, the texts of the answers that it must find nowhere. */
    private final Map<String, Set<String>> secrets = new HashMap<>();

    Secrecy(Questionnaire form, Consumer<String> seen) {
        this.form = form;
        this.seen = seen;
    }

    /** A repeat is concealed from a role that may see none of its fields. */
    void noteServed() {
        for (Question question : form.questions()) {
            readers.put(
                    question,
                    Question.ROLES.stream()
                            .filter(role -> question.tree()
                                    .anyMatch(inner -> !inner.type.isContainer() && inner.allows(role, "view")))
                            .toList());
        }
    }

    private boolean reads(String role, Question question) {
        return readers.get(question).contains(role);
    }

    /** Checks that a reply has every answer that the role may see, and that neither it nor the page has any other. */
    void checkRecord(String role, Desk desk, String id, Map<Cell, Object> stored) {
        SubmissionView record = desk.read(id);
        Set<Cell> shown = new HashSet<>(Cell.of(form, record.data()).keySet());
        Set<Cell> retired = Cell.of(form, record.retired()).keySet();
        shown.addAll(retired);
        stored.forEach((cell, value) -> {
            Question question = cell.question();
            if (question.type == AnswerType.REPEAT) {
                return;
            }
            if (!reads(role, question) || value.equals(FirstRecords.HASH)) {
                assertThat(shown).as("what %s sees", role).doesNotContain(cell);
                noteSecret(role, value);
                seen.accept(question.isRetired() ? "a retired answer concealed" : "an answer concealed");
            } else if (question.lineage().allMatch(outer -> reads(role, outer))) {
                assertThat(shown).as("what %s sees", role).contains(cell);
                assertThat(retired.contains(cell)).as("%s is retired", cell).isEqualTo(question.isRetired());
                seen.accept(question.isRetired() ? "a retired answer shown" : "an answer shown");
            }
        });
        checkText(role, Channel.page(desk, record));
    }

    /** Only first answers are unique: a later one may be a default, and a computed one a copy. */
    private void noteSecret(String role, Object value) {
        String text = String.valueOf(value instanceof Map<?, ?> file ? file.get("name") : value);
        if (text.equals(FirstRecords.HASH) || text.matches("hush-hush\\d+v\\d|73000\\d{4}|22\\d\\d-.*")) {
            secrets.computeIfAbsent(role, unused -> new HashSet<>()).add(text);
        }
    }

    void checkExport(String role, Desk desk) {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        try {
            desk.export().writeTo(csv);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        checkText(role, csv.toString(StandardCharsets.UTF_8));
    }

    /** Ten times a number starts with the same digits, and a formula's result may have been public all along. */
    private static boolean containsWhole(String text, String secret) {
        return text.contains(secret)
                && Pattern.compile("(?<!\\d)" + Pattern.quote(secret) + "(?!\\d)")
                        .matcher(text)
                        .find();
    }

    private void checkText(String role, String text) {
        assertThat(secrets.getOrDefault(role, Set.of()).stream().filter(secret -> containsWhole(text, secret)))
                .as("secrets that %s finds in %s", role, text)
                .isEmpty();
    }
}
