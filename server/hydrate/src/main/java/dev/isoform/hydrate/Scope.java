package dev.isoform.hydrate;

import dev.isoform.hydrate.internal.context.ScopeAccess;
import dev.isoform.hydrate.internal.context.ValueScope;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** Where a value stands, and what a {@link Strategy} or a {@link Check} can ask and do there. It is good for one call. */
public final class Scope {
    static {
        ScopeAccess.install(new ScopeAccess() {
            @Override
            public Scope publish(ValueScope scope) {
                return new Scope(scope);
            }

            @Override
            public ValueScope open(Scope scope) {
                return scope.value;
            }
        });
    }

    private final ValueScope value;

    private Scope(ValueScope value) {
        this.value = value;
    }

    /** The path of the value, such as {@code lines.0.price}. */
    public String path() {
        return value.path();
    }

    /** The last part of the path. */
    public String name() {
        return value.name();
    }

    /** The type that the value is to have. */
    public JavaType type() {
        return value.type();
    }

    /**
     * Another property of the same object, in its Java type; null if it is empty or unreadable. A strategy finds the
     * properties that are declared after its own still as they are in the data.
     */
    public @Nullable Object sibling(String name) {
        return value.frame == null ? null : value.frame.sibling(name);
    }

    /** The scope of the object that has this value, whose siblings are the properties one level up. */
    public Optional<Scope> outer() {
        return Optional.ofNullable(value.frame).map(around -> new Scope(around.scope()));
    }

    /**
     * The nearest object of a type around this value: a bean that is being filled, or what is being patched or
     * extracted. A new record does not exist before its components do; read those by {@link #sibling}.
     */
    public <P> Optional<P> parent(Class<P> type) {
        Object nearest = value.frame == null ? value.owner : value.frame.instance();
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
        return value.context.contexts.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "no context of " + type.getName() + " was given; call withContext on the hydrator"));
    }

    /** Reports a problem with this value. */
    public void refuse(String rule, String message) {
        value.refuse(rule, message);
    }

    /** Reports a problem with something inside this value, such as one property of a checked object. */
    public void refuse(String innerPath, String rule, String message) {
        value.refuse(innerPath, rule, message);
    }

    /** Hydrates data in this value's place. Its problems count only if {@link Result#orThrow()} is left to throw. */
    public <T> Result<T> hydrate(Object data, Class<T> type) {
        return Result.of(value.context.attempt(data, value.context.bindings.of(type), value.inner(null)));
    }

    /** A value as plain data. */
    public @Nullable Object extract(Object value) {
        return this.value.extract(value);
    }
}
