package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.and;
import static dev.isoform.internal.compile.rule.Tests.not;
import static dev.isoform.internal.compile.rule.Tests.or;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.rule.RuleCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Compiles what an author asks of one field. It never throws for what the author wrote: it lists the problems. */
public final class RuleCompiler {
    private RuleCompiler() {}

    /** The names of the built-in rules. */
    public static Set<String> names() {
        return Catalog.names();
    }

    /** Whether a built-in rule has this name and does not give way to an application's own. */
    public static boolean isReserved(String name) {
        return Catalog.find(name) != null && !Catalog.isReplaceable(name);
    }

    /** Returns what {@link CompiledRules#kind()} would, without compiling. */
    public static String kind(RuleSpec spec) {
        return new ValueKind(spec).kind;
    }

    /** Returns what {@link CompiledRules#multiple()} would, without compiling. */
    public static boolean isMultiple(RuleSpec spec) {
        return new ValueKind(spec).multiple;
    }

    public static CompiledRules compile(RuleSpec spec, Messages messages) {
        ValueKind shape = new ValueKind(spec);
        RuleBuilder draft = new RuleBuilder(shape, messages);
        Map<String, Object> conversion = Conversions.of(draft);
        List<Rule> unknown = new ArrayList<>();
        for (Rule rule : shape.rules) {
            BiConsumer<RuleBuilder, Rule> compiler = Catalog.find(rule.name());
            String own = replacement(spec, rule.name());
            if (own != null) {
                unknown.add(new Rule(own, rule.argument(), rule.parameters(), rule.property(), rule.offset()));
            } else if (compiler == null) {
                unknown.add(rule);
            } else {
                attempt(draft, rule, compiler);
            }
        }
        attempt(draft, new Rule("type", "", List.of(), "presentation", 0), ImpliedRules::ofPresentation);
        attempt(draft, new Rule("size", spec.storeSize, List.of(), "store", 0), ImpliedRules::ofStore);

        attempt(draft, new Rule("exclusive", "", List.of(), "population", 0), ChoiceRules::exclusive);
        conversion.putAll(draft.conversion);
        Expr required = or(draft.required);
        List<CompiledCheck> checks = new ArrayList<>(draft.checks);
        if (shape.flag("sometimes")) {
            required = and(PresenceRules.POSTED, required);
            checks.replaceAll(
                    check -> check.when() == RuleCheck.ALWAYS ? check.unless(not(PresenceRules.POSTED)) : check);
        }
        spec.checks.forEach(check -> checks.add(CrossChecks.compile(check)));
        return new CompiledRules(draft, conversion, checks, required, List.copyOf(unknown));
    }

    /** Returns the name under which the application has registered its own version of a built-in rule, or null. */
    private static @Nullable String replacement(RuleSpec spec, String name) {
        return Catalog.isReplaceable(name)
                ? spec.registered.stream()
                        .filter(own -> Catalog.usualName(own).equals(name))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    private static void attempt(RuleBuilder draft, Rule rule, BiConsumer<RuleBuilder, Rule> compiler) {
        draft.rule = rule;
        try {
            compiler.accept(draft, rule);
            if (Catalog.ignoresParameters(rule.name()) && !rule.parameters().isEmpty() && !rule.isCondition()) {
                draft.warn("takes no parameter, so \"" + rule.argument() + "\" is not checked");
            }
        } catch (SyntaxException e) {
            int offset = e.offset() == 0 ? rule.offset() : rule.argumentOffset() + e.offset();
            draft.problems.add(
                    new CompiledRules.Problem(true, rule.property(), offset, String.valueOf(e.getMessage())));
        }
    }
}
