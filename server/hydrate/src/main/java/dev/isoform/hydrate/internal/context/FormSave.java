package dev.isoform.hydrate.internal.context;

import dev.isoform.hydrate.Problem;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The context of a call that a binder makes. Such a call changes a bean's collections in place, and links the children
 * of an entity to it.
 *
 * @param tolerated picks the problems that do not count, such as those that the object had before
 */
public record FormSave(Predicate<Problem> tolerated) {
    /** After an entry's path, the step that says a problem is about its key. A form has an input for each. */
    public static final String KEY = "<key>";

    /** Returns the one among a call's contexts, or null if no binder makes the call. */
    public static @Nullable FormSave of(HydrationContext call) {
        for (int i = 0; i < call.contexts.size(); i++) {
            if (call.contexts.get(i) instanceof FormSave save) {
                return save;
            }
        }
        return null;
    }
}
