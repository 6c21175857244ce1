package dev.isoform.e2e.proof;

import dev.isoform.e2e.proof.Question.AnswerType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Builds a {@link Questionnaire}, and changes it as authors do. No change gives a role more access. */
final class FormChanges {
    enum Change {
        ADD,
        REMOVE,
        RENAME,
        RENAME_OPTION,
        RETYPE,
        TIGHTEN,
        RESTRICT,
        CONDITION,
        FORMULA,
        PRICES
    }

    private static final List<AnswerType> ANSWERABLE =
            Arrays.stream(AnswerType.values()).filter(AnswerType::isAnswerable).toList();

    private final Dice dice;
    private final Questionnaire form;

    private FormChanges(Dice dice, Questionnaire form) {
        this.dice = dice;
        this.form = form;
    }

    static Questionnaire generate(Dice dice, String name) {
        FormChanges author = new FormChanges(dice, new Questionnaire(name));
        dice.several(4, 7, () -> author.add(author.form.form));
        return author.form;
    }

    /** Makes one change, and says which. */
    static Change change(Dice dice, Questionnaire form) {
        FormChanges author = new FormChanges(dice, form);
        Change change;
        do {
            change = dice.pick(List.of(Change.values()));
        } while (!author.make(change));
        return change;
    }

    private boolean make(Change change) {
        return switch (change) {
            case ADD -> {
                Question added = add(dice.pick(form.form
                        .tree()
                        .filter(outer -> outer.type.isContainer())
                        .toList()));
                added.tree().forEach(question -> question.reinterpreted = question.isComputed());
                yield true;
            }
            case REMOVE -> toOne(question -> question.parent.children.size() > 1, this::remove);
            case RENAME -> toOne(question -> true, question -> question.names.add(0, question.name() + "x"));
            case RENAME_OPTION ->
                toOne(
                        question -> question.type == AnswerType.CHOICE || question.type == AnswerType.CHOICES,
                        question -> {
                            List<String> values = dice.pick(question.options);
                            values.add(0, values.get(0) + "x");
                        });
            case RETYPE -> toOne(question -> !question.type.isContainer(), this::retype);
            case TIGHTEN -> toOne(question -> question.type != AnswerType.OBJECT, this::tighten);
            case RESTRICT -> toOne(question -> !isSummed(question), this::restrict);
            case CONDITION -> toOne(question -> !gates(question).isEmpty(), this::addCondition);
            case FORMULA -> toOne(question -> question.type == AnswerType.NUMBER, this::changeFormula);
            case PRICES -> toOne(question -> question.type == AnswerType.PRICED, question -> changePrices());
        };
    }

    private boolean toOne(Predicate<Question> suits, Consumer<Question> change) {
        List<Question> suitable = form.questions().stream().filter(suits).toList();
        if (!suitable.isEmpty()) {
            change.accept(dice.pick(suitable));
        }
        return !suitable.isEmpty();
    }

    private Question add(Question parent) {
        Question question = new Question(form.everAsked.size(), parent, typeIn(parent));
        form.everAsked.add(question);
        parent.children.add(question);
        if (dice.chance(22)) {
            restrict(question);
        }
        if (dice.chance(25) && !gates(question).isEmpty()) {
            addCondition(question);
        }
        if (question.type.isContainer()) {
            dice.several(1, 3, () -> add(question));
        } else if (question.type == AnswerType.NUMBER
                && dice.chance(60)
                && !terms(question).isEmpty()) {
            addFormula(question);
        } else if (question.type.isAnswerable()) {
            question.required = question.type != AnswerType.BOX && dice.chance(25);
            question.hasDefault = dice.chance(15);
        }
        return question;
    }

    private AnswerType typeIn(Question parent) {
        long depth = parent.lineage().count();
        if (depth < 3 && dice.chance(depth == 0 ? 28 : 18)) {
            return dice.pick(List.of(AnswerType.OBJECT, AnswerType.REPEAT));
        }
        if (depth == 0 && dice.chance(8)) {
            return dice.pick(List.of(AnswerType.PASSWORD, AnswerType.FILE));
        }
        return dice.chance(35) ? AnswerType.NUMBER : dice.pick(ANSWERABLE);
    }

    private void remove(Question question) {
        question.parent.children.remove(question);
        question.removed = true;
        for (Question other : form.questions()) {
            other.gate = other.gate != null && other.gate.isRetired() ? null : other.gate;
            other.reinterpreted |= other.terms.removeIf(Question::isRetired);
        }
    }

    private void retype(Question question) {
        AnswerType before = question.type;
        question.type =
                dice.pick(ANSWERABLE.stream().filter(type -> type != before).toList());
        question.terms.clear();
        question.reinterpreted = true;
        question.required &= question.type != AnswerType.BOX;
        form.questions().forEach(other -> other.reinterpreted |= other.terms.removeIf(question::equals));
    }

    private void tighten(Question question) {
        if (question.type != AnswerType.BOX && dice.chance(40)) {
            question.required = true;
            return;
        }
        question.limited = true;
        if (question.options.size() > 2) {
            question.options.remove(dice.below(3));
        }
    }

    private void restrict(Question question) {
        for (String role : Question.ROLES) {
            int before = Question.LEVELS.indexOf(question.roles.getOrDefault(role, "write"));
            // A masked repeat still shows its rows.
            String level = role.equals("admin") ? "write" : Question.LEVELS.get(dice.below(before + 1));
            question.roles.put(role, level.equals("mask") && question.type.isContainer() ? "none" : level);
        }
    }

    /** A formula over a concealed value would give it away. */
    private boolean isSummed(Question question) {
        return form.questions().stream()
                .flatMap(reader -> reader.terms.stream())
                .anyMatch(term -> term.lineage().anyMatch(outer -> outer == question));
    }

    private void addCondition(Question question) {
        question.gate = dice.pick(gates(question));
        question.whenAnswered = dice.chance(65);
    }

    private void changeFormula(Question question) {
        if (question.isComputed() && dice.chance(70)) {
            question.factor++;
        } else {
            question.reinterpreted = true;
            question.terms.clear();
            if (!terms(question).isEmpty() && dice.chance(70)) {
                addFormula(question);
            }
        }
    }

    private void addFormula(Question question) {
        question.terms.addAll(dice.several(1, 2, () -> dice.pick(terms(question))));
        question.factor = 2 + question.id;
    }

    private void changePrices() {
        form.prices.replaceAll((item, price) -> price * 2);
        if (dice.chance(40)) {
            form.prices.remove("map");
        }
    }

    private List<Question> gates(Question reader) {
        return earlier(reader, other -> other.type.isAnswerable() && Questionnaire.canRead(reader, other));
    }

    private List<Question> terms(Question reader) {
        return earlier(
                reader,
                other -> other.allows("guest", "view")
                        && other.allows("clerk", "view")
                        && (Questionnaire.canRead(reader, other)
                                ? other.type == AnswerType.NUMBER || other.type == AnswerType.PRICED
                                : other.type == AnswerType.NUMBER && Questionnaire.canRead(reader, other.scope())));
    }

    /** Expressions read only what comes before them, so they form no cycle. */
    private List<Question> earlier(Question reader, Predicate<Question> suits) {
        List<Question> all = form.questions();
        List<Question> earlier = new ArrayList<>(all.subList(0, all.indexOf(reader)));
        earlier.removeIf(suits.negate());
        return earlier;
    }
}
