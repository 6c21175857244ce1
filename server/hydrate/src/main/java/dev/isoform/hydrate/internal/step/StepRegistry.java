package dev.isoform.hydrate.internal.step;

import dev.isoform.hydrate.Check;
import dev.isoform.hydrate.internal.reflect.Annotations;
import dev.isoform.hydrate.internal.strategy.BuiltInStrategies;
import dev.isoform.internal.compile.rule.RuleText;
import dev.isoform.internal.compile.rule.StandaloneRules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds strategies and checks by name, by alias and by class. */
public record StepRegistry(
        Map<String, Function<String, ?>> steps,
        Map<String, String> aliases,
        Function<String, @Nullable Object> byName,
        Function<Class<?>, @Nullable Object> byType,
        Function<String, @Nullable Check<Object>> elsewhere) {
    /** A rule that is registered elsewhere, such as with the engine, and the text that names it. */
    record Registered(String word, Check<Object> check) {}

    /** This registry, which asks {@code rules} for the text of a step that it does not know. */
    public StepRegistry with(Function<String, @Nullable Check<Object>> rules) {
        return new StepRegistry(steps, aliases, byName, byType, rules);
    }

    /** One step's text each, with aliases spelt out. */
    List<String> words(List<String> texts) {
        List<String> words = new ArrayList<>();
        texts.stream().flatMap(text -> RuleText.split(text).stream()).forEach(word -> expand(word, List.of(), words));
        return words;
    }

    private void expand(String word, List<String> open, List<String> into) {
        String name = name(word);
        String meaning = aliases.get(name);
        if (meaning == null || open.contains(name)) {
            into.add(word);
            return;
        }
        List<String> deeper = Stream.concat(open.stream(), Stream.of(name)).toList();
        RuleText.split(meaning + word.substring(name.length())).forEach(inner -> expand(inner, deeper, into));
    }

    /** The strategy or check for a word, or null if it is a rule of forms or unknown. */
    @Nullable
    Object find(String word) {
        String name = name(word);
        Function<String, ?> factory =
                steps.containsKey(name) ? steps.get(name) : BuiltInStrategies.STRATEGIES.get(name);
        if (factory != null) {
            return factory.apply(parameters(word));
        }
        if (StandaloneRules.reserves(name) || StepCompiler.OWN.contains(name)) {
            return null;
        }
        Object contained = byName.apply(name);
        Check<Object> registered = contained == null ? elsewhere.apply(word) : null;
        return registered == null ? contained : new Registered(word, registered);
    }

    Object find(StepDeclaration.Using using) {
        Object given = byType.apply(using.type());
        return given == null ? Annotations.construct(using.type(), using.annotation()) : given;
    }

    List<String> names() {
        return Stream.of(
                        steps.keySet(),
                        aliases.keySet(),
                        BuiltInStrategies.STRATEGIES.keySet(),
                        StepCompiler.OWN,
                        StandaloneRules.names())
                .flatMap(Collection::stream)
                .sorted()
                .toList();
    }

    public static String name(String word) {
        int colon = word.indexOf(':');
        return colon < 0 ? word : word.substring(0, colon);
    }

    static String parameters(String word) {
        int colon = word.indexOf(':');
        return colon < 0 ? "" : word.substring(colon + 1);
    }
}
