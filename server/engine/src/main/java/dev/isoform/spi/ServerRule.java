package dev.isoform.spi;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A rule that only the server can run, such as {@code unique:users}. It runs on a value that is not empty and has
 * passed the field's other rules: on submit, when typing pauses, and when someone leaves the field.
 */
@FunctionalInterface
public interface ServerRule {
    boolean passes(Candidate candidate);

    /** The value under test and its surroundings. The engine implements this. */
    interface Candidate {
        /** A String, BigDecimal, Boolean, List or Map. */
        Object value();

        /** The field's value in the record that is being changed, or null. */
        @Nullable
        Object stored();

        /** What follows the colon in the rule, split at commas. */
        List<String> parameters();

        String path();

        /** The results of all fields, concealed ones too. Others than this one may be invalid or missing.
         * Going through the whole map, or printing it, counts as reading every field, so that an error which the stored
         * record already has then stops every save. */
        Map<String, Object> data();

        Caller caller();
    }
}
