package dev.isoform.hydrate.internal.reflect;

import org.jspecify.annotations.Nullable;

/** Asks Hibernate's collections and proxies about their state, with no dependency on Hibernate. */
public final class HibernateValues {
    private static final ClassValue<Boolean> IS_HIBERNATES = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isCollection(type) || type.getName().contains("$HibernateProxy");
        }
    };

    private HibernateValues() {}

    /** Whether it is a lazy association that nobody has read. Reading it would run a query, or fail outside a session. */
    public static boolean isUnloaded(@Nullable Object value) {
        return value != null
                && IS_HIBERNATES.get(value.getClass())
                && ask("isInitialized", value).equals(false);
    }

    /** Returns the entity behind a proxy, whose own fields are never filled; any other object as it is. */
    public static Object unproxy(Object value) {
        return IS_HIBERNATES.get(value.getClass()) ? ask("unproxy", value) : value;
    }

    private static Object ask(String method, Object value) {
        try {
            return Class.forName(
                            "org.hibernate.Hibernate", false, value.getClass().getClassLoader())
                    .getMethod(method, Object.class)
                    .invoke(null, value);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    /**
     * Returns what tells a collection, once its items are put back, that it has not changed. Otherwise the next flush
     * would raise its owner's version.
     */
    static Runnable cleaner(Object collection) {
        return isCollection(collection.getClass()) && Boolean.FALSE.equals(call(collection, "isDirty"))
                ? () -> call(collection, "clearDirty")
                : () -> {};
    }

    private static boolean isCollection(Class<?> type) {
        return type.getName().startsWith("org.hibernate.collection.");
    }

    private static @Nullable Object call(Object collection, String method) {
        try {
            return collection.getClass().getMethod(method).invoke(collection);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
