package dev.isoform.hydrate.internal.context;

import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.Result;
import dev.isoform.hydrate.internal.constraint.ActiveGroups;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.Documents;
import dev.isoform.hydrate.internal.data.LongForm;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;

/** One call of a hydrator. */
public final class HydrationContext {
    /** Ends the whole call: data that holds itself twice would take for ever to report branch by branch. */
    public static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final String path;

        public TooDeep(String path) {
            super(null, null, false, false);
            this.path = path;
        }
    }

    public final Bindings bindings;
    public final ProblemMessages wording;
    public final int maxDepth;
    public final Clock clock;
    public final @Nullable Class<?> view;
    public final List<Object> contexts;
    public final ProblemCollector findings = new ProblemCollector();
    public final List<String> ignored = new ArrayList<>();

    /** Which Jakarta constraints run. */
    public ActiveGroups groups;

    /** Set in a patch. */
    public @Nullable PendingWrites writes;

    /** How many objects and lists are open while something is extracted. */
    public int nesting;

    private @Nullable Set<Object> checked;
    private @Nullable DeserializationContext jackson;

    public HydrationContext(
            Bindings bindings,
            ProblemMessages wording,
            int maxDepth,
            Clock clock,
            @Nullable Class<?> view,
            ActiveGroups groups,
            List<Object> contexts) {
        this.bindings = bindings;
        this.wording = wording;
        this.maxDepth = maxDepth;
        this.clock = clock;
        this.view = view;
        this.groups = groups;
        this.contexts = contexts;
    }

    public Outcome hydrate(Supplier<@Nullable Object> source, Binding binding, @Nullable Object existing) {
        ValueScope top = new ValueScope(this);
        Object value = null;
        writes = existing == null ? null : new PendingWrites();
        try {
            Object data = source.get();
            if (data != null && !DataKeys.isPlain(data)) {
                data = extract(data, top);
            }
            value = data == null ? null : binding.read(data, existing, top);
            if (value == null || value == Mark.OMITTED) {
                top.fail("required");
            }
            if (writes != null && findings.count() == 0) {
                writes.commit(findings);
            }
        } catch (Documents.Malformed e) {
            top.fail("syntax", e.reason());
        } catch (TooDeep e) {
            findings.add(top, depthProblem(e));
        }
        return result(value, findings.count() == 0 ? List.of() : findings.problems(wording));
    }

    /** Reads a value and keeps its problems apart from the call's. */
    public Outcome attempt(Object data, Binding binding, ValueScope scope) {
        int before = findings.count();
        Object value = binding.read(data, null, scope);
        if (value == null || value == Mark.OMITTED) {
            scope.fail("required");
        }
        List<Problem> problems = findings.takeSince(before).stream()
                .map(ProblemCollector.Finding::problem)
                .toList();
        if (value != null && problems.isEmpty()) {
            firstCheck(value);
        }
        return result(value, problems);
    }

    public @Nullable Object extract(@Nullable Object value) {
        try {
            return extract(value, new ValueScope(this));
        } catch (TooDeep e) {
            return Result.refused(List.of(depthProblem(e))).orThrow();
        }
    }

    public @Nullable Object extract(@Nullable Object value, ValueScope scope) {
        return bindings.extract(value, scope);
    }

    public boolean wantsLongForm(Object value) {
        return contexts.contains(LongForm.WANTED)
                && !DataKeys.isPlain(value)
                && bindings.exactly(value.getClass()).core().isMadeFromProperties();
    }

    /** Whether this is the first time that an existing object is met, which ends cycles. */
    public boolean firstCheck(Object object) {
        if (checked == null) {
            checked = Collections.newSetFromMap(new IdentityHashMap<>());
        }
        return checked.add(object);
    }

    public boolean isChecked(Object object) {
        return checked != null && checked.contains(object);
    }

    public DeserializationContext jackson() {
        if (jackson == null) {
            jackson = bindings.context(view);
        }
        return jackson;
    }

    private Problem depthProblem(TooDeep e) {
        return new Problem(e.path, "depth", wording.say("depth", wording.whole(), Map.of("max", maxDepth)));
    }

    private Outcome result(@Nullable Object value, List<Problem> problems) {
        return new Outcome(problems.isEmpty() ? value : null, problems, List.copyOf(ignored));
    }

    /** How many writes a patch has held back so far. */
    public int pendingWrites() {
        return writes == null ? 0 : writes.count();
    }
}
