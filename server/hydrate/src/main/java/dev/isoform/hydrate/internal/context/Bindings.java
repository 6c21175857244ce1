package dev.isoform.hydrate.internal.context;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.json.JsonMapper;

/** What one hydrator knows about types, and its way to Jackson. */
public interface Bindings {
    /** The binding of a type, which may choose among subtypes. */
    Binding of(Type type);

    /** The binding of one class and no subtype. */
    Binding exactly(Class<?> type);

    /** The binding of an object's own class, with the type arguments that its declared type gives it. */
    Binding exactly(JavaType declared, Class<?> actual);

    JsonMapper mapper();

    DeserializationContext context(@Nullable Class<?> view);

    /** Returns a value as plain data. */
    @Nullable
    Object extract(@Nullable Object value, ValueScope scope);
}
