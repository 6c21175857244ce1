package dev.isoform.hydrate.internal.context;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.Secret;
import dev.isoform.internal.compile.rule.JavaValues;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** How data becomes a value of one type. */
public interface Binding {
    JavaType type();

    Property.Kind kind();

    /**
     * The value, which may be null for empty text, or a {@link Mark}.
     *
     * @param existing what a patch merges into
     */
    @Nullable
    Object read(Object data, @Nullable Object existing, ValueScope scope);

    /** Runs the rules on a value that the data did not give: a default, or what a patch keeps. */
    default void verify(Object value, ValueScope scope) {}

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

    /** This binding without its steps and without an {@code Optional} around it. */
    default Binding core() {
        return this;
    }

    /** The property of a record or bean that has this key. */
    default @Nullable BoundProperty property(String name) {
        return null;
    }

    /** Whether it makes a record or a bean from the values of its properties. */
    default boolean isMadeFromProperties() {
        return false;
    }

    /** Whether there is a secret anywhere in the type. {@code seen} ends cycles. */
    default boolean holdsSecret(Set<Binding> seen) {
        Binding content = content();
        return isSecret(type()) || (content != null && content.core().holdsSecret(seen));
    }

    /** Whether a type, or what it contains, is marked as a {@link Secret}. */
    static boolean isSecret(JavaType type) {
        return type.getRawClass().isAnnotationPresent(Secret.class)
                || (type.hasContentType() && isSecret(type.getContentType()));
    }
}
