package dev.isoform.hydrate;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.util.NameTransformer;

/** Where a value stands, and what a {@link Strategy} or a {@link Check} can ask and do there. It is good for one call. */
public final class Scope {
    final HydrationContext context;
    final int depth;
    final boolean secret;
    final String label;
    private final @Nullable Scope outer;

    /** A property's name, a map's key or a list's index. Null for the top, and for an unwrapped object. */
    private final @Nullable Object key;

    private final @Nullable NameTransformer unwrapper;

    /** The nearest object around this value. */
    final @Nullable ObjectFrame frame;

    /** Whether the data has this value, rather than its being a default or the one that a patch keeps. */
    boolean given = true;

    @Nullable
    JavaType type;

    /** While extracting: the object that holds the value, and how to write a value without coming back here. */
    @Nullable
    Object owner;

    @Nullable
    Function<Object, @Nullable Object> extractor;

    Scope(HydrationContext context) {
        this(context, null, null, context.settings.wording().whole(), false, null, null);
    }

    private Scope(
            HydrationContext context,
            @Nullable Scope outer,
            @Nullable Object key,
            String label,
            boolean secret,
            @Nullable ObjectFrame frame,
            @Nullable NameTransformer unwrapper) {
        this.context = context;
        this.outer = outer;
        this.key = key;
        this.label = label;
        this.secret = secret;
        this.frame = frame;
        this.unwrapper = unwrapper;
        this.depth = outer == null ? 0 : outer.depth + 1;
        if (depth > context.settings.maxDepth()) {
            throw new HydrationContext.TooDeep(outer == null ? "" : outer.path());
        }
    }

    /** The path of the value, such as {@code lines.0.price}. */
    public String path() {
        return outer == null ? "" : key == null ? outer.path() : outer.pathOf(key.toString());
    }

    /** The last part of the path. */
    public String name() {
        return key == null ? "" : key.toString();
    }

    /** The type that the value is to have. */
    public JavaType type() {
        return type == null ? context.bindings.mapper.constructType(Object.class) : type;
    }

    /**
     * Another property of the same object, in its Java type; null if it is empty or unreadable. A strategy finds the
     * properties that are declared after its own still as they are in the data.
     */
    public @Nullable Object sibling(String name) {
        return frame == null ? null : frame.sibling(name);
    }

    /** The scope of the object that has this value, whose siblings are the properties one level up. */
    public Optional<Scope> outer() {
        return Optional.ofNullable(frame).map(around -> around.scope);
    }

    /**
     * The nearest object of a type around this value: a bean that is being filled, or what is being patched or
     * extracted. A new record does not exist before its components do; read those by {@link #sibling}.
     */
    public <P> Optional<P> parent(Class<P> type) {
        Object nearest = frame == null ? owner : frame.instance;
        return type.isInstance(nearest)
                ? Optional.of(type.cast(nearest))
                : outer().flatMap(scope -> scope.parent(type));
    }

    /**
     * What the caller gave to {@link Hydrator#withContext}.
     *
     * @throws IllegalStateException if there is none of this type
     */
    public <C> C context(Class<C> type) {
        return context.contexts.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "no context of " + type.getName() + " was given; call withContext on the hydrator"));
    }

    /** Reports a problem with this value. */
    public void refuse(String rule, String message) {
        context.findings.addForeign(this, new Problem(path(), rule, message));
    }

    /** Reports a problem with something inside this value, such as one property of a checked object. */
    public void refuse(String innerPath, String rule, String message) {
        context.findings.addForeign(this, new Problem(pathOf(innerPath), rule, message));
    }

    /** Hydrates data in this value's place. Its problems count only if {@link Result#orThrow()} is left to throw. */
    public <T> Result<T> hydrate(Object data, Class<T> type) {
        return context.attempt(data, context.bindings.of(type), inner(null));
    }

    /** A value as plain data. */
    public @Nullable Object extract(Object value) {
        return extractor == null ? context.extract(value, this) : extractor.apply(value);
    }

    /** The scope of an item, an entry or a key that is no property; with null, of this value once more. */
    Scope inner(@Nullable Object innerKey) {
        return new Scope(context, this, innerKey, label, secret, frame, null);
    }

    Scope property(PropertySlot slot, ObjectFrame around) {
        String name = slot.unwrapper == null ? slot.name : null;
        return new Scope(context, this, name, slot.label, secret || slot.secret, around, slot.unwrapper);
    }

    /** Reports a problem in the hydrator's own words, which hold no value. */
    Mark fail(String rule) {
        return fail(rule, Map.of());
    }

    Mark fail(String rule, Map<String, ?> parameters) {
        return fail(rule, context.settings.wording().say(rule, label, parameters));
    }

    Mark fail(String rule, String message) {
        context.findings.add(this, new Problem(path(), rule, message));
        return Mark.FAILED;
    }

    private String pathOf(String name) {
        if (outer != null && key == null) {
            return outer.pathOf(unwrapper == null ? name : unwrapper.transform(name));
        }
        String path = path();
        return path.isEmpty() ? name : path + "." + name;
    }
}
