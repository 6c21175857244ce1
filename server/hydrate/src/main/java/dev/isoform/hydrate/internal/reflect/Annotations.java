package dev.isoform.hydrate.internal.reflect;

import dev.isoform.hydrate.internal.data.DataKeys;
import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads annotations whose types are not known at compile time. */
public final class Annotations {
    private static final Pattern ATTRIBUTE = Pattern.compile("\\{([A-Za-z]\\w*)}");

    private Annotations() {}

    /** An attribute's value, or null if there is no such attribute. */
    public static @Nullable Object attribute(Annotation annotation, String name) {
        for (Method method : annotation.annotationType().getDeclaredMethods()) {
            if (method.getName().equals(name) && method.trySetAccessible()) {
                try {
                    return method.invoke(annotation);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("cannot read " + name + " of " + annotation, e);
                }
            }
        }
        return null;
    }

    /** What the container of a repeated annotation holds; nothing for any other annotation. */
    public static List<Annotation> repeated(Annotation annotation) {
        return attribute(annotation, "value") instanceof Annotation[] held
                        && (held.getClass().getComponentType().isAnnotationPresent(Repeatable.class)
                                || annotation.annotationType().getSimpleName().equals("List"))
                ? List.of(held)
                : List.of();
    }

    /** Puts each attribute's value in place of its name in braces; an array is joined by commas. */
    public static String fill(String text, Annotation annotation) {
        return ATTRIBUTE.matcher(text).replaceAll(found -> {
            Object value = attribute(annotation, found.group(1));
            List<?> items = value == null ? List.of(found.group()) : DataKeys.items(value);
            return Matcher.quoteReplacement(
                    items == null
                            ? String.valueOf(value)
                            : items.stream().map(String::valueOf).collect(Collectors.joining(",")));
        });
    }

    /** The author's own {@code message}; empty if there is none, or only the key of a bundle. */
    public static String message(Annotation annotation) {
        return attribute(annotation, "message") instanceof String text && !text.matches("\\{\\w+\\.[\\w.]+}")
                ? fill(text, annotation)
                : "";
    }

    /** Whether an attribute has the value that its annotation gives it by default. */
    public static boolean isDefault(Annotation annotation, String name) {
        return Stream.of(annotation.annotationType().getDeclaredMethods())
                .filter(method -> method.getName().equals(name))
                .allMatch(method -> Objects.deepEquals(method.getDefaultValue(), attribute(annotation, name)));
    }

    /** Makes an instance by the constructor that takes the annotation, or else by the one that takes nothing. */
    public static Object construct(Class<?> type, Annotation annotation) {
        try {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                if (constructor.getParameterCount() == 1 && constructor.getParameterTypes()[0].isInstance(annotation)) {
                    constructor.setAccessible(true);
                    return constructor.newInstance(annotation);
                }
            }
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "cannot make " + type.getName()
                            + "; give it a constructor with no parameters, or supply it by findByType",
                    e);
        }
    }
}
