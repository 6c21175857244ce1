package dev.isoform.hydrate.jakarta;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.TYPE_USE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.OverridesAttribute;
import jakarta.validation.Payload;
import jakarta.validation.ReportAsSingleViolation;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import org.hibernate.validator.constraints.CompositionType;
import org.hibernate.validator.constraints.ConstraintComposition;

/** Constraints of the kinds that applications write. */
final class CustomConstraints {
    private CustomConstraints() {}

    @Retention(RUNTIME)
    @Target({FIELD, METHOD, PARAMETER, TYPE_USE})
    @Constraint(validatedBy = NoX.class)
    @Size(max = 4)
    @interface Clean {
        String message() default "has an x";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class NoX implements ConstraintValidator<Clean, String> {
        @Override
        public boolean isValid(String text, ConstraintValidatorContext context) {
            return text == null || !text.contains("x");
        }
    }

    @Retention(RUNTIME)
    @Constraint(validatedBy = {})
    @ReportAsSingleViolation
    @NotBlank
    @Size(min = 2)
    @interface Word {
        String message() default "is no word";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Retention(RUNTIME)
    @Constraint(validatedBy = {})
    @Size
    @interface AtMost {
        @OverridesAttribute(constraint = Size.class, name = "max")
        int value();

        String message() default "is too long";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Retention(RUNTIME)
    @Constraint(validatedBy = {})
    @ConstraintComposition(CompositionType.ALL_FALSE)
    @Pattern(regexp = "x.*")
    @Size(max = 1)
    @interface Neither {
        String message() default "is reserved";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Retention(RUNTIME)
    @Constraint(validatedBy = {})
    @ConstraintComposition(CompositionType.OR)
    @ReportAsSingleViolation
    @Null
    @NotBlank
    @interface AbsentOrFilled {
        String message() default "is blank";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    interface Interval {
        int low();

        int high();
    }

    @Retention(RUNTIME)
    @Constraint(validatedBy = LowFirst.class)
    @interface Ascending {
        String message() default "descends";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class LowFirst implements ConstraintValidator<Ascending, Interval> {
        @Override
        public boolean isValid(Interval interval, ConstraintValidatorContext context) {
            return interval == null || interval.low() <= interval.high();
        }
    }
}
