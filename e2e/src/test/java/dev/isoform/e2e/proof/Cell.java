package dev.isoform.e2e.proof;

import dev.isoform.e2e.proof.Question.AnswerType;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A place for one answer in a record, whatever its question is called.
 *
 * @param rows the id of each row that it is in, from the outside in
 */
record Cell(Question question, List<String> rows) {
    /** Every answer in a record or a reply. The value of a repeat is the ids of its rows. */
    static Map<Cell, Object> of(Questionnaire form, Map<String, Object> data) {
        Map<Cell, Object> cells = new LinkedHashMap<>();
        collect(form, data, List.of(), cells);
        return cells;
    }

    private static void collect(
            Questionnaire form, Map<String, Object> data, List<String> rows, Map<Cell, Object> into) {
        data.forEach((key, value) -> {
            if (key.equals("_id")) {
                return;
            }
            Cell cell = new Cell(form.everAsked.get(Question.idOf(key)), rows);
            if (cell.question.type == AnswerType.OBJECT) {
                collect(form, Values.map(value), rows, into);
            } else if (cell.question.type == AnswerType.REPEAT) {
                List<String> ids = new ArrayList<>();
                for (Object row : Values.list(value)) {
                    ids.add((String) Values.map(row).get("_id"));
                    collect(form, Values.map(row), cell.within(ids.get(ids.size() - 1)), into);
                }
                putOnce(into, cell, ids);
            } else {
                putOnce(into, cell, value);
            }
        });
    }

    private static void putOnce(Map<Cell, Object> cells, Cell cell, Object value) {
        if (cells.put(cell, value) != null) {
            throw new AssertionError(cell + " is there under two names");
        }
    }

    /** The places that today's questions have in a record, with or without an answer, in the order of the form. */
    static List<Cell> asked(Questionnaire form, Map<Cell, Object> record) {
        return asked(form.form, List.of(), record).toList();
    }

    private static Stream<Cell> asked(Question container, List<String> rows, Map<Cell, Object> record) {
        return container.children.stream().flatMap(question -> {
            Cell cell = new Cell(question, rows);
            return question.type == AnswerType.OBJECT
                    ? asked(question, rows, record)
                    : Stream.concat(
                            Stream.of(cell),
                            Values.list(question.type == AnswerType.REPEAT ? record.get(cell) : null).stream()
                                    .flatMap(id -> asked(question, cell.within((String) id), record)));
        });
    }

    private List<String> within(String row) {
        return Stream.concat(rows.stream(), Stream.of(row)).toList();
    }

    /** The cell of a question that is in this one's row, or outside it. */
    Cell beside(Question other) {
        return new Cell(other, rows.subList(0, (int) repeats(other).count()));
    }

    private static Stream<Question> repeats(Question inner) {
        return inner.lineage().skip(1).filter(outer -> outer.type == AnswerType.REPEAT);
    }

    /** Whether neither is in another row of a repeat that both are in. */
    boolean sharesRowsWith(Cell other) {
        int depth = (int) repeats(question)
                .filter(repeat -> repeats(other.question).anyMatch(repeat::equals))
                .count();
        return rows.subList(0, depth).equals(other.rows.subList(0, depth));
    }

    /** Today's path, such as {@code q3.0.q5.q6}. */
    String path(Map<Cell, Object> record) {
        if (rows.isEmpty()) {
            return question.path();
        }
        Cell repeat = beside(question.scope());
        int row = Values.list(record.get(repeat)).indexOf(rows.get(rows.size() - 1));
        return repeat.path(record) + "." + row + "." + question.path();
    }

    @Override
    public String toString() {
        return question.name() + rows;
    }
}
