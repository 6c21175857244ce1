package dev.isoform.hydrate.internal.constraint;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** An object that is always invalid, with a template as its message. A Validator offers no other way to its texts. */
@MessageProbe.Echo
public record MessageProbe(String template) {
    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = EchoValidator.class)
    public @interface Echo {
        String message() default "";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static final class EchoValidator implements ConstraintValidator<Echo, MessageProbe> {
        @Override
        public boolean isValid(MessageProbe probe, ConstraintValidatorContext context) {
            context.disableDefaultConstraintViolation();
            context.buildConstraintViolationWithTemplate(probe.template).addConstraintViolation();
            return false;
        }
    }
}
