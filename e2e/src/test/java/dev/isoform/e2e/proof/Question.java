package dev.isoform.e2e.proof;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A field, an object or a repeat of a {@link Questionnaire}. Its names and its values tell which one it is. */
final class Question {
    enum AnswerType {
        TEXT,
        NUMBER,
        DATE,
        BOX,
        CHOICE,
        CHOICES,
        /** A choice from the option file. */
        PRICED,
        PASSWORD,
        FILE,
        OBJECT,
        REPEAT;

        boolean isAnswerable() {
            return compareTo(PASSWORD) < 0;
        }

        boolean isContainer() {
            return compareTo(OBJECT) >= 0;
        }
    }

    static final List<String> ROLES = List.of("guest", "clerk", "admin");
    static final List<String> LEVELS = List.of("none", "mask", "view", "write");

    final int id;

    /** Null for the form itself. */
    final Question parent;

    final List<Question> children = new ArrayList<>();

    /** Today's name, and then the former ones. */
    final List<String> names = new ArrayList<>();

    /** The same for each option's value. */
    final List<List<String>> options = new ArrayList<>();

    /** Empty if everybody may write it. */
    final Map<String, String> roles = new LinkedHashMap<>();

    /** What its formula adds up; empty if it has none. */
    final List<Question> terms = new ArrayList<>();

    AnswerType type;
    int factor = 1;
    boolean required;
    boolean hasDefault;
    boolean removed;

    /** Whether it has a limit that its first answers break. */
    boolean limited;

    /** Whether a change has made it hard to say how an expression reads its stored value. */
    boolean reinterpreted;

    /** It is shown while this question has an answer, or while it has none. */
    Question gate;

    boolean whenAnswered;

    Question(int id, Question parent, AnswerType type) {
        this.id = id;
        this.parent = parent;
        this.type = type;
        names.add("q" + id);
        Stream.of("a", "b", "c").forEach(value -> options.add(new ArrayList<>(List.of(value))));
    }

    /** The id in any of its names, such as {@code q7} and {@code q7xx}. */
    static int idOf(String name) {
        return Integer.parseInt(name.replaceAll("\\D", ""));
    }

    String name() {
        return names.get(0);
    }

    boolean isComputed() {
        return !terms.isEmpty();
    }

    /** It and all around it, from the inside out, without the form. */
    Stream<Question> lineage() {
        return Stream.iterate(this, question -> question.parent != null, question -> question.parent);
    }

    /** It and all inside it, in the order of the form. */
    Stream<Question> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Question::tree));
    }

    /** The repeat or the form that it is in. */
    Question scope() {
        return parent.type == AnswerType.OBJECT && parent.parent != null ? parent.scope() : parent;
    }

    /** Its path from its form or row. */
    String path() {
        return parent == scope() ? name() : parent.path() + "." + name();
    }

    boolean isRetired() {
        return lineage().anyMatch(question -> question.removed);
    }

    /** Whether the roles of it and of all around it give at least a level. */
    boolean allows(String role, String level) {
        return lineage()
                .allMatch(question ->
                        LEVELS.indexOf(question.roles.getOrDefault(role, "write")) >= LEVELS.indexOf(level));
    }

    /**
     * A valid answer. No other question has the same text, number or date, so finding one in a reply proves a leak.
     *
     * @param variant 0 to 2 for a first answer, which a limit refuses, and 3 to 5 for a later one
     */
    Object answer(int variant) {
        String option = options.get(variant % options.size()).get(0);
        return switch (type) {
            case TEXT -> (variant < 3 ? "hush-hush" : "hush") + id + "v" + variant;
            case NUMBER -> (variant < 3 ? 730_000_000 : 620_000_000) + id * 10 + variant;
            case DATE ->
                LocalDate.of(variant < 3 ? 2200 : 2100, 1, 1)
                        .plusDays(id * 6L + variant)
                        .toString();
            case BOX -> variant % 2 == 0;
            case CHOICES ->
                variant % 2 == 0
                        ? List.of(option)
                        : options.stream().map(all -> all.get(0)).toList();
            case PRICED -> Questionnaire.ALWAYS_PRICED.get(variant % 2);
            default -> option;
        };
    }
}
