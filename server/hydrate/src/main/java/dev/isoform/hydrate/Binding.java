package dev.isoform.hydrate;

import dev.isoform.internal.compile.rule.JavaValues;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** How data becomes a value of one type. */
interface Binding {
    JavaType type();

    Property.Kind kind();

    /**
     * The value, which may be null for empty text, or a {@link Mark}.
     *
     * @param existing what a patch merges into
     */
    @Nullable
    Object read(Object data, @Nullable Object existing, Scope scope);

    /** Runs the rules on a value that the data did not give: a default, or what a patch keeps. */
    default void verify(Object value, Scope scope) {}

    /** What stands for null. */
    default @Nullable Object empty() {
        return null;
    }

    /** The value as the rules of forms see it. */
    default @Nullable Object forRules(Object value) {
        return JavaValues.in(value);
    }

    /** The binding of the items of a list, or the values of a map. */
    default @Nullable Binding content() {
        return null;
    }

    default @Nullable ClassShape shape() {
        return null;
    }
}
