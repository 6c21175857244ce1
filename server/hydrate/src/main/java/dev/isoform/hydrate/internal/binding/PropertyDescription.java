package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.constraint.ClassConstraints;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.ProblemMessages;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.jackson.Construction;
import dev.isoform.hydrate.internal.reflect.Annotations;
import dev.isoform.hydrate.internal.step.Pipeline;
import dev.isoform.hydrate.internal.step.Step;
import dev.isoform.hydrate.internal.step.StepRegistry;
import dev.isoform.hydrate.internal.strategy.BuiltInStrategies;
import dev.isoform.hydrate.internal.strategy.EveryPropertyStrategy;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.util.ClassUtil;
import tools.jackson.databind.util.NameTransformer;

/** Works out what {@link Property} tells of a type or a property. Its methods are described there. */
public final class PropertyDescription {
    /** The rules whose verdict no change of case can alter. */
    private static final Set<String> CASELESS =
            Set.of("email", "url", "min", "max", "size", "between", "alpha", "alpha_num", "alpha_dash", "uuid");

    private static final Set<String> SIZES = Set.of("min", "max", "size", "between");

    final Binding binding;

    /** The binding without its steps. */
    final Binding core;

    final @Nullable PropertySlot slot;
    final HydrationContext run;

    /** Knows what a validator has taken over here. */
    private final ValueScope scope;

    /** The types of its constraints that only a validator runs. */
    private final Set<Class<?>> delegated;

    private final String name;
    private final @Nullable Object initial;
    private final boolean secret;

    /** The steps of the property and then of its type, without those of other views. */
    final List<Step> steps = new ArrayList<>();

    /** The unwrapped objects that it is in, outermost first. */
    final List<PropertySlot> holders = new ArrayList<>();

    public PropertyDescription(Binding binding, HydrationContext run) {
        this(binding, null, new ValueScope(run), "", null, false, Set.of());
    }

    private PropertyDescription(
            Binding binding,
            @Nullable PropertySlot slot,
            ValueScope scope,
            String name,
            @Nullable Object initial,
            boolean secret,
            Set<Class<?>> delegated) {
        this.binding = binding;
        this.slot = slot;
        this.scope = scope;
        this.run = scope.context;
        this.delegated = delegated;
        this.name = name;
        this.initial = initial;
        this.secret = secret;
        Binding at = binding;
        while (at instanceof Pipeline || at instanceof OptionalBinding) {
            Pipeline pipeline = at instanceof OptionalBinding optional ? optional.inner() : (Pipeline) at;
            pipeline.steps.stream().filter(step -> step.runsIn(run, false)).forEach(steps::add);
            at = pipeline.inner;
        }
        this.core = at;
    }

    public String name() {
        return name;
    }

    public String label() {
        return ProblemMessages.label(name.isEmpty() ? type().getRawClass().getSimpleName() : name);
    }

    public Optional<String> description() {
        return Optional.ofNullable(slot).map(own -> own.property.getMetadata().getDescription());
    }

    public JavaType type() {
        return binding.type();
    }

    public Property.Kind kind() {
        return steps.stream().anyMatch(this::reshapes) ? Property.Kind.OTHER : binding.kind();
    }

    public boolean secret() {
        return secret;
    }

    public Optional<Object> defaultValue() {
        return Optional.ofNullable(initial);
    }

    public List<String> rules() {
        return List.copyOf(portable().keySet());
    }

    public Map<String, String> messages() {
        Map<String, String> messages = new LinkedHashMap<>();
        portable().forEach((rule, step) -> {
            if (!step.declaration.message().isEmpty()) {
                messages.put(StepRegistry.name(rule), step.declaration.message());
            } else if (rule.startsWith("multiple_of:")
                    && step.constraint != null
                    && step.constraint.annotationType().getSimpleName().equals("Digits")) {
                Object places = String.valueOf(Annotations.attribute(step.constraint, "fraction"));
                String key = places.equals("0") ? "integer" : "decimal.max";
                messages.put("multiple_of", run.wording.say(key, "{label}", Map.of("count", places)));
            }
        });
        return messages;
    }

    public Map<Object, String> options() {
        Map<Object, String> options = new LinkedHashMap<>();
        if (core instanceof EnumBinding choice) {
            choice.options().forEach((constant, value) -> {
                String text = constant.toString();
                options.put(value, text.equals(((Enum<?>) constant).name()) ? ProblemMessages.label(text) : text);
            });
        }
        return options;
    }

    public Optional<PropertyDescription> content() {
        return Optional.ofNullable(binding.content()).map(this::part);
    }

    public List<PropertyDescription> properties() {
        ClassShape shape = ClassShape.of(binding);
        if (shape == null) {
            return List.of();
        }
        Object fresh = withDefaults(shape.construction);
        List<PropertyDescription> properties = new ArrayList<>();
        for (PropertySlot own : shape.slots) {
            ValueScope inside = new ValueScope(run);
            shape.checker.markDelegated(own, scope, inside);
            Set<Class<?>> left = shape.checker
                    .scopes
                    .namesOf(own)
                    .flatMap(java -> shape.checker.constraints.delegatedOn(java).stream())
                    .collect(Collectors.toSet());
            PropertyDescription property = new PropertyDescription(
                    own.pipeline, own, inside, own.name, initial(own, fresh), secret || own.secret, left);
            NameTransformer unwrapper = own.unwrapper;
            if (!own.takesData(run.view) || property.rules().contains("missing")) {
                continue;
            }
            if (unwrapper == null) {
                properties.add(property);
            } else {
                property.properties()
                        .forEach(inner -> properties.add(inner.unwrapped(own, unwrapper.transform(inner.name))));
            }
        }
        return properties;
    }

    /** Returns an object that was given no data, or null if there can be none. */
    private @Nullable Object withDefaults(Construction construction) {
        if (construction.arity() > 0 || !construction.byProperties()) {
            return null;
        }
        Object blank = construction.create(run::jackson, new Object[0]);
        try {
            return construction.finish(run.jackson(), blank);
        } catch (RuntimeException e) {
            // A builder may insist on some of its values.
            return null;
        }
    }

    private PropertyDescription unwrapped(PropertySlot holder, String other) {
        PropertyDescription renamed = new PropertyDescription(binding, slot, scope, other, initial, secret, delegated);
        renamed.holders.add(holder);
        renamed.holders.addAll(holders);
        return renamed;
    }

    /** This property, as if another binding read it. */
    PropertyDescription readBy(Binding other) {
        PropertyDescription same = new PropertyDescription(other, slot, scope, name, initial, secret, delegated);
        same.holders.addAll(holders);
        return same;
    }

    /** A value inside this property that is no property itself, such as a map's key. */
    PropertyDescription part(Binding inner) {
        return new PropertyDescription(inner, null, scope, "", null, secret, Set.of());
    }

    private @Nullable Object initial(PropertySlot own, @Nullable Object fresh) {
        Object value = fresh == null ? null : own.members.read(fresh);
        Class<?> type = own.pipeline.type().getRawClass();
        if (value == null || (type.isPrimitive() && value.equals(ClassUtil.defaultValue(type)))) {
            return own.defaultText;
        }
        return own.pipeline.steps.stream().anyMatch(step -> step.strategy != null)
                ? Values.map(run.extract(fresh)).get(own.name)
                : run.extract(value);
    }

    private Map<String, Step> portable() {
        Map<String, Step> rules = new LinkedHashMap<>();
        Predicate<String> holds = rule -> true;
        for (Step step : steps) {
            if (reshapes(step)) {
                holds = rule -> false;
            } else if (step.strategy instanceof BuiltInStrategies.TextStrategy text
                    && text.effect() != BuiltInStrategies.Effect.SPACES) {
                holds = holds.and(rule -> text.effect() == BuiltInStrategies.Effect.CASE && CASELESS.contains(rule));
            }
            for (String rule : isPortable(step) ? step.portable : List.<String>of()) {
                String word = StepRegistry.name(rule);
                if (holds.test(word) || word.startsWith("required") || word.equals("missing")) {
                    rules.putIfAbsent(rule, step);
                }
            }
        }
        return rules;
    }

    /** On text a form's {@code min} and {@code max} weigh either the number or the length, so the length keeps them. */
    private boolean isPortable(Step step) {
        boolean weighsText = step.constraint != null
                && step.portable.contains("numeric")
                && steps.stream()
                        .anyMatch(other -> !other.portable.contains("numeric")
                                && other.portable.stream()
                                        .map(StepRegistry::name)
                                        .anyMatch(SIZES::contains));
        return !weighsText && step.runsIn(run, scope.constraintsDelegated);
    }

    /**
     * The Jakarta constraints that {@link #rules()} does not express, so that only a hydrator enforces them. For an object
     * they include those on its class and on its members that are no properties.
     */
    public Set<Class<?>> serverOnlyConstraints() {
        Set<Class<?>> types = new LinkedHashSet<>(delegated);
        Set<String> rules = portable().keySet();
        for (Step step : steps) {
            if (step.constraint != null && (step.portable.isEmpty() || !rules.containsAll(step.portable))) {
                types.add(step.constraint.annotationType());
            }
        }
        ClassShape shape = ClassShape.of(binding);
        if (shape != null) {
            ClassConstraints constraints = shape.checker.constraints;
            constraints.delegatedProperties().stream()
                    .filter(property -> shape.checker.scopes.slot(property) == null)
                    .forEach(property -> types.addAll(constraints.delegatedOn(property)));
            shape.checker.checks.others.forEach(
                    other -> other.constraints().forEach(constraint -> types.add(constraint.annotationType())));
        }
        return types;
    }

    /** Whether the data is no longer what the type suggests. Hooks on objects, and shorthands, still take the long form. */
    private boolean reshapes(Step step) {
        boolean longForm =
                core instanceof BeanBinding bean && bean.shape().construction.byProperties();
        return step.strategy != null
                && !(step.strategy instanceof BuiltInStrategies.TextStrategy)
                && !(step.strategy instanceof EveryPropertyStrategy)
                && !longForm;
    }
}
