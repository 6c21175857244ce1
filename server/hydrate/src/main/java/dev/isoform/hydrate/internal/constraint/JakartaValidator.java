package dev.isoform.hydrate.internal.constraint;

import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.internal.expr.Context;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.NoProviderFoundException;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The only code that calls Jakarta Validation. It is loaded when a class first needs a validator. */
public final class JakartaValidator implements ExternalValidator {
    private static final String WITHOUT_EL =
            "org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator";

    /** Shared by all hydrators, since a factory is slow to make and remembers what it has read of each class. */
    private static @Nullable ValidatorFactory factory;

    private final Validator validator;

    private JakartaValidator(Validator validator) {
        this.validator = validator;
    }

    public static ExternalValidator of(Validator validator) {
        return new JakartaValidator(validator);
    }

    /** Returns the default provider's validator, with this language and clock, or null if there is no provider. */
    static synchronized @Nullable ExternalValidator onClassPath(Locale locale, Clock clock) {
        try {
            ValidatorFactory shared = factory == null ? newFactory() : factory;
            factory = shared;
            return of(shared.usingContext()
                    .clockProvider(() -> clock)
                    .messageInterpolator(new InLocale(shared.getMessageInterpolator(), locale))
                    .getValidator());
        } catch (NoProviderFoundException e) {
            return null;
        }
    }

    /** Hibernate Validator refuses to start without an Expression Language, unless it is told to use none. */
    private static ValidatorFactory newFactory() {
        try {
            return Validation.buildDefaultValidatorFactory();
        } catch (NoProviderFoundException e) {
            throw e;
        } catch (ValidationException | NoClassDefFoundError e) {
            try {
                MessageInterpolator plain = Class.forName(WITHOUT_EL)
                        .asSubclass(MessageInterpolator.class)
                        .getConstructor()
                        .newInstance();
                return Validation.byDefaultProvider()
                        .configure()
                        .messageInterpolator(new WithoutExpressions(plain))
                        .buildValidatorFactory();
            } catch (ReflectiveOperationException | ValidationException again) {
                e.addSuppressed(again);
                throw new IllegalStateException(
                        "the Jakarta Validator on the class path does not start: " + e.getMessage(), e);
            }
        }
    }

    @Override
    public List<BrokenConstraint> validate(Object object, ActiveGroups groups) {
        return breaches(validator.validate(object, classes(groups)));
    }

    @Override
    public List<BrokenConstraint> validateProperty(Object object, String property, ActiveGroups groups) {
        return breaches(validator.validateProperty(object, property, classes(groups)));
    }

    @Override
    public List<BrokenConstraint> validateValue(
            Class<?> type, String property, @Nullable Object value, ActiveGroups groups) {
        return breaches(validator.validateValue(type, property, value, classes(groups)));
    }

    /** Only a validator that is also its own factory, as Spring's is, can be told the language. */
    @Override
    public @Nullable String text(String key, Locale locale) {
        Validator speaker = validator instanceof ValidatorFactory own
                ? own.usingContext()
                        .messageInterpolator(new InLocale(own.getMessageInterpolator(), locale))
                        .getValidator()
                : validator;
        String template = "{" + key + "}";
        try {
            return speaker.validate(new MessageProbe(template)).stream()
                    .map(ConstraintViolation::getMessage)
                    .filter(text -> text != null && !text.equals(template))
                    .findFirst()
                    .orElse(null);
        } catch (RuntimeException e) {
            // Its factory may make only the application's validators, or its text may need the real constraint.
            return null;
        }
    }

    @Override
    public Map<String, List<Annotation>> constraintsOf(Class<?> type) {
        BeanDescriptor bean = validator.getConstraintsForClass(type);
        Map<String, List<Annotation>> constraints =
                new HashMap<>(Map.of("", constraintsOf(bean).toList()));
        for (PropertyDescriptor property : bean.getConstrainedProperties()) {
            constraints.put(property.getPropertyName(), constraintsOf(property).toList());
        }
        return constraints;
    }

    private static Stream<Annotation> constraintsOf(ElementDescriptor element) {
        Stream<Annotation> own =
                element.getConstraintDescriptors().stream().map(descriptor -> descriptor.getAnnotation());
        return element instanceof ContainerDescriptor container
                ? Stream.concat(
                        own,
                        container.getConstrainedContainerElementTypes().stream()
                                .flatMap(JakartaValidator::constraintsOf))
                : own;
    }

    /** A view may be a class, which a validator refuses as a group; its interfaces stand in for it. */
    private static Class<?>[] classes(ActiveGroups groups) {
        Stream<Class<?>> named = groups.named().stream()
                .flatMap(group -> group.isInterface()
                        ? Stream.of(group)
                        : PropertyMembers.lineage(group).stream().filter(Class::isInterface));
        boolean inherited =
                groups.named().stream().anyMatch(group -> group.isInterface() && Default.class.isAssignableFrom(group));
        return Stream.concat(groups.withDefault() && !inherited ? Stream.of(Default.class) : Stream.empty(), named)
                .toArray(Class<?>[]::new);
    }

    /** A validator gives a set, so the violations are sorted to come in the same order every time. */
    private static <T> List<BrokenConstraint> breaches(Set<ConstraintViolation<T>> violations) {
        if (violations.isEmpty()) {
            return List.of();
        }
        return violations.stream()
                .map(violation -> new BrokenConstraint(
                        violation.getConstraintDescriptor().getAnnotation(),
                        Objects.requireNonNullElse(violation.getMessage(), ""),
                        nodes(violation.getPropertyPath()),
                        violation.getLeafBean(),
                        violation.getInvalidValue()))
                .sorted(Comparator.comparing(JakartaValidator::sortKey).thenComparing(BrokenConstraint::message))
                .toList();
    }

    private static String sortKey(BrokenConstraint breach) {
        return breach.path().stream()
                .map(node -> (node.key() instanceof Integer index ? Long.toString(10_000_000_000L + index) : node.key())
                        + "." + node.property())
                .collect(Collectors.joining("."));
    }

    private static List<Node> nodes(Path path) {
        List<Node> nodes = new ArrayList<>();
        for (Path.Node node : path) {
            String property = node.getKind() == ElementKind.PROPERTY ? node.getName() : null;
            if (property != null || node.isInIterable()) {
                nodes.add(new Node(
                        property, node.isInIterable(), node.getIndex() == null ? node.getKey() : node.getIndex()));
            }
        }
        return nodes;
    }

    private record InLocale(MessageInterpolator inner, Locale locale) implements MessageInterpolator {
        @Override
        public String interpolate(String template, Context context) {
            return inner.interpolate(template, context, locale);
        }

        @Override
        public String interpolate(String template, Context context, Locale asked) {
            return inner.interpolate(template, context, asked);
        }
    }

    /** Fills in the validated value, and gives up a message that has any other expression. */
    private record WithoutExpressions(MessageInterpolator inner) implements MessageInterpolator {
        private static final String VALUE = "${validatedValue}";

        @Override
        public String interpolate(String template, Context context) {
            return interpolate(template, context, Locale.getDefault());
        }

        @Override
        public String interpolate(String template, Context context, Locale locale) {
            String text = inner.interpolate(template, context, locale);
            return text.replace(VALUE, "").contains("${")
                    ? ""
                    : text.replace(VALUE, String.valueOf(context.getValidatedValue()));
        }
    }
}
