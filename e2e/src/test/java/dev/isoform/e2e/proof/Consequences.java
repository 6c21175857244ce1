package dev.isoform.e2e.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.e2e.proof.Question.AnswerType;
import dev.isoform.internal.value.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What follows from a new answer in one cell. It is worked out from the questions, with none of the product's code. */
final class Consequences {
    private final Questionnaire form;
    private final Map<Cell, Object> before;
    private final Cell saved;

    /** The saved cell, and each whose condition or formula reads it, directly or not. */
    final Set<Cell> reached = new LinkedHashSet<>();

    /** The same, with the computed values that the record lacked and that these read. */
    final Set<Cell> filled = new LinkedHashSet<>();

    Consequences(Questionnaire form, Map<Cell, Object> before, Cell saved) {
        this.form = form;
        this.before = before;
        this.saved = saved;
        reached.add(saved);
        for (Cell cell : Cell.asked(form, before)) {
            List<Question> inputs = inputs(cell.question()).toList();
            if (reached.stream().anyMatch(read -> inputs.contains(read.question()) && read.sharesRowsWith(cell))) {
                reached.add(cell);
            }
        }
        addMissingTerms(Cell.asked(form, before));
    }

    /** A computed field that has no stored value gets one when a formula that reads it is worked out. */
    private void addMissingTerms(List<Cell> asked) {
        filled.addAll(reached);
        for (int i = asked.size() - 1; i >= 0; i--) {
            Cell term = asked.get(i);
            boolean lacksValue =
                    term.question().isComputed() && (!before.containsKey(term) || term.question().reinterpreted);
            if (lacksValue
                    && filled.stream()
                            .anyMatch(reader ->
                                    reader.question().terms.contains(term.question()) && reader.sharesRowsWith(term))) {
                filled.add(term);
            }
        }
    }

    private static Stream<Question> inputs(Question question) {
        return Stream.concat(
                question.terms.stream(),
                question.lineage().map(outer -> outer.gate).filter(Objects::nonNull));
    }

    /** Whether the save may change a cell. A retired answer goes only with a row that it is in. */
    boolean mayChange(Cell cell) {
        return filled.contains(cell)
                || (cell.question().isRetired()
                        && cell.question()
                                .lineage()
                                .skip(1)
                                .anyMatch(outer ->
                                        outer.type == AnswerType.REPEAT && reached.contains(cell.beside(outer))));
    }

    /** Whether a cell's conditions read only values of which it is plain whether they count as answers. */
    static boolean hasPlainConditions(Question question) {
        return question.lineage()
                .map(outer -> outer.gate)
                .filter(Objects::nonNull)
                .allMatch(gate -> !gate.reinterpreted && !gate.isComputed() && hasPlainConditions(gate));
    }

    static boolean isShown(Cell cell, Map<Cell, Object> record) {
        return cell.question().lineage().filter(outer -> outer.gate != null).allMatch(outer -> {
            Cell gate = cell.beside(outer.gate);
            Object answer = isShown(gate, record) ? record.get(gate) : null;
            return outer.whenAnswered == (answer != null && !answer.equals(false));
        });
    }

    /**
     * Checks each cell that the save has reached, where the outcome is plain.
     *
     * @param seen is told what was checked
     */
    void check(String role, Map<Cell, Object> after, Consumer<String> seen) {
        for (Cell cell : reached) {
            Question question = cell.question();
            if (cell.equals(saved) || !hasPlainConditions(question) || !isInShownRow(cell, after)) {
                continue;
            }
            boolean wasShown = isShown(cell, before);
            if (isShown(cell, after) ? !question.isComputed() : !wasShown || !question.allows(role, "write")) {
                assertThat(after.get(cell)).as("%s, which is kept", cell).isEqualTo(before.get(cell));
                seen.accept(before.containsKey(cell) && !wasShown ? "a hidden answer kept" : "an answer kept");
            } else if (!isShown(cell, after)) {
                if (question.tree().allMatch(inner -> inner.allows(role, "write"))) {
                    assertThat(after.get(cell))
                            .as("%s, which is turned off", cell)
                            .isNull();
                    seen.accept("an answer cleared");
                }
            } else if (question.terms.contains(saved.question())) {
                BigDecimal expected = formula(cell, after);
                if (expected != null) {
                    assertThat((BigDecimal) after.get(cell))
                            .as("%s, computed", cell)
                            .isEqualByComparingTo(expected);
                    seen.accept("a value computed again");
                }
            }
        }
    }

    /** Rows that are turned off go or stay as a whole, so their repeat is checked and not their cells. */
    private static boolean isInShownRow(Cell cell, Map<Cell, Object> after) {
        return cell.rows().isEmpty() || isShown(cell.beside(cell.question().scope()), after);
    }

    /** Null unless every term is a plain, valid number. */
    private BigDecimal formula(Cell cell, Map<Cell, Object> record) {
        List<Cell> asked = Cell.asked(form, record);
        List<Cell> terms = new ArrayList<>();
        for (Question term : cell.question().terms) {
            List<Cell> found = asked.stream()
                    .filter(other -> other.question() == term && other.sharesRowsWith(cell))
                    .toList();
            if (found.isEmpty() || term.reinterpreted || term.limited || !hasPlainConditions(term)) {
                return null;
            }
            terms.addAll(found);
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (Cell term : terms) {
            Object value = isShown(term, record) ? record.get(term) : null;
            value = term.question().type == AnswerType.PRICED ? form.prices.get(Values.text(value)) : value;
            if (value == null) {
                return null;
            }
            sum = sum.add(new BigDecimal(value.toString()));
        }
        return sum.multiply(BigDecimal.valueOf(cell.question().factor));
    }
}
