package dev.isoform.hydrate.internal.context;

import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.Scope;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.util.NameTransformer;

/** Where a value is in the data, and how its problems are reported. Strategies and checks see it as a {@link Scope}. */
public final class ValueScope {
    public final HydrationContext context;
    public final int depth;
    public final boolean secret;
    public final String label;
    private final @Nullable ValueScope outer;

    /** A property's name, a map's key or a list's index. Null for the top, and for an unwrapped object. */
    private final @Nullable Object key;

    private final @Nullable NameTransformer unwrapper;

    /** The nearest object around this value. */
    public final @Nullable EnclosingObject frame;

    /** Whether the data has this value, rather than its being a default or the one that a patch keeps. */
    public boolean given = true;

    /** Whether {@code @JsonMerge} adds the data to what a list or a map contains already. */
    public boolean appends;

    /** Whether a validator runs all Jakarta constraints on this value, so that the hydrator runs none. */
    public boolean constraintsDelegated;

    /** Whether the validator's call for an outer object also judges the objects in this value. */
    public boolean handedOver;

    /** The value that was made here though it breaks Jakarta constraints. Those of the objects around it still judge it. */
    public @Nullable Object rejected;

    public @Nullable JavaType type;

    /** While extracting: the object that holds the value, and how to write a value without coming back here. */
    public @Nullable Object owner;

    public @Nullable Function<Object, @Nullable Object> extractor;

    public ValueScope(HydrationContext context) {
        this(context, null, null, context.wording.whole(), false, null, null);
    }

    private ValueScope(
            HydrationContext context,
            @Nullable ValueScope outer,
            @Nullable Object key,
            String label,
            boolean secret,
            @Nullable EnclosingObject frame,
            @Nullable NameTransformer unwrapper) {
        this.context = context;
        this.outer = outer;
        this.key = key;
        this.label = label;
        this.secret = secret;
        this.frame = frame;
        this.unwrapper = unwrapper;
        this.depth = outer == null ? 0 : outer.depth + 1;
        if (depth > context.maxDepth) {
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
        return type == null ? context.jackson().constructType(Object.class) : type;
    }

    /** Reports a problem with this value. */
    public void refuse(String rule, String message) {
        context.findings.addForeign(this, new Problem(path(), rule, message));
    }

    /** Reports a problem with something inside this value, such as one property of a checked object. */
    public void refuse(String innerPath, String rule, String message) {
        context.findings.addForeign(this, new Problem(pathOf(innerPath), rule, message));
    }

    /** A value as plain data. */
    public @Nullable Object extract(Object value) {
        return extractor == null ? context.extract(value, this) : extractor.apply(value);
    }

    /** The scope of an item, an entry or a key that is no property; with null, of this value once more. */
    public ValueScope inner(@Nullable Object innerKey) {
        ValueScope inner = new ValueScope(context, this, innerKey, label, secret, frame, null);
        inner.constraintsDelegated = constraintsDelegated;
        inner.handedOver = handedOver;
        return inner;
    }

    /** The scope of the key of the map's entry that this is. */
    public ValueScope ofKey() {
        return FormSave.of(context) == null ? this : inner(FormSave.KEY);
    }

    /** The scope of a field or getter that is no property; with no key, its problems are this value's. */
    public ValueScope member(@Nullable String name, String ownLabel, boolean hidden, EnclosingObject around) {
        return new ValueScope(context, this, name, name == null ? label : ownLabel, secret || hidden, around, null);
    }

    /** Whether this is the other scope, or lies inside it. */
    public boolean isWithin(ValueScope other) {
        return this == other || (outer != null && outer.isWithin(other));
    }

    /** The value that a binding gave for this scope, or the rejected one in place of a failure. */
    public @Nullable Object orRejected(@Nullable Object value) {
        return value == Mark.FAILED && rejected != null ? rejected : value;
    }

    /** Returns a value if no problem has been found since {@code before}, and else the mark of a failure. */
    public @Nullable Object settle(@Nullable Object value, int before) {
        if (context.findings.count() == before) {
            return value;
        }
        return value != null && value != Mark.FAILED && context.findings.onlyConstraintsSince(before)
                ? reject(value)
                : Mark.FAILED;
    }

    /** Keeps a value that breaks constraints, and gives the mark of a failure. */
    public Mark reject(Object value) {
        rejected = value instanceof Mark ? null : value;
        return Mark.FAILED;
    }

    public ValueScope property(BoundProperty property, EnclosingObject around) {
        NameTransformer names = property.unwrapper();
        String name = names == null ? property.name() : null;
        return new ValueScope(context, this, name, property.label(), secret || property.secret(), around, names);
    }

    /** What a strategy or a check is given. */
    public Scope published() {
        return ScopeAccess.get().publish(this);
    }

    public static ValueScope of(Scope scope) {
        return ScopeAccess.get().open(scope);
    }

    /** Reports a problem in the hydrator's own words, which hold no value. */
    public Mark fail(String rule) {
        return fail(rule, Map.of());
    }

    public Mark fail(String rule, Map<String, ?> parameters) {
        return fail(rule, context.wording.say(rule, label, parameters));
    }

    public Mark fail(String rule, String message) {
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
