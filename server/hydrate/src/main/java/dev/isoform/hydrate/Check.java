package dev.isoform.hydrate;

import java.util.function.Predicate;

/**
 * A validator of your own, for a property or a whole object. It is not called for null. After the last strategy it gets
 * the value in its Java type.
 */
@FunctionalInterface
public interface Check<T> {
    /** Reports what is wrong through {@link Scope#refuse}. */
    void check(T value, Scope scope);

    /** A check that reports one problem unless the test holds. */
    static <T> Check<T> that(Predicate<? super T> test, String rule, String message) {
        return (value, scope) -> {
            if (!test.test(value)) {
                scope.refuse(rule, message);
            }
        };
    }
}
