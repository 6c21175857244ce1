package dev.isoform.hydrate.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.util.ClassUtil;

/** The field, getter, setter and creator parameter behind one property. Jackson merges their annotations, out of order. */
public final class PropertyMembers {
    private final String name;
    private final Class<?> type;
    private final @Nullable Field field;
    private final @Nullable Method getter;
    private final List<AnnotatedElement> elements = new ArrayList<>();

    private PropertyMembers(
            Class<?> owner,
            String name,
            BeanProperty property,
            @Nullable BeanPropertyDefinition definition,
            Set<String> others) {
        Class<?> raw = property.getType().getRawClass();
        AnnotatedMember named = definition == null ? null : definition.getGetter();
        // A setter with a name of its own hides from Jackson the field that is named as the key is.
        Field found = field(owner, name) == null ? field(owner, property.getName()) : field(owner, name);
        found = found == null ? fieldByConvention(owner, name, property, others) : found;
        this.name = name;
        this.type = raw.isPrimitive() ? ClassUtil.wrapperType(raw) : raw;
        this.field = found != null && found.trySetAccessible() ? found : null;
        this.getter = named != null && named.getMember() instanceof Method method && method.trySetAccessible()
                ? method
                : null;
        Stream.of(
                        found,
                        element(property.getMember()),
                        getter,
                        definition == null ? null : element(definition.getSetter()))
                .filter(Objects::nonNull)
                .distinct()
                .forEach(elements::add);
        for (AnnotatedElement element : List.copyOf(elements)) {
            if (element instanceof Method setter && setter.getParameterCount() == 1) {
                elements.add(setter.getParameters()[0]);
            }
        }
        if (getter != null) {
            for (Class<?> ancestor : lineage(owner)) {
                Stream.of(ancestor.getDeclaredMethods())
                        .filter(method -> method.getName().equals(getter.getName()) && method.getParameterCount() == 0)
                        .forEach(elements::add);
            }
        }
    }

    public static PropertyMembers of(Class<?> owner, BeanProperty property, List<BeanPropertyDefinition> definitions) {
        BeanPropertyDefinition definition = definitions.stream()
                .filter(candidate -> candidate.getName().equals(property.getName()))
                .findFirst()
                .orElse(null);
        String name = definition == null ? property.getName() : definition.getInternalName();
        if (owner.isRecord()
                && element(property.getMember()) instanceof Parameter parameter
                && parameter.isNamePresent()) {
            name = parameter.getName();
        }
        return new PropertyMembers(
                owner,
                name,
                property,
                definition,
                definitions.stream()
                        .filter(BeanPropertyDefinition::couldDeserialize)
                        .map(BeanPropertyDefinition::getInternalName)
                        .collect(Collectors.toSet()));
    }

    /**
     * The field that a common convention gives a property: {@code isAgreed}, {@code mName}, {@code _name}, or the name in
     * Java of a creator's parameter.
     *
     * @param taken the names of the properties, whose fields are their own
     */
    private static @Nullable Field fieldByConvention(
            Class<?> owner, String name, BeanProperty property, Set<String> taken) {
        String parameter = element(property.getMember()) instanceof Parameter given ? given.getName() : name;
        Pattern spelling = Pattern.compile(
                Pattern.quote(parameter) + "|(?:(?:is|m)(?=\\p{Lu})|m?_)?(?i:" + Pattern.quote(name) + ")_?");
        return fields(owner).stream()
                .filter(field -> spelling.matcher(field.getName()).matches()
                        && !taken.contains(field.getName())
                        && field.getType().isAssignableFrom(property.getType().getRawClass()))
                .findFirst()
                .orElse(null);
    }

    public @Nullable Field field() {
        return field;
    }

    public @Nullable Method getter() {
        return getter;
    }

    /** The field, the getters, the setter and the parameters. */
    public List<AnnotatedElement> elements() {
        return elements;
    }

    /** The name in Java. */
    public String name() {
        return name;
    }

    /** In the order written. Those that a record component passes on to several members count once. */
    public List<Annotation> annotations() {
        return elements.stream()
                .flatMap(element -> Stream.concat(
                        Stream.of(element.getDeclaredAnnotations()),
                        TypeArgument.annotationsOf(typeOf(element)).stream()))
                .distinct()
                .toList();
    }

    /** The declared type, from the first member whose type arguments are annotated. */
    public @Nullable AnnotatedType annotatedType() {
        return elements.stream()
                .map(PropertyMembers::typeOf)
                .filter(declared ->
                        TypeArgument.annotationsInside(declared).findAny().isPresent())
                .findFirst()
                .orElse(null);
    }

    public boolean isReadable() {
        return getter != null || field != null;
    }

    /** The property's value; null if there is no way to get one of its type. */
    public @Nullable Object read(Object owner) {
        try {
            Object value = getter == null ? null : invoke(getter, owner);
            if (field != null && (getter == null || (value != null && !type.isInstance(value)))) {
                value = field.get(owner);
            }
            return type.isInstance(value) ? value : null;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Object invoke(Method method, Object owner) throws IllegalAccessException {
        try {
            return method.invoke(owner);
        } catch (InvocationTargetException e) {
            // A getter may not expect a bean that is still empty.
            return field == null ? null : field.get(owner);
        }
    }

    /** What a method, a getter or a field of this name gives, or a map's entry. */
    public static @Nullable Object valueOf(Object owner, String name) {
        if (owner instanceof Map<?, ?> map) {
            return map.get(name);
        }
        String getter = "get" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        try {
            for (Class<?> type : lineage(owner.getClass())) {
                for (Method method : type.getDeclaredMethods()) {
                    boolean named =
                            method.getName().equals(name) || method.getName().equals(getter);
                    if (named && method.getParameterCount() == 0 && method.trySetAccessible()) {
                        return method.invoke(owner);
                    }
                }
            }
            Field field = field(owner.getClass(), name);
            if (field == null || !field.trySetAccessible()) {
                throw new IllegalStateException(owner.getClass().getName() + " has no property or method " + name);
            }
            return field.get(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "cannot read " + name + " of " + owner.getClass().getName(), e);
        }
    }

    /** The last type argument, which is what a collection, a map or an Optional holds. */
    public static @Nullable AnnotatedType content(@Nullable AnnotatedType type) {
        if (type instanceof AnnotatedParameterizedType generic) {
            AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
            return arguments.length == 0 ? null : arguments[arguments.length - 1];
        }
        return null;
    }

    /** A class and all that it extends or implements, the most general first. */
    public static Set<Class<?>> lineage(Class<?> type) {
        Set<Class<?>> lineage = new LinkedHashSet<>();
        if (type.getSuperclass() != null) {
            lineage.addAll(lineage(type.getSuperclass()));
        }
        for (Class<?> implemented : type.getInterfaces()) {
            lineage.addAll(lineage(implemented));
        }
        lineage.add(type);
        return lineage;
    }

    /** Reads a field that has been made accessible. */
    public static @Nullable Object get(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Writes a field that has been made accessible. */
    public static void set(Field field, Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    public static List<Field> fields(Class<?> owner) {
        return lineage(owner).stream()
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
    }

    /** The field of this name that is nearest to a class, or null. */
    public static @Nullable Field field(Class<?> owner, String name) {
        return fields(owner).stream()
                .filter(field -> field.getName().equals(name))
                .reduce((general, special) -> special)
                .orElse(null);
    }

    private static @Nullable AnnotatedElement element(@Nullable AnnotatedMember member) {
        if (member instanceof AnnotatedParameter parameter) {
            return ((Executable) parameter.getMember()).getParameters()[parameter.getIndex()];
        }
        return member != null && member.getMember() instanceof AnnotatedElement element ? element : null;
    }

    public static AnnotatedType typeOf(AnnotatedElement element) {
        if (element instanceof Method method) {
            return method.getParameterCount() == 0
                    ? method.getAnnotatedReturnType()
                    : method.getAnnotatedParameterTypes()[0];
        }
        return element instanceof Field field ? field.getAnnotatedType() : ((Parameter) element).getAnnotatedType();
    }

    /** Runs a class's static initialiser, if it has not run yet. */
    public static void initialise(Class<?> type) {
        try {
            Class.forName(type.getName(), true, type.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
