package dev.isoform.hydrate.internal.step;

import dev.isoform.hydrate.Check;
import dev.isoform.hydrate.HydrationException;
import dev.isoform.hydrate.Strategy;
import dev.isoform.hydrate.internal.constraint.ConstraintAnnotations;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ProblemCollector;
import dev.isoform.hydrate.internal.context.ValueScope;
import java.lang.annotation.Annotation;
import java.time.DateTimeException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One strategy or rule of a value, ready to run. */
public final class Step {
    /** Unlike a {@link Check}, it also sees null. */
    @FunctionalInterface
    public interface Rule {
        /** Reports what is wrong, and says whether the value is to be kept. */
        boolean test(@Nullable Object value, ValueScope scope);
    }

    public final StepDeclaration declaration;
    public final @Nullable Strategy strategy;
    public final @Nullable Rule rule;

    /** The same step in the rules of forms, if it has a meaning there. */
    public final List<String> portable;

    /** Whether it is the application's code. */
    final boolean foreign;

    /** The Jakarta constraint that it runs, or null. */
    public final @Nullable Annotation constraint;

    private final List<Class<?>> groups;

    Step(StepDeclaration declaration, Strategy strategy) {
        this(declaration, strategy, null, List.of(), true);
    }

    public Step(StepDeclaration declaration, Rule rule, List<String> portable) {
        this(declaration, null, rule, portable, false);
    }

    public Step(StepDeclaration declaration, Check<Object> check) {
        this(declaration, null, asRule(check), List.of(), true);
    }

    private Step(
            StepDeclaration declaration,
            @Nullable Strategy strategy,
            @Nullable Rule rule,
            List<String> portable,
            boolean foreign) {
        this.declaration = declaration;
        this.strategy = strategy;
        this.rule = rule;
        this.portable = portable;
        this.foreign = foreign;
        ConstraintAnnotations.Declared declared = declaration.isConstraint()
                ? (ConstraintAnnotations.Declared) declaration.parts().get(0)
                : null;
        this.constraint = declared == null ? null : declared.constraint();
        this.groups = declared == null ? List.of() : ConstraintAnnotations.groups(declared);
    }

    /** A check that the engine can run too, by the name that it is registered under there. */
    static Step registered(StepDeclaration declaration, Check<Object> check, String word) {
        return new Step(declaration, null, asRule(check), List.of(word), true);
    }

    /** Whether the call's view and groups choose it. {@code delegated} says that a validator runs all constraints. */
    public boolean runsIn(HydrationContext context, boolean delegated) {
        return constraint == null ? declaration.runsIn(context.view) : !delegated && context.groups.include(groups);
    }

    /** The value for the next step, or a mark if there is to be none. */
    @Nullable
    Object apply(@Nullable Object value, ValueScope scope) {
        if (!runsIn(scope.context, scope.constraintsDelegated)) {
            return value;
        }
        ProblemCollector findings = scope.context.findings;
        int before = findings.count();
        Object result = value;
        try {
            if (rule != null) {
                result = rule.test(value, scope) ? value : Mark.OMITTED;
            } else if (strategy != null && value != null) {
                result = strategy.hydrate(value, scope.published());
            }
        } catch (HydrationException e) {
            e.problems().forEach(problem -> findings.addForeign(scope, problem));
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
            refuse(e, scope);
        }
        if (findings.count() == before) {
            return result;
        }
        findings.reword(before, declaration.code(), declaration.message());
        if (constraint != null) {
            findings.attribute(before, constraint);
        }
        return strategy != null || declaration.blocker() ? Mark.FAILED : result;
    }

    /** Reports what the application's code threw. About a secret, even a part of its message may be too much. */
    public static Mark refuse(Throwable thrown, ValueScope scope) {
        String message = thrown.getMessage();
        if (scope.secret || message == null || message.isBlank()) {
            return scope.fail("invalid");
        }
        scope.refuse("invalid", message);
        return Mark.FAILED;
    }

    private static Rule asRule(Check<Object> check) {
        return (value, scope) -> {
            if (value != null) {
                check.check(value, scope.published());
            }
            return true;
        };
    }
}
