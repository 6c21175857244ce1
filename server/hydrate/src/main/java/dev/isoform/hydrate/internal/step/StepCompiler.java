package dev.isoform.hydrate.internal.step;

import dev.isoform.hydrate.Check;
import dev.isoform.hydrate.Strategies;
import dev.isoform.hydrate.Strategy;
import dev.isoform.hydrate.internal.constraint.ConstraintAnnotations;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.strategy.ReshapingStrategies;
import dev.isoform.hydrate.internal.strategy.TwoWayStrategy;
import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.compile.rule.StandaloneRules;
import java.lang.reflect.AnnotatedType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes steps out of what is declared for one value. */
public final class StepCompiler {
    /** The words that only a hydrator has, beside its strategies. */
    static final Set<String> OWN = Set.of("present", "missing", "fallback");

    /** @param what a strategy, a check, a constraint, or the text of a rule */
    private record Item(StepDeclaration declaration, Object what) {}

    private final HydratorSettings settings;
    private final String where;

    /** @param where names the value in an error */
    public StepCompiler(HydratorSettings settings, String where) {
        this.settings = settings;
        this.where = where;
    }

    public Pipeline pipeline(Binding binding, List<StepDeclaration> declared) {
        List<Step> steps = new ArrayList<>();
        List<Item> checks = new ArrayList<>();
        List<Item> constraints = new ArrayList<>();
        Object fallback = null;
        for (Item item : items(declared)) {
            if (item.what instanceof Strategy strategy) {
                // A Jakarta constraint is about the Java value, wherever it is written.
                checks.stream()
                        .filter(check -> check.declaration.isConstraint())
                        .forEach(constraints::add);
                checks.removeIf(check -> check.declaration.isConstraint());
                addChecks(checks, null, steps);
                steps.add(new Step(item.declaration, strategy));
            } else if (item.what instanceof String word
                    && StepRegistry.name(word).equals("fallback")) {
                fallback = word.contains(":") ? StepRegistry.parameters(word) : Mark.NULL;
            } else {
                checks.add(item);
            }
        }
        checks.addAll(0, constraints);
        addChecks(checks, binding, steps);
        return new Pipeline(binding, List.copyOf(steps), fallback);
    }

    /** The strategies alone, each heeding its views, for extracting. */
    public List<Strategy> strategies(List<StepDeclaration> declared) {
        List<Strategy> strategies = new ArrayList<>();
        for (Item item : items(declared)) {
            if (item.what instanceof Strategy strategy) {
                strategies.add(new TwoWayStrategy(
                        strategy,
                        (value, scope) -> item.declaration.runsIn(ValueScope.of(scope).context.view)
                                        && !ValueScope.of(scope).context.wantsLongForm(value)
                                ? strategy.extract(value, scope)
                                : value));
            }
        }
        return strategies;
    }

    /** The strategies on a type's argument, as a strategy of the whole. */
    public List<Strategy> ofContent(@Nullable AnnotatedType type) {
        AnnotatedType content = PropertyMembers.content(type);
        if (content == null) {
            return List.of();
        }
        List<Strategy> strategies = strategies(StepDeclaration.ofTypeUse(content));
        strategies.addAll(ofContent(content));
        return strategies.isEmpty()
                ? strategies
                : List.of(ReshapingStrategies.eachOnTheWayOut(Strategies.chain(strategies)));
    }

    /** The checks alone, which is what a subclass inherits. */
    List<Object> checks(StepDeclaration declaration) {
        return items(List.of(declaration)).stream()
                .map(Item::what)
                .filter(what -> !(what instanceof Strategy))
                .toList();
    }

    private List<Item> items(List<StepDeclaration> declared) {
        List<Item> items = new ArrayList<>();
        StepRegistry registry = settings.registry();
        for (StepDeclaration written : declared) {
            List<String> words = registry.words(written.texts());
            StepDeclaration declaration = words.contains("bail") ? written.blocking() : written;
            words.forEach(word -> items.add(new Item(declaration, resolve(word))));
            for (Object part : declaration.parts()) {
                items.add(new Item(
                        declaration,
                        part instanceof StepDeclaration.Using using ? requireStep(registry.find(using)) : part));
            }
        }
        return items;
    }

    private Object resolve(String word) {
        Object found;
        try {
            found = settings.registry().find(word);
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException(where + ": \"" + word + "\" is wrong: " + e.getMessage(), e);
        }
        String name = StepRegistry.name(word);
        if (found == null && !OWN.contains(name) && !StandaloneRules.knows(name)) {
            throw new IllegalStateException(where + ": unknown rule \"" + name + "\""
                    + Suggestions.hint(name, settings.registry().names()));
        }
        return found == null ? word : requireStep(found);
    }

    private Object requireStep(Object found) {
        if (found instanceof Strategy || found instanceof Check || found instanceof StepRegistry.Registered) {
            return found;
        }
        throw new IllegalStateException(where + ": " + found.getClass().getName() + " is no Strategy and no Check");
    }

    /**
     * Adds the checks that stand between two strategies. Neighbouring rules of forms become one step, since they shape
     * one another's meaning.
     *
     * @param binding what has converted the value by now, or null while it is still data
     */
    @SuppressWarnings("unchecked") // The author of a check says what it takes.
    private void addChecks(List<Item> checks, @Nullable Binding binding, List<Step> steps) {
        checks.sort(Comparator.comparingInt((Item item) -> item.declaration.priority())
                .reversed());
        List<String> all = checks.stream()
                .filter(StepCompiler::isShared)
                .map(item -> (String) item.what)
                .toList();
        for (int i = 0; i < checks.size(); i++) {
            Item item = checks.get(i);
            StepDeclaration declaration = item.declaration;
            if (isShared(item)) {
                List<String> words = new ArrayList<>(List.of((String) item.what));
                while (i + 1 < checks.size()
                        && checks.get(i + 1).declaration.equals(declaration)
                        && isShared(checks.get(i + 1))) {
                    words.add((String) checks.get(++i).what);
                }
                steps.add(new Step(declaration, new FormRuleStep(words, all, binding, settings, where), words));
            } else if (item.what instanceof ConstraintAnnotations.Declared constraint) {
                steps.addAll(BuiltInConstraints.steps(
                        declaration, constraint, Objects.requireNonNull(binding), settings, where));
            } else if (item.what instanceof StepRegistry.Registered rule) {
                steps.add(Step.registered(declaration, rule.check(), rule.word()));
            } else if (item.what instanceof Check<?> check) {
                steps.add(new Step(declaration, (Check<Object>) check));
            } else {
                steps.add(presence(declaration, item.what.equals("present")));
            }
        }
        checks.clear();
    }

    /** Whether the key must be there, or must not. What an existing object holds already is there, and may be. */
    private static Step presence(StepDeclaration declaration, boolean wanted) {
        Step.Rule rule = (value, scope) -> {
            boolean kept = scope.frame != null && scope.frame.existing() != null;
            if (scope.given != wanted && !(wanted && kept)) {
                scope.fail(wanted ? "present" : "missing");
            }
            return true;
        };
        return new Step(declaration, rule, List.of(wanted ? "present" : "missing"));
    }

    private static boolean isShared(Item item) {
        return item.what instanceof String word && !OWN.contains(word);
    }
}
