package dev.isoform.web.internal.page;

import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.engine.internal.record.UntypedPost;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Access;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The texts of a post that could not be taken, without its passwords. Nothing in it comes from a form or a record. */
final class UnsentAnswers {
    private static final Pattern ROW_NUMBER = Pattern.compile("(?<=\\.)[0-9]+(?=\\.)");

    private record Answer(String name, String text) {
        /** What a person has entered, as against what a page carries for itself. */
        boolean isTyped() {
            return !text.isEmpty() && !name.startsWith("_") && !UntypedPost.isMarker(name) && !name.endsWith("._id");
        }
    }

    private final List<Answer> answers = new ArrayList<>();
    private boolean hadPassword;

    /**
     * @param today any caller's plan, since it is asked only which fields are passwords; null if the form is gone
     * @param drawnPasswords the passwords of the version that drew the page; null if that is not known
     * @param leftOut names that the page writes for itself
     */
    UnsentAnswers(
            Map<String, ?> posted, @Nullable Plan today, @Nullable Set<String> drawnPasswords, Set<String> leftOut) {
        Set<String> passwords = new HashSet<>(paths(today, field -> field.kind().equals("password")));
        passwords.addAll(drawnPasswords == null ? Set.of() : drawnPasswords);
        Set<String> known = paths(today, field -> true);
        posted.forEach((name, value) -> {
            boolean unknown = drawnPasswords == null && !known.contains(pathOf(name, known));
            boolean secret = passwords.contains(pathOf(name, passwords))
                    || (unknown && !UntypedPost.isMarker(name) && UntypedPost.isProbablySecret(name, posted));
            for (Object item : value instanceof List<?> list ? list : Collections.singleton(value)) {
                if (secret) {
                    hadPassword |= !Values.isEmpty(item);
                } else if (item instanceof String text && !leftOut.contains(name)) {
                    answers.add(new Answer(name, text));
                }
            }
        });
    }

    private static Set<String> paths(@Nullable Plan plan, Predicate<PlanField> wanted) {
        return plan == null
                ? Set.of()
                : plan.allFields().stream().filter(wanted).map(PlanField::path).collect(Collectors.toSet());
    }

    /** The path of the field that a posted name belongs to, with a star for each row. */
    private static String pathOf(String name, Set<String> known) {
        String path = ROW_NUMBER.matcher(name).replaceAll("*");
        return known.contains(path) || !path.endsWith(Field.CONFIRMATION)
                ? path
                : path.substring(0, path.length() - Field.CONFIRMATION.length());
    }

    int size() {
        return answers.size();
    }

    boolean anyTyped() {
        return answers.stream().anyMatch(Answer::isTyped);
    }

    boolean hadPassword() {
        return hadPassword;
    }

    /** Returns whether drawing this plan would lose none of them. */
    boolean fit(Plan plan) {
        Set<String> writable = paths(plan, field -> field.access() == Access.WRITE);
        return answers.stream()
                .filter(Answer::isTyped)
                .allMatch(answer -> writable.contains(pathOf(answer.name, writable)));
    }

    /** The variables of the template's inputs. */
    List<Map<String, ?>> variables() {
        return answers.stream()
                .<Map<String, ?>>map(answer -> Map.of(
                        "name",
                        answer.name,
                        "value",
                        answer.text,
                        "typed",
                        answer.isTyped(),
                        "lines",
                        answer.text.contains("\n")))
                .toList();
    }
}
