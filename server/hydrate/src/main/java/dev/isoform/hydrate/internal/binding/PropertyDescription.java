package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.ProblemMessages;
import dev.isoform.hydrate.internal.step.Pipeline;
import dev.isoform.hydrate.internal.step.Step;
import dev.isoform.hydrate.internal.step.StepRegistry;
import dev.isoform.hydrate.internal.strategy.BuiltInStrategies;
import dev.isoform.hydrate.internal.strategy.EveryPropertyStrategy;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.util.ClassUtil;
import tools.jackson.databind.util.NameTransformer;

/** Works out what {@link Property} tells of a type or a property. Its methods are described there. */
public final class PropertyDescription {
    /** The rules whose verdict no change of case can alter. */
    private static final Set<String> CASELESS =
            Set.of("email", "url", "min", "max", "size", "between", "alpha", "alpha_num", "alpha_dash", "uuid");

    private final Binding binding;

    /** The binding without its steps. */
    private final Binding core;

    private final @Nullable PropertySlot slot;
    private final HydrationContext run;
    private final String name;
    private final @Nullable Object initial;
    private final boolean secret;

    /** The steps of the property and then of its type, without those of other views. */
    private final List<Step> steps = new ArrayList<>();

    public PropertyDescription(Binding binding, HydrationContext run) {
        this(binding, null, run, "", null, false);
    }

    private PropertyDescription(
            Binding binding,
            @Nullable PropertySlot slot,
            HydrationContext run,
            String name,
            @Nullable Object initial,
            boolean secret) {
        this.binding = binding;
        this.slot = slot;
        this.run = run;
        this.name = name;
        this.initial = initial;
        this.secret = secret;
        Binding at = binding;
        while (at instanceof Pipeline || at instanceof OptionalBinding) {
            Pipeline pipeline = at instanceof OptionalBinding optional ? optional.inner() : (Pipeline) at;
            pipeline.steps.stream()
                    .filter(step -> step.declaration.runsIn(run.view))
                    .forEach(steps::add);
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
        return Optional.ofNullable(binding.content())
                .map(content -> new PropertyDescription(content, null, run, "", null, secret));
    }

    public List<PropertyDescription> properties() {
        ClassShape shape = ClassShape.of(binding);
        if (shape == null) {
            return List.of();
        }
        Object fresh = shape.construction.isBean() && shape.construction.byProperties()
                ? shape.construction.create(run::jackson, new Object[0])
                : null;
        List<PropertyDescription> properties = new ArrayList<>();
        for (PropertySlot own : shape.slots) {
            PropertyDescription property = new PropertyDescription(
                    own.pipeline, own, run, own.name, initial(own, fresh), secret || own.secret);
            NameTransformer unwrapper = own.unwrapper;
            if (!own.takesData(run.view) || property.rules().contains("missing")) {
                continue;
            }
            if (unwrapper == null) {
                properties.add(property);
            } else {
                property.properties().forEach(inner -> properties.add(inner.named(unwrapper.transform(inner.name))));
            }
        }
        return properties;
    }

    private PropertyDescription named(String other) {
        return new PropertyDescription(binding, slot, run, other, initial, secret);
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
            } else if (step.strategy instanceof BuiltInStrategies.Tidy tidy
                    && tidy.effect() != BuiltInStrategies.Effect.SPACES) {
                holds = holds.and(rule -> tidy.effect() == BuiltInStrategies.Effect.CASE && CASELESS.contains(rule));
            }
            for (String rule : step.portable) {
                String word = StepRegistry.name(rule);
                if (holds.test(word) || word.startsWith("required") || word.equals("missing")) {
                    rules.putIfAbsent(rule, step);
                }
            }
        }
        return rules;
    }

    /** Whether the data is no longer what the type suggests. Hooks on objects, and shorthands, still take the long form. */
    private boolean reshapes(Step step) {
        boolean longForm =
                core instanceof BeanBinding bean && bean.shape().construction.byProperties();
        return step.strategy != null
                && !(step.strategy instanceof BuiltInStrategies.Tidy)
                && !(step.strategy instanceof EveryPropertyStrategy)
                && !longForm;
    }
}
