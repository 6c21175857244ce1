package dev.isoform.hydrate.internal.step;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Kinds;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.PendingWrites;
import dev.isoform.hydrate.internal.context.ProblemCollector;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.DottedKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** A binding with steps: those up to the last strategy work on the data, and the rest on the converted value. */
public final class Pipeline implements Binding {
    private static final Set<String> COUNTING = Set.of("min", "max", "size", "between");

    public final Binding inner;
    public final List<Step> steps;
    public final boolean primitive;
    private final Step[] early;
    private final Step[] late;
    private final Step[] lateBuiltIn;

    /** The data to read instead if anything goes wrong. */
    private final @Nullable Object fallback;

    public Pipeline(Binding inner, List<Step> steps, @Nullable Object fallback) {
        int split = steps.size();
        while (split > 0 && steps.get(split - 1).strategy == null) {
            split--;
        }
        this.inner = inner;
        this.steps = steps;
        this.primitive = inner.type().isPrimitive();
        this.early = steps.subList(0, split).toArray(Step[]::new);
        this.late = steps.subList(split, steps.size()).toArray(Step[]::new);
        this.lateBuiltIn = Arrays.stream(late).filter(step -> !step.foreign).toArray(Step[]::new);
        this.fallback = fallback;
    }

    public Pipeline withoutLateSteps() {
        return new Pipeline(inner, List.of(early), fallback);
    }

    @Override
    public @Nullable Object read(@Nullable Object data, @Nullable Object existing, ValueScope scope) {
        if (data != null && scope.context.isChecked(data) && isFinished(data)) {
            return data;
        }
        return check(convert(data, existing, scope), data, scope);
    }

    /** Whether it has checks of the application's, which are not run on a value that has failed. */
    public boolean hasOwnChecks() {
        return lateBuiltIn.length < late.length;
    }

    /** The first half of {@link #read}. An object converts all of its properties first, since rules read siblings. */
    public @Nullable Object convert(@Nullable Object data, @Nullable Object existing, ValueScope scope) {
        if (fallback == null) {
            int before = scope.context.findings.count();
            return scope.context.findings.converted(transform(data, existing, scope), before);
        }
        HydrationContext run = scope.context;
        int problems = run.findings.count();
        int writes = run.writes == null ? 0 : run.writes.count();
        Object value = runAll(late, transform(data, existing, scope), scope);
        if (run.findings.takeSince(problems).isEmpty()) {
            return value;
        }
        scope.rejected = null;
        if (run.writes != null) {
            run.writes.dropSince(writes);
        }
        return bind(fallback == Mark.NULL ? null : fallback, null, scope);
    }

    /** The second half of {@link #read}. */
    public @Nullable Object check(@Nullable Object value, @Nullable Object data, ValueScope scope) {
        if (late.length == 0 || fallback != null) {
            return value;
        }
        if (value == Mark.FAILED && scope.rejected != null) {
            runAll(lateBuiltIn, scope.rejected, scope);
        } else if (value == Mark.FAILED && early.length == 0) {
            checkLength(data, scope);
        }
        PendingWrites writes = scope.context.writes;
        if (lateBuiltIn.length < late.length && writes != null && writes.count() > 0 && Kinds.holdsOthers(kind())) {
            writes.checkAfter(() -> runAll(late, value, scope));
            return value;
        }
        return runAll(late, value, scope);
    }

    /** Runs the rules on a value that the data did not give. Those before a strategy can only judge its absence. */
    public void keep(@Nullable Object value, ValueScope scope) {
        if (scope.secret) {
            scope.context.findings.conceal(value);
        }
        if (value != null) {
            inner.verify(value, scope);
        } else if (runAll(early, null, scope) instanceof Mark) {
            return;
        }
        check(value, null, scope);
    }

    @Override
    public void verify(Object value, ValueScope scope) {
        keep(value, scope);
    }

    private @Nullable Object transform(@Nullable Object data, @Nullable Object existing, ValueScope scope) {
        ProblemCollector findings = scope.context.findings;
        if (scope.secret) {
            findings.conceal(data);
        }
        if (early.length == 0 || (data != null && isFinished(data))) {
            return bind(data, existing, scope);
        }
        int before = findings.count();
        Object changed = runAll(early, data, scope);
        if (findings.count() > before && core().holdsSecret(new HashSet<>())) {
            // The secrets are still somewhere in the data, and nothing has said where.
            findings.conceal(data);
        }
        // Only keys merge: a shorthand stands for a whole object.
        return changed instanceof Mark
                ? changed
                : bind(changed, data instanceof Map || changed instanceof List ? existing : null, scope);
    }

    private @Nullable Object bind(@Nullable Object data, @Nullable Object existing, ValueScope scope) {
        Object value = data == null ? null : inner.read(data, existing, scope);
        if (scope.secret) {
            scope.context.findings.conceal(value);
        }
        return value != null ? value : primitive ? scope.fail("required") : inner.empty();
    }

    private @Nullable Object runAll(Step[] sequence, @Nullable Object start, ValueScope scope) {
        Object value = start;
        for (int i = 0; i < sequence.length && !(value instanceof Mark); i++) {
            scope.type = inner.type();
            value = sequence[i].apply(value, scope);
            if (scope.secret) {
                scope.context.findings.conceal(value);
            }
        }
        return value;
    }

    /** A list or a map with a bad item has no value, but it can still be too long or too short. */
    private void checkLength(@Nullable Object data, ValueScope scope) {
        Object standIn;
        if (kind() == Property.Kind.LIST && data instanceof List<?> items) {
            standIn = Collections.nCopies(items.size(), true);
        } else if (kind() == Property.Kind.MAP
                && data instanceof Map<?, ?> map
                && !(data instanceof DottedKeys)
                && scope.context.writes == null) {
            standIn = IntStream.range(0, map.size()).boxed().collect(Collectors.toMap(String::valueOf, index -> true));
        } else {
            return;
        }
        List<ProblemCollector.Finding> found = new ArrayList<>();
        int before = scope.context.findings.count();
        runAll(lateBuiltIn, standIn, scope);
        for (ProblemCollector.Finding finding : scope.context.findings.takeSince(before)) {
            if (COUNTING.contains(finding.problem().rule())) {
                found.add(finding);
            }
        }
        scope.context.findings.addAll(found);
    }

    /** Whether the data is already an object of the type, which no strategy for its plain form would know. */
    private boolean isFinished(Object data) {
        return !DataKeys.isPlain(data) && inner.type().getRawClass().isInstance(data);
    }

    @Override
    public JavaType type() {
        return inner.type();
    }

    @Override
    public Property.Kind kind() {
        return inner.kind();
    }

    @Override
    public @Nullable Object empty() {
        return inner.empty();
    }

    @Override
    public @Nullable Object forRules(Object value) {
        return inner.forRules(value);
    }

    @Override
    public @Nullable Binding content() {
        return inner.content();
    }

    @Override
    public Binding core() {
        return inner.core();
    }
}
