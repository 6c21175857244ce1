package dev.isoform.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets expressions call a public static method, as in {@code iban(account)}. With {@code isoform-maven-plugin} it also
 * runs in the browser.
 *
 * <p>Its parameters and its result may be {@code String}, {@code boolean}, {@code int}, {@code long}, their boxes,
 * {@code BigDecimal}, {@code LocalDate} and {@code List<String>}. If an argument is empty, the method is not called and
 * the result is empty, unless the parameter is a {@code boolean}, a list or {@code @Nullable}. The result is empty too
 * if the method throws.
 *
 * <p>The same arguments must always give the same result, and several threads may call the method at once.
 */
@Beta
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ExpressionFunction {
    /** Its name in expressions, if that is not the method's. */
    String value() default "";

    /** Keeps it out of the browser, where anyone could read it. The browser then asks the server for the outcome. */
    boolean serverOnly() default false;
}
