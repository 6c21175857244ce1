package dev.isoform.engine.internal.bound;

import dev.isoform.engine.PlanField;
import dev.isoform.hydrate.Problem;
import dev.isoform.model.Form;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The class that a form was derived from, which is the form's attachment. A field's path has {@code *} for any row. */
public interface BoundClass {
    /**
     * One post. Its paths have the rows' numbers.
     *
     * @param stored the record that it changes, or null
     * @param ofObject whether that is a {@link StoredObject}
     */
    record Save(
            Locale locale,
            List<PlanField> fields,
            Map<String, Object> record,
            @Nullable Map<String, Object> stored,
            boolean ofObject,
            List<String> written,
            List<String> changed) {}

    /**
     * One problem.
     *
     * @param old whether the stored record has it too, and the save has changed nothing that it is about
     */
    record Breach(Problem problem, boolean old) {}

    /** Returns the class of a form, or null if it was not derived from one. */
    static @Nullable BoundClass of(Form form) {
        return form.attachment() instanceof BoundClass bound ? bound : null;
    }

    /** Returns a path with {@code *} for each row's number. */
    static String pattern(String path) {
        return path.replaceAll("\\.\\d+(?=\\.)", ".*");
    }

    /**
     * Puts a field's label before a message that is no sentence, such as a validator's "must be a valid UUID", so that a
     * list of errors says which field is meant.
     */
    static String withLabel(String message, String label) {
        int first = message.isEmpty() ? ' ' : message.codePointAt(0);
        boolean fragment = Character.isLetter(first) && !Character.isUpperCase(first);
        return fragment && !message.contains(label) ? label + ": " + message : message;
    }

    /** Returns the message of a field's rule in a language, or null if that message does not come from the class. */
    @Nullable
    String message(String path, String rule, String message, Locale locale);

    /** The fields with constraints of their own that only the server runs, and that need no other field to be valid. */
    Set<String> checkedFields();

    /** The rules that the class names for a field, and that must be registered with the engine. */
    List<String> registeredRules(String path);

    /** The path within its form or row under which release 0.1.0 stored a field, if that is another one. */
    @Nullable
    String formerPath(String path);

    /** Returns a post in which each {@linkplain #formerPath former path} is replaced. */
    Map<String, Object> withCurrentPaths(Map<String, Object> posted);

    /** Returns what the class finds wrong, at the form's paths. */
    List<Breach> check(Save save);
}
