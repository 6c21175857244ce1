package dev.isoform.e2e.proof;

import static dev.isoform.e2e.proof.Dice.map;

import dev.isoform.e2e.proof.Question.AnswerType;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Verdict;
import dev.isoform.spi.Caller;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** Valid records of a {@link Questionnaire}. */
final class FirstRecords {
    /** Making a hash is slow on purpose, so every record has this one. */
    static final String HASH = "$pbkdf2-sha256$i=600000$" + "s".repeat(22) + "$" + "h".repeat(43);

    private FirstRecords() {}

    static Map<String, Object> generate(Dice dice, Questionnaire form, Isoform loaded) {
        Verdict verdict = loaded.plan(form.name, Caller.of("ada", "admin")).validate(answers(dice, form.form));
        if (!verdict.valid()) {
            throw new AssertionError("the first record is " + verdict + "\n" + form.json());
        }
        Map<String, Object> record = new LinkedHashMap<>(verdict.record());
        for (Question question : form.form.children) {
            if (question.type == AnswerType.PASSWORD) {
                record.put(question.name(), HASH);
            } else if (question.type == AnswerType.FILE) {
                record.put(
                        question.name(),
                        map(
                                "id",
                                "d34e8e0b-0394-47b9-b758-070122a3fe17",
                                "name",
                                "hush-hush" + question.id + "v0",
                                "size",
                                BigDecimal.TEN,
                                "type",
                                "text/plain"));
            }
        }
        return record;
    }

    private static Map<String, Object> answers(Dice dice, Question container) {
        Map<String, Object> data = map();
        for (Question question : container.children) {
            if (question.type == AnswerType.OBJECT) {
                data.put(question.name(), answers(dice, question));
            } else if (question.type == AnswerType.REPEAT) {
                data.put(question.name(), dice.several(dice.chance(10) ? 0 : 1, 2, () -> answers(dice, question)));
            } else if (question.type.isAnswerable() && (question.required || dice.chance(80))) {
                boolean mayGo = question.type == AnswerType.PRICED && dice.chance(30);
                data.put(question.name(), mayGo ? "map" : question.answer(dice.below(3)));
            }
        }
        return data;
    }
}
