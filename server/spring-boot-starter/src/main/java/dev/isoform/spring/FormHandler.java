package dev.isoform.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a bean's method that takes a form's valid submissions. It runs before the record is stored, in the same
 * transaction. If it throws, nothing is stored.
 *
 * <pre>
 * &#64;FormHandler("signup")
 * void register(Signup signup) { ... }
 * </pre>
 *
 * <p>The method may take one record or bean of the application's, a {@link dev.isoform.submit.Submitted} and a {@link
 * dev.isoform.spi.Caller}, in any order. If no file defines the form, it is derived from that record.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface FormHandler {
    /** The form's name. By default it comes from the record: {@code PurchaseOrder} gives {@code purchase-order}. */
    String value() default "";

    /** When the method is called. */
    On[] on() default On.SUBMIT;

    /** What happens to a record. */
    enum On {
        /** A new record is submitted. */
        SUBMIT,
        /** A stored record is edited. */
        CHANGE
    }
}
