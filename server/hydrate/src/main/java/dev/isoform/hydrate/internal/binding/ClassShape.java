package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.Secret;
import dev.isoform.hydrate.internal.constraint.ClassConstraints;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.jackson.Construction;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.step.ClassMapping;
import dev.isoform.hydrate.internal.step.FormRuleStep;
import dev.isoform.hydrate.internal.step.HydratorSettings;
import dev.isoform.hydrate.internal.step.Pipeline;
import dev.isoform.hydrate.internal.step.StepCompiler;
import dev.isoform.hydrate.internal.step.StepDeclaration;
import dev.isoform.internal.compile.Suggestions;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.SettableAnyProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.util.NameTransformer;

/** What a class is made of: Jackson's view of its properties, with their steps and gates. */
final class ClassShape {
    final List<PropertySlot> slots = new ArrayList<>();
    final List<PropertySlot> unwrapped = new ArrayList<>();
    final Construction construction;
    final boolean strict;
    final boolean requiresPrimitives;

    /** The properties to which a builder gives a value when the data has none. */
    final Set<PropertySlot> defaulted;

    /** How the values of a catch-all setter are read. */
    final @Nullable Pipeline others;

    /** What is declared on the parameter of a catch-all method that takes the key. */
    final @Nullable ValueCheck otherKeys;

    final JavaType type;
    final CreatorParameters creators;
    final ObjectChecker checker;

    /** The views that its properties name, also those that are only written. */
    private final Set<Class<?>> views = new HashSet<>();

    private final Map<String, PropertySlot> byKey;
    private final Set<String> ignored = new HashSet<>();
    private final Set<String> blocked = new HashSet<>();
    private final Set<String> allowed = new HashSet<>();

    ClassShape(BindingFactory bindings, JavaType type, BeanDeserializerBase deserializer) {
        DeserializationContext context = bindings.context(null);
        Class<?> raw = type.getRawClass();
        this.type = type;
        List<ClassMapping> mappings = bindings.settings.mappingsOf(raw);
        boolean refusesUnknown = bindings.settings.strict();
        construction = new Construction(deserializer, context);
        refusesUnknown &= !construction.ignoresUnknown();
        for (ClassMapping mapping : mappings) {
            ignored.addAll(mapping.ignored);
            blocked.addAll(mapping.blocked);
            allowed.addAll(mapping.allowed);
            refusesUnknown = mapping.strict == null ? refusesUnknown : mapping.strict;
        }
        strict = refusesUnknown;
        requiresPrimitives = bindings.settings.requirePrimitives();
        byKey = deserializer.isCaseInsensitive() ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
        List<BeanPropertyDefinition> definitions =
                context.introspectBeanDescription(type).findProperties();
        for (SettableBeanProperty property : construction.properties()) {
            PropertyMembers members = PropertyMembers.of(raw, property, definitions);
            PropertySlot slot = slot(bindings, context, raw, property, members);
            slots.add(slot);
            if (slot.unwrapper != null) {
                unwrapped.add(slot);
            } else {
                byKey.put(slot.name, slot);
                property.findAliases(context.getConfig())
                        .forEach(alias -> byKey.putIfAbsent(alias.getSimpleName(), slot));
            }
        }
        defaulted = BuilderDefaults.of(raw, construction, slots, context);

        SettableAnyProperty any = construction.anySetter();
        others = any == null
                ? null
                : bindings.content(
                        any.getType(),
                        Construction.declaredDeserializer(any, context),
                        any.getProperty(),
                        construction.anyValueType(),
                        context);
        creators = new CreatorParameters(bindings, type, slots, construction.byProperties());
        if (any != null && construction.anyValueParameter() != null) {
            Parameter value = construction.anyValueParameter();
            creators.inputs.add(new ClassConstraints.Input(
                    value.getName(),
                    bindings.mapper().constructType(value.getParameterizedType()),
                    value,
                    value.getAnnotatedType()));
        }
        otherKeys = creators.addKey(bindings, raw, construction.anyKeyParameter());
        checker = new ObjectChecker(bindings, type, slots, creators.inputs, definitions, any != null);
        definitions.stream()
                .map(definition ->
                        definition.getAccessor() == null ? definition.getMutator() : definition.getAccessor())
                .filter(Objects::nonNull)
                .map(member -> context.getAnnotationIntrospector().findViews(context.getConfig(), member))
                .filter(Objects::nonNull)
                .forEach(named -> views.addAll(List.of(named)));
        refuseMisspeltNames(raw, mappings, definitions);
    }

    private PropertySlot slot(
            BindingFactory bindings,
            DeserializationContext context,
            Class<?> owner,
            SettableBeanProperty property,
            PropertyMembers members) {
        String name = property.getName();
        HydratorSettings settings = bindings.settings;
        AnnotatedMember member = property.getMember();
        AnnotationIntrospector jackson = context.getAnnotationIntrospector();
        AnnotationIntrospector.ReferenceProperty reference = jackson.findReferenceType(context.getConfig(), member);
        boolean shut = construction.ignores(property) || (reference != null && reference.isBackReference());
        PropertySlot.Gate gate = shut ? PropertySlot.Gate.IGNORED : gate(name);
        Binding binding = shut
                ? new FinishedValueBinding(context.constructType(Object.class), Property.Kind.ANY)
                : bindings.property(property, members.annotatedType(), context);
        List<StepDeclaration> declared = new ArrayList<>();
        if (property.isRequired()) {
            declared.add(StepDeclaration.of(List.of("present"), List.of()));
        }
        declared.addAll(StepDeclaration.ofProperty(settings, owner, name, members));
        String where = owner.getSimpleName() + "." + members.name();
        Pipeline pipeline = new StepCompiler(settings, where).pipeline(binding, shut ? List.of() : declared);
        NameTransformer unwrapper = jackson.findUnwrappingNameTransformer(context.getConfig(), member);
        boolean secret = isSecret(settings, owner, name, members) || Binding.isSecret(property.getType());
        return new PropertySlot(slots.size(), property, members, gate, secret, pipeline, unwrapper);
    }

    private static boolean isSecret(HydratorSettings settings, Class<?> owner, String name, PropertyMembers members) {
        return members.annotations().stream().anyMatch(Secret.class::isInstance)
                || PropertyMembers.lineage(owner).stream().anyMatch(type -> type.isAnnotationPresent(Secret.class))
                || settings.mappingsOf(owner).stream().anyMatch(mapping -> mapping.secrets.contains(name));
    }

    private void refuseMisspeltNames(
            Class<?> type, List<ClassMapping> mappings, List<BeanPropertyDefinition> definitions) {
        Set<String> known = new LinkedHashSet<>();
        slots.forEach(slot -> known.add(slot.name));
        definitions.forEach(definition -> known.add(definition.getName()));
        for (PropertySlot slot : others == null && unwrapped.isEmpty() ? slots : List.<PropertySlot>of()) {
            slot.pipeline.steps.stream()
                    .flatMap(step -> step.rule instanceof FormRuleStep rules ? rules.reads().stream() : Stream.empty())
                    .filter(path -> !known.contains(path) && !known.contains(DataKeys.head(path)))
                    .forEach(path -> {
                        throw new IllegalStateException(type.getSimpleName() + "." + slot.members.name()
                                + ": a rule names no property \"" + path + "\"" + Suggestions.hint(path, known));
                    });
        }
        for (ClassMapping mapping : mappings) {
            Stream.of(mapping.properties.keySet(), mapping.allowed, mapping.blocked, mapping.secrets)
                    .flatMap(Set::stream)
                    .filter(name -> !known.contains(name) && !construction.ignores(name) && others == null)
                    .forEach(name -> {
                        throw new IllegalStateException("the mapping of " + type.getSimpleName()
                                + " names no property \"" + name + "\"" + Suggestions.hint(name, known));
                    });
        }
    }

    @Nullable
    PropertySlot slot(String key) {
        return byKey.get(key);
    }

    /** The gate of a key, whether or not it is a property's. */
    PropertySlot.Gate gate(String key) {
        if (ignored.contains(key) || construction.ignores(key)) {
            return PropertySlot.Gate.IGNORED;
        }
        boolean allows = (allowed.isEmpty() || allowed.contains(key)) && construction.includes(key);
        return allows && !blocked.contains(key) ? PropertySlot.Gate.OPEN : PropertySlot.Gate.BLOCKED;
    }

    /** Whether a key, or the first part of a dotted one, is a property here or in an unwrapped object. */
    boolean has(String key) {
        return byKey.containsKey(key) || byKey.containsKey(DataKeys.head(key)) || unwrapping(key) != null;
    }

    /** The unwrapped object that a key belongs to. */
    @Nullable
    PropertySlot unwrapping(String key) {
        for (PropertySlot slot : unwrapped) {
            String inner = Objects.requireNonNull(slot.unwrapper).reverse(key);
            if (inner != null && Objects.requireNonNull(of(slot.pipeline)).has(inner)) {
                return slot;
            }
        }
        return null;
    }

    /** The shape of the record or bean that a binding makes; null if it makes anything else. */
    static @Nullable ClassShape of(Binding binding) {
        return binding.core() instanceof BeanBinding bean ? bean.shape() : null;
    }

    /** Whether Jackson puts any of its properties in a view. */
    boolean usesView(Class<?> view) {
        return slots.stream().anyMatch(slot -> slot.isIn(view))
                || views.stream().anyMatch(named -> named.isAssignableFrom(view));
    }
}
