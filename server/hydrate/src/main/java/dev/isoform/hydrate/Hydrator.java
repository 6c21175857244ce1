package dev.isoform.hydrate;

import com.fasterxml.jackson.annotation.JsonView;
import dev.isoform.hydrate.internal.binding.BinderAccess;
import dev.isoform.hydrate.internal.binding.BindingFactory;
import dev.isoform.hydrate.internal.binding.PropertyDescription;
import dev.isoform.hydrate.internal.binding.RootBindings;
import dev.isoform.hydrate.internal.constraint.ActiveGroups;
import dev.isoform.hydrate.internal.constraint.ConstraintPolicy;
import dev.isoform.hydrate.internal.constraint.ExternalValidator;
import dev.isoform.hydrate.internal.constraint.JakartaValidator;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Outcome;
import dev.isoform.hydrate.internal.context.ProblemMessages;
import dev.isoform.hydrate.internal.data.Documents;
import dev.isoform.hydrate.internal.step.ClassMapping;
import dev.isoform.hydrate.internal.step.HydratorSettings;
import dev.isoform.hydrate.internal.step.StepRegistry;
import dev.isoform.internal.value.Values;
import jakarta.validation.Validator;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/**
 * Turns untyped data into records and beans and back, and checks it first. A hydrator is immutable and thread-safe, and
 * works out what it needs to know about a class once, so make one and keep it.
 *
 * <p>Bad data gives a {@link Result} with problems. A badly declared class, such as one with a misspelt rule or with a constraint that nothing can enforce, throws
 * {@link IllegalStateException} when it is first used.
 */
public final class Hydrator {
    static {
        BinderAccess.install(new BinderAccess() {
            @Override
            public PropertyDescription open(Property property) {
                return property.description;
            }

            @Override
            public <T> Result<T> accepted(T value) {
                return Result.of(new Outcome(value, List.of(), List.of()));
            }

            @Override
            public Hydrator withRules(Hydrator hydrator, Function<String, @Nullable Check<Object>> rules) {
                HydratorSettings old = hydrator.bindings.settings();
                return with(hydrator, old.withRegistry(old.registry().with(rules)));
            }

            @Override
            public Hydrator withLocale(Hydrator hydrator, Locale locale) {
                return with(hydrator, hydrator.bindings.settings().withLocale(locale));
            }

            private Hydrator with(Hydrator old, HydratorSettings settings) {
                return new Hydrator(old.bindings.withSettings(settings), old.view, old.chosenGroups, old.contexts);
            }
        });
    }

    private final RootBindings bindings;
    private final @Nullable Class<?> view;

    /** What {@link #withGroups} was given, or null. */
    private final @Nullable ActiveGroups chosenGroups;

    private final ActiveGroups groups;
    private final List<Object> contexts;

    private Hydrator(
            RootBindings bindings,
            @Nullable Class<?> view,
            @Nullable ActiveGroups chosenGroups,
            List<Object> contexts) {
        this.bindings = bindings;
        this.view = view;
        this.chosenGroups = chosenGroups;
        this.groups =
                chosenGroups != null ? chosenGroups : view == null ? ActiveGroups.DEFAULT : ActiveGroups.ofView(view);
        this.contexts = contexts;
    }

    /** A lenient hydrator with English messages. */
    public static Hydrator create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A new object from plain data, such as a map, or from the data of another object. */
    public <T> Result<T> hydrate(@Nullable Object data, Class<T> type) {
        return run(() -> data, type, null);
    }

    /** As {@link #hydrate(Object, Class)}, for a generic type such as a list of records. */
    public <T> Result<T> hydrate(@Nullable Object data, TypeReference<T> type) {
        return run(() -> data, type.getType(), null);
    }

    public <T> Result<T> hydrateJson(String json, Class<T> type) {
        return run(() -> Documents.json(json), type, null);
    }

    public <T> Result<T> hydrateYaml(String yaml, Class<T> type) {
        return run(() -> Documents.yaml(yaml), type, null);
    }

    /**
     * Reads a file in UTF-8 or UTF-16: JSON if its name ends in {@code .json}, else YAML.
     *
     * @throws java.io.UncheckedIOException if the file cannot be read
     */
    public <T> Result<T> hydrateFile(Path file, Class<T> type) {
        return run(() -> Documents.file(file), type, null);
    }

    /**
     * Merges changes into an object, if it is valid with them. Objects and maps merge key by key; a list is replaced,
     * unless the keys name its items, as {@code lines.0.price} does. A record comes back as a new record, and a bean is
     * changed in place. A refused patch changes nothing, at any depth.
     *
     * @param changes plain data, or another object to take it from
     */
    public <T> Result<T> patch(T target, Object changes) {
        return run(() -> changes, bindings.typeOf(target), target);
    }

    /**
     * As {@link #patch(Object, Object)}, for a generic type such as {@code Page<Item>}. Without this, type arguments are
     * taken from the values that the object contains, and a patch of one that has no value yet is an error.
     */
    public <T> Result<T> patch(T target, Object changes, TypeReference<T> type) {
        return run(() -> changes, type.getType(), target);
    }

    /**
     * An object's properties as plain data.
     *
     * @throws HydrationException if the object holds itself, or is nested too deeply
     * @throws IllegalArgumentException if it is not written as a map; see {@link #extractValue}
     */
    public Map<String, Object> extract(Object object) {
        Object plain = extractValue(object);
        if (!(plain instanceof Map)) {
            throw new IllegalArgumentException(
                    object.getClass().getName() + " is not written as a map; use extractValue");
        }
        return Values.map(plain);
    }

    /** Anything as plain data: also a list, an enum, or an object that is written in shorthand. */
    public @Nullable Object extractValue(@Nullable Object value) {
        return newCall(bindings.forExtracting(value, view)).extract(value);
    }

    /** What this hydrator knows about a type, such as a form needs: its kind, its rules and its properties. */
    public Property describe(Class<?> type) {
        RootBindings.Root root = bindings.of(type, view);
        return new Property(new PropertyDescription(root.binding(), newCall(root.bindings())));
    }

    /** The language of its messages. */
    public Locale locale() {
        return bindings.settings().wording().messages.locale();
    }

    /**
     * Returns this hydrator, limited to the properties that {@link JsonView} puts in a view, and with that view's rules. The
     * view also counts as a validation group beside the default one, unless {@link #withGroups} chooses others. If no
     * {@code JsonView} of a type names the view, it limits nothing there.
     */
    public Hydrator withView(Class<?> view) {
        return new Hydrator(bindings, view, chosenGroups, contexts);
    }

    /**
     * Returns this hydrator, with the Jakarta constraints of exactly these groups, as {@code Validator.validate} takes them.
     * Name {@code Default.class} too for the constraints that name no group. Groups never leave a property out.
     *
     * @throws IllegalArgumentException if a group is no interface
     */
    public Hydrator withGroups(Class<?>... groups) {
        return new Hydrator(bindings, view, ActiveGroups.of(List.of(groups)), contexts);
    }

    /** This hydrator, with an object of the caller's that strategies and checks find by {@link Scope#context}. */
    public Hydrator withContext(Object context) {
        return new Hydrator(
                bindings,
                view,
                chosenGroups,
                Stream.concat(Stream.of(context), contexts.stream()).toList());
    }

    private <T> Result<T> run(Supplier<@Nullable Object> data, Type type, @Nullable T existing) {
        RootBindings.Root root = bindings.of(type, view);
        return Result.of(newCall(root.bindings()).hydrate(data, root.binding(), existing));
    }

    private HydrationContext newCall(BindingFactory factory) {
        return factory.newCall(view, groups, contexts);
    }

    /** Sets up a hydrator. Names that are registered here can be used in {@link Rules}, and win over built-in ones. */
    public static final class Builder {
        private static final int DEEPEST = 256;

        private final Map<String, Function<String, ?>> steps = new LinkedHashMap<>();
        private final Map<String, String> aliases = new LinkedHashMap<>();
        private final Map<Class<?>, ClassMapping> mappings = new LinkedHashMap<>();
        private Function<String, @Nullable Object> byName = name -> null;
        private Function<Class<?>, @Nullable Object> byType = type -> null;
        private Function<String, @Nullable String> messages = key -> null;
        private Consumer<JsonMapper.Builder> jackson = mapper -> {};
        private Locale locale = Locale.ENGLISH;
        private Clock clock = Clock.system(ZoneId.systemDefault());
        private final Set<Class<?>> ignoredConstraints = new HashSet<>();
        private @Nullable ExternalValidator validator;
        private boolean strict;
        private boolean requirePrimitives;
        private int maxDepth = 128;

        private Builder() {}

        /** Whether an unknown or blocked key is a problem. Otherwise it is listed in {@link Result#ignored()}. */
        public Builder strict(boolean strict) {
            this.strict = strict;
            return this;
        }

        /** Whether a missing key is a problem for a primitive that has no default. Otherwise it gets zero, or false. */
        public Builder requirePrimitives(boolean require) {
            this.requirePrimitives = require;
            return this;
        }

        /**
         * Sets the validator for the Jakarta constraints that the hydrator does not run itself. Without one, the provider on the
         * class path is used. This validator keeps its own language and clock.
         */
        public Builder validator(Validator validator) {
            this.validator = JakartaValidator.of(validator);
            return this;
        }

        /** Leaves these constraints unchecked, wherever they are. Any other is enforced, or its class cannot be used. */
        @SafeVarargs
        public final Builder ignoreConstraints(Class<? extends Annotation>... constraints) {
            for (Class<?> constraint : constraints) {
                ignoredConstraints.add(constraint);
            }
            return this;
        }

        /** How deeply data may be nested: 128 unless set, and at most 256. */
        public Builder maxDepth(int maxDepth) {
            if (maxDepth < 1 || maxDepth > DEEPEST) {
                throw new IllegalArgumentException("maxDepth must be from 1 to " + DEEPEST + ", not " + maxDepth);
            }
            this.maxDepth = maxDepth;
            return this;
        }

        /** The language of messages. */
        public Builder locale(Locale locale) {
            this.locale = locale;
            return this;
        }

        /** Texts that replace built-in messages: gives the text for a key, or null to keep the built-in one. */
        public Builder messages(Function<String, @Nullable String> messages) {
            this.messages = messages;
            return this;
        }

        /** What rules take to be today and now. */
        public Builder clock(Clock clock) {
            this.clock = clock;
            return this;
        }

        /** Changes Jackson's settings: a naming strategy, modules, mix-ins. */
        public Builder jackson(Consumer<JsonMapper.Builder> settings) {
            jackson = jackson.andThen(settings);
            return this;
        }

        /** Sets up one class with no annotations, or adds to those that it has. */
        public <T> Builder map(Class<T> type, Consumer<Mapping<T>> settings) {
            Mapping<T> mapping = new Mapping<>(new ClassMapping(mappings.get(type)));
            settings.accept(mapping);
            mappings.put(type, new ClassMapping(mapping.settings));
            return this;
        }

        /** Converts every value of a type, such as a class that is not yours. */
        public <T> Builder strategy(Class<T> type, Strategy strategy) {
            return map(type, mapping -> mapping.before(strategy));
        }

        public Builder strategy(String name, Strategy strategy) {
            return strategyWith(name, parameters -> strategy);
        }

        /** Names a strategy that is made from what follows the colon in {@code name:parameters}. */
        public Builder strategyWith(String name, Function<String, Strategy> factory) {
            steps.put(name, factory);
            return this;
        }

        public <T> Builder check(String name, Check<T> check) {
            return checkWith(name, parameters -> check);
        }

        /** Names a check that is made from what follows the colon in {@code name:parameters}. */
        public Builder checkWith(String name, Function<String, Check<?>> factory) {
            steps.put(name, factory);
            return this;
        }

        /** Another name for one step, or for several such as {@code trim|lower|email}. */
        public Builder alias(String alias, String rules) {
            aliases.put(alias, rules);
            return this;
        }

        /** Asks a container for the {@link Strategy} or {@link Check} of a name that is not known otherwise. */
        public Builder findByName(Function<String, @Nullable Object> container) {
            byName = container;
            return this;
        }

        /** Asks a container for the class in {@link Rules#using()}. If it gives null, the class is constructed. */
        public Builder findByType(Function<Class<?>, @Nullable Object> container) {
            byType = container;
            return this;
        }

        /** Applies every {@link Plugin} that {@link ServiceLoader} finds. */
        public Builder loadPlugins() {
            ServiceLoader.load(Plugin.class).forEach(plugin -> plugin.configure(this));
            return this;
        }

        public Hydrator build() {
            StepRegistry registry =
                    new StepRegistry(Map.copyOf(steps), Map.copyOf(aliases), byName, byType, word -> null);
            HydratorSettings settings = new HydratorSettings(
                    strict,
                    requirePrimitives,
                    new ConstraintPolicy(Set.copyOf(ignoredConstraints), validator, locale, clock),
                    maxDepth,
                    clock,
                    new ProblemMessages(locale, messages),
                    registry,
                    Map.copyOf(mappings));
            return new Hydrator(new RootBindings(settings, jackson), null, null, List.of());
        }
    }
}
