package dev.isoform.hydrate;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The steps that a value goes through, in the order written: the rules of forms, and strategies and checks by name, as
 * in {@code @Rules("trim|lower|required|email")}. The value takes its Java type after the last strategy.
 *
 * <p>It can stand on a property, a type argument ({@code List<@Rules("email") String>}) or a class. On an annotation of
 * your own it gives that annotation its meaning, and {@code {name}} stands for the annotation's attribute.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE, ElementType.TYPE_USE})
@Repeatable(Rules.List.class)
public @interface Rules {
    /** Steps joined by bars, in one string or several. */
    String[] value() default {};

    /**
     * Classes of {@link Strategy} or {@link Check} that run after {@link #value()}. A constructor may take the annotation
     * that this one stands on.
     */
    Class<?>[] using() default {};

    /** The {@link Problem#rule()} to report in place of the step's own. */
    String code() default "";

    /** The {@link Problem#message()} to report in place of the step's own. */
    String message() default "";

    /** Checks with a higher priority run first. None moves past a strategy. */
    int priority() default 0;

    /** Whether a problem here skips the value's later steps. */
    boolean blocker() default false;

    /** The views in which these steps run; see {@link Hydrator#withView}. With none they always run. */
    Class<?>[] views() default {};

    /** Holds a repeated {@link Rules}. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE, ElementType.TYPE_USE})
    @interface List {
        Rules[] value();
    }
}
