package dev.isoform.hydrate.internal.constraint;

import dev.isoform.hydrate.internal.reflect.Annotations;
import java.lang.annotation.Annotation;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** Says who enforces a constraint, for one hydrator. */
public final class ConstraintPolicy {
    /**
     * A built-in constraint that the hydrator runs, with the author's message or else an empty one.
     *
     * @param hasExpression whether the author's message has a <code>${…}</code> that a validator would work out
     */
    public record Part(Annotation constraint, String message, boolean hasExpression) {}

    private static final Pattern KEY = Pattern.compile("\\{([\\w.-]+)}");

    private final Set<Class<?>> ignored;
    private final @Nullable ExternalValidator given;
    private final Locale locale;
    private final Clock clock;
    private @Nullable ExternalValidator found;
    private boolean searched;

    /**
     * Makes a policy.
     *
     * @param given the application's validator, or null to look for one on the class path when it is first needed
     */
    public ConstraintPolicy(Set<Class<?>> ignored, @Nullable ExternalValidator given, Locale locale, Clock clock) {
        this.ignored = ignored;
        this.given = given;
        this.locale = locale;
        this.clock = clock;
    }

    public ConstraintPolicy withLocale(Locale other) {
        return new ConstraintPolicy(ignored, given, other, clock);
    }

    public boolean ignores(Class<?> annotationType) {
        return ignored.contains(annotationType);
    }

    public boolean ignores(ConstraintAnnotations.Declared declared) {
        return ignores(declared.constraint().annotationType())
                || ignores(declared.written().annotationType());
    }

    /** Returns what the hydrator runs for a constraint on a type, or null if only a validator can run it. */
    public @Nullable List<Part> ownParts(ConstraintAnnotations.Declared declared, JavaType type) {
        List<Part> parts = exactParts(declared, type);
        return parts != null && parts.stream().anyMatch(Part::hasExpression) && validator() != null ? null : parts;
    }

    /** The same, also where only a validator can write a message. */
    public @Nullable List<Part> exactParts(ConstraintAnnotations.Declared declared, JavaType type) {
        List<Part> parts = new ArrayList<>();
        String carried = declared.written().equals(declared.constraint()) ? "" : message(declared.written());
        return ignores(declared) || expand(declared.constraint(), type, carried, !carried.isEmpty(), parts)
                ? parts
                : null;
    }

    /** Adds a constraint's parts, and says whether all of them are the hydrator's. */
    private boolean expand(Annotation constraint, JavaType type, String outer, boolean outerWins, List<Part> into) {
        if (ignores(constraint.annotationType())) {
            return true;
        }
        if (Annotations.attribute(constraint, "payload") instanceof Class<?>[] payload
                && Stream.of(payload).anyMatch(load -> load.getName().contains(".valueextraction.Unwrapping"))) {
            return false;
        }
        String own = outerWins ? outer : message(constraint);
        String message = own.isEmpty() ? outer : own;
        if (ExactConstraints.knows(constraint)) {
            into.add(new Part(
                    constraint,
                    message.contains("${") || KEY.matcher(message).matches()
                            ? ""
                            : message.replaceAll("\\\\([{}$\\\\])", "$1"),
                    message.contains("${")
                            && (outerWins || !own.isEmpty())
                            && !ConstraintAnnotations.isLegacy(constraint)));
            return ExactConstraints.runsOn(constraint, type);
        }
        List<Annotation> parts = ConstraintAnnotations.parts(constraint);
        boolean single = outerWins || reportsOnce(constraint);
        return isPlainComposition(constraint)
                && !parts.isEmpty()
                && parts.stream().allMatch(part -> expand(part, type, message, single, into));
    }

    /** Whether a composed constraint gives one problem, however many of its parts fail. */
    public static boolean reportsOnce(Annotation constraint) {
        return ConstraintAnnotations.has(constraint.annotationType().getAnnotations(), "ReportAsSingleViolation");
    }

    /** Whether it means all of its parts as they are written, and nothing else. */
    private static boolean isPlainComposition(Annotation constraint) {
        Class<?> type = constraint.annotationType();
        for (Annotation meta : type.getAnnotations()) {
            boolean validated = Annotations.attribute(meta, "validatedBy") instanceof Class<?>[] own && own.length > 0;
            boolean combined = meta.annotationType().getSimpleName().equals("ConstraintComposition")
                    && !Annotations.isDefault(meta, "value");
            if (validated || combined) {
                return false;
            }
        }
        return !type.getName().startsWith("org.hibernate.validator.")
                && Stream.of(type.getDeclaredMethods())
                        .noneMatch(method -> ConstraintAnnotations.has(method.getAnnotations(), "OverridesAttribute"));
    }

    /** The author's message, with the texts of its keys and the attributes filled in; empty if there is none. */
    private String message(Annotation annotation) {
        boolean standard = ConstraintAnnotations.isBuiltIn(annotation) && Annotations.isDefault(annotation, "message");
        if (standard || !(Annotations.attribute(annotation, "message") instanceof String template)) {
            return "";
        }
        String text = KEY.matcher(template)
                .replaceAll(
                        key -> Matcher.quoteReplacement(Objects.requireNonNullElse(text(key.group(1)), key.group())));
        return text.matches("\\{(jakarta|javax)\\.validation\\.[\\w.]+}") ? "" : Annotations.fill(text, annotation);
    }

    /** Jakarta's own texts are not asked for, since ours name the field. */
    private @Nullable String text(String key) {
        String own = given == null || key.matches("(jakarta|javax)\\.validation\\..+") ? null : given.text(key, locale);
        return own == null ? bundled(key) : own;
    }

    private @Nullable String bundled(String key) {
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), ConstraintPolicy.class.getClassLoader());
        try {
            return ResourceBundle.getBundle("ValidationMessages", locale, loader)
                    .getString(key);
        } catch (MissingResourceException e) {
            return null;
        }
    }

    /** The application's validator, which may know constraints that no annotation shows; else null. */
    @Nullable
    ExternalValidator givenValidator() {
        return given;
    }

    /** The application's validator, else the one on the class path, else null. */
    synchronized @Nullable ExternalValidator validator() {
        if (given == null && !searched) {
            found = isJakartaPresent() ? JakartaValidator.onClassPath(locale, clock) : null;
            searched = true;
        }
        return given == null ? found : given;
    }

    private static boolean isJakartaPresent() {
        try {
            Class.forName("jakarta.validation.Validation", false, ConstraintPolicy.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
