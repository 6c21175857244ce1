package dev.isoform.hydrate.internal.binding;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.reflect.Annotations;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.step.Pipeline;
import dev.isoform.hydrate.internal.step.Step;
import dev.isoform.hydrate.internal.step.StepCompiler;
import dev.isoform.hydrate.internal.step.StepDeclaration;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.impl.UnsupportedTypeDeserializer;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.jsontype.SubtypeResolver;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.ClassUtil;

/**
 * A type or a property as a binder needs it: what is inside it, whether a form may write it, and its value in an object.
 * The methods that read a value are thread-safe.
 */
public final class FormProperty {
    /** The annotations of a value that the database owns. */
    private static final Pattern PERSISTENT = Pattern.compile(
            "(jakarta|javax)\\.persistence\\.(Id|EmbeddedId|Version|GeneratedValue)"
                    + "|org\\.springframework\\.data\\.annotation\\.(Id|Version|(Created|LastModified)(Date|By))"
                    + "|org\\.hibernate\\.annotations\\.((Creation|Update|Current)Timestamp|Generated|Formula|TenantId)");

    private static final Set<String> COLUMN = Set.of("jakarta.persistence.Column", "javax.persistence.Column");

    private final PropertyDescription description;
    private final @Nullable PropertyReader reader;

    /** The nearest property that it is, or is in. */
    private final @Nullable BeanProperty written;

    /** The wrapper whose value this is, or null. */
    private final @Nullable PropertyDescription wrapper;

    /** Kept from the walk that lays the form out, so that the threads of requests only read it. */
    private @Nullable FormProperty content;

    private FormProperty(
            PropertyDescription description,
            @Nullable PropertyReader reader,
            @Nullable BeanProperty written,
            @Nullable PropertyDescription wrapper) {
        this.description = description;
        this.reader = reader;
        this.written = written;
        this.wrapper = wrapper;
    }

    public static FormProperty of(Property type) {
        return new FormProperty(BinderAccess.get().open(type), null, null, null).unwrapped();
    }

    public PropertyDescription description() {
        return description;
    }

    /** The type without an {@code Optional} around it. */
    public JavaType heldType() {
        return description.core.type();
    }

    /** Returns its properties, each time with the defaults of another new instance. */
    public List<FormProperty> properties() {
        List<FormProperty> properties = new ArrayList<>();
        for (PropertyDescription inner : description.properties()) {
            PropertyReader own = new PropertyReader(inner, heldType(), written);
            properties.add(new FormProperty(inner, own, own.writer, null).unwrapped());
        }
        return properties;
    }

    /** The items of a list, or the values of a map. */
    public FormProperty content() {
        if (content == null) {
            content = part(Objects.requireNonNull(description.binding.content()));
        }
        return content;
    }

    /** The keys of a map. */
    public FormProperty keys() {
        return part(((MapBinding) description.core).keys());
    }

    /** The subtypes that data may choose, by their names; empty if the type has none. */
    public Map<String, FormProperty> subtypes() {
        Map<String, FormProperty> subtypes = new LinkedHashMap<>();
        if (typeDeserializer() == null) {
            return subtypes;
        }
        DeserializationConfig config = description.run.jackson().getConfig();
        SubtypeResolver resolver = config.getSubtypeResolver();
        Collection<NamedType> declared = resolver.collectAndResolveSubtypesByTypeId(
                config, written == null ? null : written.getMember(), heldType());
        Set<Class<?>> seen = new LinkedHashSet<>();
        for (NamedType subtype : declared) {
            Class<?> type = subtype.getType();
            if (heldType().isTypeOrSuperTypeOf(type) && !Modifier.isAbstract(type.getModifiers()) && seen.add(type)) {
                PropertyDescription kind = description.part(bindings().exactly(heldType(), type));
                subtypes.put(
                        subtype.hasName() ? subtype.getName() : type.getSimpleName(),
                        new FormProperty(kind, null, written, null));
            }
        }
        return subtypes;
    }

    /** The key that names the subtype in an object's data, or null if that is named in another way. */
    public @Nullable String subtypeKey() {
        TypeDeserializer subtypes = typeDeserializer();
        JsonTypeInfo.As place = subtypes == null ? null : subtypes.getTypeInclusion();
        return subtypes != null && (place == JsonTypeInfo.As.PROPERTY || place == JsonTypeInfo.As.EXISTING_PROPERTY)
                ? subtypes.getPropertyName()
                : null;
    }

    /** Whether its subtype is named by a key of its owner, so that only Jackson can read the two. */
    public boolean hasExternalSubtype() {
        TypeDeserializer subtypes = typeDeserializer();
        return subtypes != null && subtypes.getTypeInclusion() == JsonTypeInfo.As.EXTERNAL_PROPERTY;
    }

    /** Whether no data can make a value of it, as with an interface that has no subtypes. */
    public boolean cannotBeMade() {
        return description.steps.stream().allMatch(step -> step.strategy == null)
                && description.core instanceof JacksonBinding jackson
                && jackson.subtypes() == null
                && (jackson.deserializer() instanceof AbstractDeserializer
                        || jackson.deserializer() instanceof UnsupportedTypeDeserializer);
    }

    /** Whether it is a wrapper, and described as the value inside that. */
    public boolean isWrapped() {
        return wrapper != null;
    }

    /** Returns a field's value with the kind of number that a wrapper's creator takes, since Jackson converts none. */
    public Object asCreatorTakes(Object value) {
        if (value instanceof List<?> items && description.kind() == Property.Kind.LIST) {
            FormProperty item = content();
            return items.stream().map(item::asCreatorTakes).toList();
        }
        if (wrapper == null || !(value instanceof BigDecimal number)) {
            return value;
        }
        if (description.kind() != Property.Kind.INTEGER) {
            return heldType().hasRawClass(Double.class) ? number.doubleValue() : value;
        }
        try {
            long whole = number.longValueExact();
            return whole == (int) whole ? (Object) (int) whole : (Object) whole;
        } catch (ArithmeticException e) {
            return number.stripTrailingZeros().scale() > 0 ? value : number.toBigInteger();
        }
    }

    /** Whether Jackson would write it out. A property that is write-only is never filled into a form. */
    public boolean isShown() {
        return reader == null || reader.isShown();
    }

    /** Whether it is neither a value that the database owns, nor a property with a getter alone. */
    public boolean isWritable() {
        PropertySlot slot = description.slot;
        return slot == null
                || Stream.concat(description.holders.stream(), Stream.of(slot))
                        .noneMatch(own -> isPersistent(own) || isGetterOnly(own));
    }

    /** Whether it is an entity's id, version or generated value. */
    public boolean isOwnedByDatabase() {
        return description.slot != null && isPersistent(description.slot);
    }

    /** Whether it is a column that JPA writes only for a new entity. */
    public boolean isInsertOnly() {
        return description.slot != null && columnForbids(description.slot, "updatable");
    }

    /** Whether {@code @NotNull} is on it, which has no rule of forms for an object. */
    public boolean isNotNull() {
        return description.steps.stream()
                .anyMatch(step -> step.constraint != null
                        && step.constraint.annotationType().getSimpleName().equals("NotNull"));
    }

    /** The field by which its objects refer to its owner, as JPA's {@code mappedBy} names it; else empty. */
    public String backReference() {
        return description.slot == null ? "" : Associations.mappedBy(description.slot);
    }

    /** The types of the constraints on it that only the server can run. */
    public Set<Class<?>> serverOnlyConstraints() {
        Set<Class<?>> types = new LinkedHashSet<>(description.serverOnlyConstraints());
        if (wrapper != null) {
            types.addAll(wrapper.serverOnlyConstraints());
        }
        return types;
    }

    /** The types of the constraints on its class, and on the members of that which are no properties. */
    public Set<Class<?>> classConstraints() {
        return description.part(description.core).serverOnlyConstraints();
    }

    /** Every rule of forms on it, also those that follow a strategy. */
    public List<String> allRules() {
        return description.steps.stream()
                .flatMap(step -> step.portable.stream())
                .toList();
    }

    /** Whether an owner may have a value here. */
    public boolean isPresentIn(Object owner) {
        return reader == null || !reader.isReadable() || reader.value(owner) != null;
    }

    /** Returns its Java value in an owner, without an {@code Optional} around it. Ask only of a property. */
    public @Nullable Object valueIn(Object owner) {
        return Objects.requireNonNull(reader).value(owner);
    }

    /** Returns its value in an owner as data. Ask only of a property. */
    public @Nullable Object dataIn(Object owner) {
        return Objects.requireNonNull(reader).data(owner);
    }

    /** Returns an item, a key or a map's value as data. */
    public @Nullable Object dataOf(@Nullable Object value) {
        return PropertyReader.extract(description, value);
    }

    private FormProperty part(Binding binding) {
        return new FormProperty(description.part(binding), null, written, null).unwrapped();
    }

    /** A class that is made from one value, such as one with {@code @JsonValue}, is described as that value. */
    private FormProperty unwrapped() {
        ClassShape shape = description.kind() == Property.Kind.OBJECT ? ClassShape.of(description.binding) : null;
        JavaType type = shape == null || (shape.construction.byProperties() && !shape.slots.isEmpty())
                ? null
                : shape.construction.wrappedType(description.run.jackson());
        if (shape == null || type == null) {
            return this;
        }
        Binding value = bindings().of(type.isPrimitive() ? ClassUtil.wrapperType(type.getRawClass()) : type);
        List<Step> steps = new ArrayList<>(description.steps);
        List<Field> fields = PropertyMembers.fields(shape.type.getRawClass());
        if (fields.size() == 1 && type.hasRawClass(fields.get(0).getType())) {
            List<StepDeclaration> declared =
                    StepDeclaration.ofAnnotations(List.of(fields.get(0).getAnnotations()));
            // With no value there is no wrapper, so nothing in the wrapper can ask for one.
            new StepCompiler(bindings().settings, shape.type.getRawClass().getSimpleName())
                    .pipeline(value, declared).steps.stream()
                            .filter(step -> !step.portable.equals(List.of("required")))
                            .forEach(steps::add);
        }
        PropertyDescription inside = description.readBy(new Pipeline(value, steps, null));
        return new FormProperty(inside, reader, written, wrapper == null ? description : wrapper).unwrapped();
    }

    private static boolean isPersistent(PropertySlot slot) {
        JsonProperty chosen = slot.property.getAnnotation(JsonProperty.class);
        return (chosen == null || chosen.access() != JsonProperty.Access.READ_WRITE)
                && (slot.members.annotations().stream()
                                .anyMatch(found -> PERSISTENT
                                        .matcher(found.annotationType().getName())
                                        .matches())
                        || (columnForbids(slot, "insertable") && columnForbids(slot, "updatable")));
    }

    private static boolean columnForbids(PropertySlot slot, String attribute) {
        return slot.members.annotations().stream()
                .anyMatch(found -> COLUMN.contains(found.annotationType().getName())
                        && Boolean.FALSE.equals(Annotations.attribute(found, attribute)));
    }

    /**
     * Whether Jackson sets a hidden field only because that has a getter. A getter that hands out the bean's own
     * collection is there for changing it.
     */
    private boolean isGetterOnly(PropertySlot slot) {
        if (slot.argument >= 0
                || slot.members.getter() == null
                || !(slot.property.getMember() instanceof AnnotatedField field)
                || field.hasAnnotation(JsonProperty.class)) {
            return false;
        }
        DeserializationConfig config = description.run.jackson().getConfig();
        JavaType owner = config.constructType(field.getDeclaringClass());
        boolean visible = config.getDefaultVisibilityChecker(
                        owner.getRawClass(), config.classIntrospectorInstance().introspectClassAnnotations(owner))
                .isFieldVisible(field);
        return !visible && !(slot.pipeline.type().isContainerType() && handsOutItsField(slot, field));
    }

    private boolean handsOutItsField(PropertySlot slot, AnnotatedField field) {
        ClassShape shape = reader == null ? null : ClassShape.of(bindings().exactly(reader.declaring.getRawClass()));
        if (shape == null || !shape.construction.isBean() || !shape.construction.byProperties()) {
            return false;
        }
        Object fresh = shape.construction.create(description.run::jackson, new Object[0]);
        Object held = field.getDeclaringClass().isInstance(fresh) ? slot.members.read(fresh) : null;
        return held != null && held == field.getValue(fresh);
    }

    private @Nullable TypeDeserializer typeDeserializer() {
        return description.core instanceof JacksonBinding jackson ? jackson.subtypes() : null;
    }

    private BindingFactory bindings() {
        return (BindingFactory) description.run.bindings;
    }
}
