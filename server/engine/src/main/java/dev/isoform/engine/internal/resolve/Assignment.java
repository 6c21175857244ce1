package dev.isoform.engine.internal.resolve;

import org.jspecify.annotations.Nullable;

/**
 * A {@code value} or {@code checked} action on one field.
 *
 * @param option the value of the option that it ticks or unticks; null when it sets the whole value
 * @param follows whether the value is a Boolean that applies while the trigger holds, and its opposite otherwise
 */
record Assignment(
        TriggerCondition firing,
        ResolvedField target,
        @Nullable Object option,
        @Nullable Object value,
        boolean follows) {}
