package dev.isoform.hydrate;

import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sets up a class in code. Properties go by their keys in the data. What is set here follows the class's annotations,
 * and holds for its subclasses too, but for {@link #before}.
 */
public final class Mapping<T> {
    /** The steps of each property. */
    final Map<String, List<StepDeclaration>> properties = new LinkedHashMap<>();

    final List<StepDeclaration> before = new ArrayList<>();
    final List<StepDeclaration> each = new ArrayList<>();
    final List<StepDeclaration> after = new ArrayList<>();
    final Set<String> allowed = new LinkedHashSet<>();
    final Set<String> blocked = new LinkedHashSet<>();
    final Set<String> ignored = new LinkedHashSet<>();
    final Set<String> secrets = new LinkedHashSet<>();

    @Nullable
    Boolean strict;

    Mapping(@Nullable Mapping<?> original) {
        if (original != null) {
            original.properties.forEach((name, steps) -> properties.put(name, new ArrayList<>(steps)));
            before.addAll(original.before);
            each.addAll(original.each);
            after.addAll(original.after);
            allowed.addAll(original.allowed);
            blocked.addAll(original.blocked);
            ignored.addAll(original.ignored);
            secrets.addAll(original.secrets);
            strict = original.strict;
        }
    }

    /** Adds steps to a property, written as in {@link Rules}. */
    public Mapping<T> rules(String property, String... rules) {
        return add(property, StepDeclaration.of(List.of(rules), List.of()));
    }

    /** Adds a strategy to a property's steps. */
    public Mapping<T> strategy(String property, Strategy strategy) {
        return add(property, StepDeclaration.of(strategy));
    }

    /** Adds a check to a property's steps. */
    public <V> Mapping<T> check(String property, Check<V> check) {
        return add(property, StepDeclaration.of(check));
    }

    /** Works a property out from all of the object's data. If the function gives null, the data stays as it is. */
    public Mapping<T> derive(String property, Function<Map<String, Object>, @Nullable Object> function) {
        return before((data, scope) -> {
            Object derived = data instanceof Map ? function.apply(Values.map(data)) : null;
            if (derived == null) {
                return data;
            }
            Map<String, Object> wider = new LinkedHashMap<>(Values.map(data));
            wider.put(property, derived);
            return wider;
        });
    }

    /** Runs on the object's data before anything else: to filter it, expand a shorthand, or make the object itself. */
    public Mapping<T> before(Strategy strategy) {
        before.add(StepDeclaration.of(strategy));
        return this;
    }

    /** Runs on every property, ahead of its own steps. {@link Scope#name()} tells which. */
    public Mapping<T> each(Strategy strategy) {
        each.add(StepDeclaration.of(new Each(strategy)));
        return this;
    }

    /** Runs on the finished object, if its properties are all valid. */
    public Mapping<T> after(Check<? super T> check) {
        after.add(StepDeclaration.of(check));
        return this;
    }

    /** Blocks every property but these. */
    public Mapping<T> allow(String... properties) {
        allowed.addAll(List.of(properties));
        return this;
    }

    /** Treats these properties as unknown keys. This wins over {@link #allow}. */
    public Mapping<T> block(String... properties) {
        blocked.addAll(List.of(properties));
        return this;
    }

    /** Passes over these keys without a word, even when strict. This wins over {@link #block}. */
    public Mapping<T> ignore(String... keys) {
        ignored.addAll(List.of(keys));
        return this;
    }

    /** Marks properties as {@link Secret} does. */
    public Mapping<T> secret(String... properties) {
        secrets.addAll(List.of(properties));
        return this;
    }

    /** Overrides {@link Hydrator.Builder#strict} for this class. */
    public Mapping<T> strict(boolean strict) {
        this.strict = strict;
        return this;
    }

    /** A hook on all properties, which says nothing about what any one's data looks like. */
    static final class Each extends TwoWayStrategy {
        Each(Strategy strategy) {
            super(strategy, strategy::extract);
        }
    }

    private Mapping<T> add(String property, StepDeclaration declaration) {
        properties.computeIfAbsent(property, name -> new ArrayList<>()).add(declaration);
        return this;
    }
}
