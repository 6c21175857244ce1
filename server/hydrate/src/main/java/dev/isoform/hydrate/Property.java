package dev.isoform.hydrate;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.isoform.internal.value.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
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

/** What a hydrator knows about a type or one of its properties; see {@link Hydrator#describe}. */
public final class Property {
    /** What the data for a property looks like. More kinds may come. */
    public enum Kind {
        TEXT,
        INTEGER,
        DECIMAL,
        BOOLEAN,
        DATE,
        TIME,
        DATE_TIME,
        MONTH,
        /** An enum; see {@link #options()}. */
        CHOICE,
        /** A collection or an array; see {@link #content()}. */
        LIST,
        MAP,
        /** A record or a bean; see {@link #properties()}. */
        OBJECT,
        /** Text that a strategy or Jackson reads, such as a UUID. */
        OTHER,
        /** Anything, or one of several subtypes. */
        ANY;

        private static final Map<Class<?>, Kind> SCALARS = Map.ofEntries(
                Map.entry(String.class, TEXT),
                Map.entry(Character.class, TEXT),
                Map.entry(Boolean.class, BOOLEAN),
                Map.entry(Byte.class, INTEGER),
                Map.entry(Short.class, INTEGER),
                Map.entry(Integer.class, INTEGER),
                Map.entry(Long.class, INTEGER),
                Map.entry(BigInteger.class, INTEGER),
                Map.entry(Float.class, DECIMAL),
                Map.entry(Double.class, DECIMAL),
                Map.entry(BigDecimal.class, DECIMAL),
                Map.entry(LocalDate.class, DATE),
                Map.entry(LocalTime.class, TIME),
                Map.entry(LocalDateTime.class, DATE_TIME),
                Map.entry(YearMonth.class, MONTH));

        static Kind of(Class<?> type) {
            return SCALARS.getOrDefault(type.isPrimitive() ? ClassUtil.wrapperType(type) : type, OTHER);
        }

        boolean holdsOthers() {
            return this == LIST || this == MAP || this == OBJECT || this == ANY;
        }
    }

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

    Property(Binding binding, HydrationContext run) {
        this(binding, null, run, "", null, false);
    }

    private Property(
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

    /** The key in the data; empty for a type itself, and for the content of a list. */
    public String name() {
        return name;
    }

    /** The name in words: "First name". */
    public String label() {
        return ProblemMessages.label(name.isEmpty() ? type().getRawClass().getSimpleName() : name);
    }

    /** What {@link JsonPropertyDescription} says. */
    public Optional<String> description() {
        return Optional.ofNullable(slot).map(own -> own.property.getMetadata().getDescription());
    }

    /** The declared type. */
    public JavaType type() {
        return binding.type();
    }

    public Kind kind() {
        return steps.stream().anyMatch(this::reshapes) ? Kind.OTHER : binding.kind();
    }

    public boolean secret() {
        return secret;
    }

    /** What it has when its key is absent, as data. A primitive's zero does not count. */
    public Optional<Object> defaultValue() {
        return Optional.ofNullable(initial);
    }

    /**
     * The rules of forms that judge the data as it arrives. A rule that follows a strategy is left out, unless the
     * strategy cannot change its verdict.
     */
    public List<String> rules() {
        return List.copyOf(portable().keySet());
    }

    /** The author's own messages for {@link #rules()}, by rule name. */
    public Map<String, String> messages() {
        Map<String, String> messages = new LinkedHashMap<>();
        portable().forEach((rule, step) -> {
            if (!step.declaration.message().isEmpty()) {
                messages.put(StepRegistry.name(rule), step.declaration.message());
            }
        });
        return messages;
    }

    /** An enum's values in data, each with its label: its {@code toString()} if it has one, else its name in words. */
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

    /** The items of a list, or the values of a map. */
    public Optional<Property> content() {
        return Optional.ofNullable(binding.content())
                .map(content -> new Property(content, null, run, "", null, secret));
    }

    /** The properties that data may set, with those of an unwrapped object in its place. */
    public List<Property> properties() {
        ClassShape shape = binding.shape();
        if (shape == null) {
            return List.of();
        }
        Object fresh = shape.construction.isBean() && shape.construction.byProperties()
                ? shape.construction.create(run::jackson, new Object[0])
                : null;
        List<Property> properties = new ArrayList<>();
        for (PropertySlot own : shape.slots) {
            Property property =
                    new Property(own.pipeline, own, run, own.name, initial(own, fresh), secret || own.secret);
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

    private Property named(String other) {
        return new Property(binding, slot, run, other, initial, secret);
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
                && !(step.strategy instanceof Mapping.Each)
                && !longForm;
    }
}
