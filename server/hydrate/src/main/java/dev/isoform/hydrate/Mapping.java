package dev.isoform.hydrate;

import dev.isoform.hydrate.internal.step.ClassMapping;
import dev.isoform.hydrate.internal.step.StepDeclaration;
import dev.isoform.hydrate.internal.strategy.EveryPropertyStrategy;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sets up a class in code. Properties go by their keys in the data. What is set here follows the class's annotations,
 * and holds for its subclasses too, but for {@link #before}.
 */
public final class Mapping<T> {
    final ClassMapping settings;

    Mapping(ClassMapping settings) {
        this.settings = settings;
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
        settings.before.add(StepDeclaration.of(strategy));
        return this;
    }

    /** Runs on every property, ahead of its own steps. {@link Scope#name()} tells which. */
    public Mapping<T> each(Strategy strategy) {
        settings.each.add(StepDeclaration.of(new EveryPropertyStrategy(strategy)));
        return this;
    }

    /** Runs on the finished object, if its properties are all valid. */
    public Mapping<T> after(Check<? super T> check) {
        settings.after.add(StepDeclaration.of(check));
        return this;
    }

    /** Blocks every property but these. */
    public Mapping<T> allow(String... properties) {
        settings.allowed.addAll(List.of(properties));
        return this;
    }

    /** Treats these properties as unknown keys. This wins over {@link #allow}. */
    public Mapping<T> block(String... properties) {
        settings.blocked.addAll(List.of(properties));
        return this;
    }

    /** Passes over these keys without a word, even when strict. This wins over {@link #block}. */
    public Mapping<T> ignore(String... keys) {
        settings.ignored.addAll(List.of(keys));
        return this;
    }

    /** Marks properties as {@link Secret} does. */
    public Mapping<T> secret(String... properties) {
        settings.secrets.addAll(List.of(properties));
        return this;
    }

    /** Overrides {@link Hydrator.Builder#strict} for this class. */
    public Mapping<T> strict(boolean strict) {
        settings.strict = strict;
        return this;
    }

    private Mapping<T> add(String property, StepDeclaration declaration) {
        settings.properties.computeIfAbsent(property, name -> new ArrayList<>()).add(declaration);
        return this;
    }
}
