package dev.isoform.hydrate.internal.step;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.constraint.ConstraintAnnotations;
import dev.isoform.hydrate.internal.constraint.ConstraintPolicy;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.Kinds;
import dev.isoform.hydrate.internal.data.JavaPattern;
import dev.isoform.hydrate.internal.data.MailLimits;
import dev.isoform.hydrate.internal.data.Optionals;
import dev.isoform.hydrate.internal.data.Scalar;
import dev.isoform.hydrate.internal.data.Temporals;
import dev.isoform.hydrate.internal.reflect.Annotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Jakarta's constraints, known by name so that nothing depends on Jakarta. Each keeps its meaning, in which only null is
 * absent, and says which rules of forms come nearest.
 */
final class BuiltInConstraints {

    private static final Map<String, Consumer<BuiltInConstraints>> TABLE = Map.ofEntries(
            Map.entry("NotNull", BuiltInConstraints::notNull),
            Map.entry("NotEmpty", c -> c.required(value -> size(value) != 0, true)),
            Map.entry("NotBlank", c -> c.required(value -> !value.toString().isBlank(), true)),
            Map.entry("Null", BuiltInConstraints::isNull),
            Map.entry("AssertTrue", c -> c.add("accepted", "accepted", Map.of(), Boolean.TRUE::equals, "accepted")),
            Map.entry("AssertFalse", c -> c.add("declined", "declined", Map.of(), Boolean.FALSE::equals, "declined")),
            Map.entry("Size", BuiltInConstraints::length),
            Map.entry("Length", BuiltInConstraints::length),
            Map.entry("Min", c -> c.bound("min", c.number("value"))),
            Map.entry("Max", c -> c.bound("max", c.number("value"))),
            Map.entry("DecimalMin", c -> c.bound(c.inclusive() ? "min" : "gt", c.number("value"))),
            Map.entry("DecimalMax", c -> c.bound(c.inclusive() ? "max" : "lt", c.number("value"))),
            Map.entry("Range", c -> c.bound("min", c.number("min")).bound("max", c.number("max"))),
            Map.entry("Positive", c -> c.bound("gt", BigDecimal.ZERO)),
            Map.entry("PositiveOrZero", c -> c.bound("min", BigDecimal.ZERO)),
            Map.entry("Negative", c -> c.bound("lt", BigDecimal.ZERO)),
            Map.entry("NegativeOrZero", c -> c.bound("max", BigDecimal.ZERO)),
            Map.entry("Digits", BuiltInConstraints::digits),
            Map.entry("Past", c -> c.time("before", "past", order -> order < 0)),
            Map.entry("PastOrPresent", c -> c.time("before_or_equal", "past", order -> order <= 0)),
            Map.entry("Future", c -> c.time("after", "future", order -> order > 0)),
            Map.entry("FutureOrPresent", c -> c.time("after_or_equal", "future", order -> order >= 0)),
            Map.entry("Email", c -> c.email().pattern()),
            Map.entry("URL", c -> c.shared("url").pattern()),
            Map.entry("Pattern", BuiltInConstraints::pattern));

    private final List<Step> steps = new ArrayList<>();
    private final StepDeclaration declaration;
    private final Annotation annotation;
    private final Binding binding;
    private final Property.Kind kind;
    private final HydratorSettings settings;
    private final String where;

    private BuiltInConstraints(
            StepDeclaration declaration,
            Annotation annotation,
            Binding binding,
            HydratorSettings settings,
            String where) {
        this.declaration = declaration;
        this.annotation = annotation;
        this.binding = binding;
        this.kind = binding.kind();
        this.settings = settings;
        this.where = where;
    }

    /** The steps for a constraint on a binding's type; none if it is ignored or left to a validator. */
    static List<Step> steps(
            StepDeclaration declaration,
            ConstraintAnnotations.Declared declared,
            Binding binding,
            HydratorSettings settings,
            String where) {
        List<ConstraintPolicy.Part> parts = settings.constraints().exactParts(declared, binding.type());
        if (parts == null) {
            return hints(declaration, declared.constraint());
        }
        List<Step> steps = new ArrayList<>();
        for (ConstraintPolicy.Part part : parts) {
            BuiltInConstraints compiled = new BuiltInConstraints(
                    declaration.withMessage(part.message()), part.constraint(), binding, settings, where);
            Objects.requireNonNull(TABLE.get(part.constraint().annotationType().getSimpleName()))
                    .accept(compiled);
            steps.addAll(compiled.steps);
        }
        List<Step> own = parts.size() > 1 && ConstraintPolicy.reportsOnce(declared.constraint())
                ? List.of(firstOf(steps))
                : steps;
        // A validator runs it for the sake of its message, but a form still gets its rules.
        return settings.constraints().ownParts(declared, binding.type()) != null
                ? own
                : own.stream()
                        .map(step -> new Step(step.declaration, (value, scope) -> true, step.portable))
                        .toList();
    }

    /** A validator runs {@code @URL}, but a form still gets its input for addresses. */
    private static List<Step> hints(StepDeclaration declaration, Annotation constraint) {
        if (!constraint.annotationType().getName().equals("org.hibernate.validator.constraints.URL")) {
            return List.of();
        }
        Object protocol = Annotations.attribute(constraint, "protocol");
        return List.of(new Step(
                declaration, (value, scope) -> true, List.of("".equals(protocol) ? "url" : "url:" + protocol)));
    }

    /** One step that stops at the first of several to fail. */
    private static Step firstOf(List<Step> steps) {
        Step.Rule rule = (value, scope) -> {
            int before = scope.context.findings.count();
            for (int i = 0; i < steps.size() && scope.context.findings.count() == before; i++) {
                steps.get(i).apply(value, scope);
            }
            return true;
        };
        return new Step(
                steps.get(0).declaration,
                rule,
                steps.stream().allMatch(step -> step.portable.isEmpty())
                        ? List.of()
                        : Stream.concat(steps.stream().flatMap(step -> step.portable.stream()), Stream.of("bail"))
                                .toList());
    }

    private void notNull() {
        if (binding.type().hasRawClass(Optional.class)) {
            ofOptionalItself("required", Objects::nonNull);
        } else {
            required(value -> true, kind != Property.Kind.BOOLEAN && !Kinds.holdsOthers(kind));
        }
    }

    private void isNull() {
        if (binding.type().hasRawClass(Optional.class)) {
            ofOptionalItself("prohibited", Objects::isNull);
        } else {
            add("prohibited", "prohibited", Map.of(), value -> false, "prohibited");
        }
    }

    /** An empty optional is not null. What is meant for its content is written on its type argument. */
    private void ofOptionalItself(String code, Predicate<@Nullable Object> test) {
        Step.Rule rule = (value, scope) -> {
            if (!test.test(value)) {
                scope.fail(code);
            }
            return true;
        };
        steps.add(new Step(declaration, rule, List.of()));
    }

    private void required(Predicate<Object> filled, boolean onForms) {
        Step.Rule rule = (value, scope) -> {
            Object held = Optionals.unwrapAny(value);
            if (held == null || !filled.test(held)) {
                scope.fail("required");
            }
            return true;
        };
        steps.add(new Step(declaration, rule, onForms ? List.of("required") : List.of()));
    }

    private void length() {
        int min = number("min").intValue();
        int max = number("max").intValue();
        String noun = Kinds.holdsOthers(kind) && kind != Property.Kind.ANY ? ".list" : ".text";
        if (min > 0) {
            // A form has no list that is absent, only one that is empty.
            String[] rules =
                    kind == Property.Kind.LIST ? new String[] {"required", "min:" + min} : new String[] {"min:" + min};
            add("min", "min" + noun, Map.of("count", min, "min", min), value -> size(value) >= min, rules);
        }
        if (max < Integer.MAX_VALUE) {
            add("max", "max" + noun, Map.of("count", max, "max", max), value -> size(value) <= max, "max:" + max);
        }
    }

    private BuiltInConstraints bound(String rule, BigDecimal limit) {
        int side = rule.equals("min") || rule.equals("gt") ? 1 : -1;
        boolean inclusive = rule.equals("min") || rule.equals("max");
        String text = limit.toPlainString();
        Predicate<Object> finite = numeric(number -> {
            int order = Integer.signum(number.compareTo(limit));
            return order == side || (order == 0 && inclusive);
        });
        add(
                rule,
                rule + ".number",
                Map.of("min", text, "max", text),
                value -> isInfinite(value) ? Math.signum(((Number) value).doubleValue()) == side : finite.test(value),
                asNumber(rule + ":" + text));
        return this;
    }

    private static boolean isInfinite(Object value) {
        return (value instanceof Double || value instanceof Float) && Double.isInfinite(((Number) value).doubleValue());
    }

    private void digits() {
        int whole = number("integer").intValue();
        int places = number("fraction").intValue();
        BigDecimal limit = BigDecimal.ONE.movePointRight(whole);
        String step = "multiple_of:" + BigDecimal.ONE.movePointLeft(places).toPlainString();
        Predicate<Object> isNumber = numeric(number -> true);
        // The other two pass over what is no number.
        add("numeric", "numeric", Map.of("example", places == 0 ? "12" : "12.5"), isNumber, asNumber(step));
        add(
                "decimal",
                "decimal.max",
                Map.of("count", places),
                numeric(number -> (kind == Property.Kind.TEXT ? number : number.stripTrailingZeros()).scale() > places)
                        .negate(),
                asNumber(step));
        add(
                "digits",
                "decimal.whole",
                Map.of("count", whole),
                numeric(number -> number.abs().compareTo(limit) >= 0).negate(),
                asNumber("gt:-" + limit.toPlainString(), "lt:" + limit.toPlainString()));
    }

    /** A browser knows the day but not the hour, so for a moment it refuses only the wrong days. */
    private void time(String rule, String key, IntPredicate accepts) {
        String nearest = key.equals("past") ? "before:tomorrow" : "after_or_equal:today";
        String[] rules = kind == Property.Kind.DATE
                ? new String[] {rule + ":today"}
                : kind == Property.Kind.DATE_TIME ? new String[] {nearest} : new String[0];
        add(rule, key, Map.of(), value -> accepts.test(Temporals.compareToNow(value, settings.clock(), where)), rules);
    }

    /** The rule {@code email}, within {@link MailLimits}. */
    private BuiltInConstraints email() {
        List<String> words = List.of("email");
        Step.Rule syntax =
                new FormRuleStep(words, words, kind == Property.Kind.TEXT ? binding.core() : null, settings, where);
        Step.Rule rule = (value, scope) -> {
            Object held = Optionals.unwrap(value);
            String text = held == null ? "" : held.toString();
            return syntax.test(text.isEmpty() || MailLimits.allow(text) ? text : "@", scope);
        };
        steps.add(new Step(declaration, rule, words));
        return this;
    }

    private BuiltInConstraints shared(String rule) {
        List<String> words = List.of(rule);
        steps.add(new Step(declaration, new FormRuleStep(words, words, binding, settings, where), words));
        return this;
    }

    private void pattern() {
        String source = String.valueOf(Annotations.attribute(annotation, "regexp"));
        if (source.equals(".*") && !annotation.annotationType().getSimpleName().equals("Pattern")) {
            return;
        }
        List<String> flags = Annotations.attribute(annotation, "flags") instanceof Object[] given
                ? Stream.of(given).map(Object::toString).toList()
                : List.of();
        JavaPattern pattern = new JavaPattern(source, flags);
        String[] rules = pattern.portable() == null ? new String[0] : new String[] {"pattern:" + pattern.portable()};
        add("pattern", "pattern", Map.of(), value -> pattern.matches(value.toString()), rules);
    }

    private void add(String code, String key, Map<String, ?> parameters, Predicate<Object> test, String... portable) {
        Map<String, String> byLabel = new ConcurrentHashMap<>();
        Function<String, String> message = label -> settings.wording().say(key, label, parameters);
        Step.Rule rule = (value, scope) -> {
            Object held = Optionals.unwrapAny(value);
            if (held != null && !test.test(held)) {
                scope.fail(code, byLabel.computeIfAbsent(scope.label, message));
            }
            return true;
        };
        steps.add(new Step(declaration, rule, List.of(portable)));
    }

    private String[] asNumber(String... rules) {
        return kind == Property.Kind.TEXT
                ? Stream.concat(Stream.of("numeric"), Stream.of(rules)).toArray(String[]::new)
                : rules;
    }

    private BigDecimal number(String attribute) {
        return new BigDecimal(String.valueOf(Annotations.attribute(annotation, attribute)));
    }

    private boolean inclusive() {
        return !Boolean.FALSE.equals(Annotations.attribute(annotation, "inclusive"));
    }

    private static Predicate<Object> numeric(Predicate<BigDecimal> test) {
        return value -> {
            BigDecimal number = value instanceof Number ? Scalar.decimal(value) : parse(value.toString());
            return number != null && test.test(number);
        };
    }

    private static @Nullable BigDecimal parse(String text) {
        try {
            return text.length() > Scalar.MOST_DIGITS ? null : new BigDecimal(text);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** Text counts code points, as forms do. */
    private static int size(Object value) {
        if (value instanceof String text) {
            return text.codePointCount(0, text.length());
        }
        if (value instanceof Map<?, ?> map) {
            return map.size();
        }
        if (value instanceof Collection<?> items) {
            return items.size();
        }
        if (value.getClass().isArray()) {
            return Array.getLength(value);
        }
        return size(value.toString());
    }
}
