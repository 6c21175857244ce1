package dev.isoform.hydrate;

import dev.isoform.hydrate.internal.DataKeys;
import dev.isoform.hydrate.internal.Documents;
import dev.isoform.hydrate.internal.LongForm;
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
final class HydrationContext {
    /** Ends the whole call: data that holds itself twice would take for ever to report branch by branch. */
    static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final String path;

        TooDeep(String path) {
            super(null, null, false, false);
            this.path = path;
        }
    }

    final BindingFactory bindings;
    final HydratorSettings settings;
    final @Nullable Class<?> view;
    final List<Object> contexts;
    final ProblemCollector findings = new ProblemCollector();
    final List<String> ignored = new ArrayList<>();

    /** Set in a patch. */
    @Nullable
    PendingWrites writes;

    /** Set while Jackson reads a value, for the objects that it meets inside. */
    JacksonBinding.@Nullable Errand errand;

    /** How many objects and lists are open while something is extracted. */
    int nesting;

    private @Nullable Set<Object> checked;
    private @Nullable DeserializationContext jackson;

    HydrationContext(BindingFactory bindings, @Nullable Class<?> view, List<Object> contexts) {
        this.bindings = bindings;
        this.settings = bindings.settings;
        this.view = view;
        this.contexts = contexts;
    }

    <T> Result<T> hydrate(Supplier<@Nullable Object> source, Binding binding, @Nullable T existing) {
        Scope top = new Scope(this);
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
        return result(value, findings.count() == 0 ? List.of() : findings.problems(settings.wording()));
    }

    /** Reads a value and keeps its problems apart from the call's. */
    <T> Result<T> attempt(Object data, Binding binding, Scope scope) {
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

    @Nullable
    Object extract(@Nullable Object value) {
        try {
            return extract(value, new Scope(this));
        } catch (TooDeep e) {
            throw new HydrationException(List.of(depthProblem(e)));
        }
    }

    @Nullable
    Object extract(@Nullable Object value, Scope scope) {
        return Extraction.plain(value, scope);
    }

    boolean wantsLongForm(Object value) {
        ClassShape shape = contexts.contains(LongForm.WANTED) && !DataKeys.isPlain(value)
                ? bindings.exactly(value.getClass()).shape()
                : null;
        return shape != null && shape.construction.byProperties();
    }

    /** Whether this is the first time that an existing object is met, which ends cycles. */
    boolean firstCheck(Object object) {
        if (checked == null) {
            checked = Collections.newSetFromMap(new IdentityHashMap<>());
        }
        return checked.add(object);
    }

    boolean isChecked(Object object) {
        return checked != null && checked.contains(object);
    }

    DeserializationContext jackson() {
        if (jackson == null) {
            jackson = bindings.context(view);
        }
        return jackson;
    }

    private Problem depthProblem(TooDeep e) {
        ProblemMessages wording = settings.wording();
        return new Problem(e.path, "depth", wording.say("depth", wording.whole(), Map.of("max", settings.maxDepth())));
    }

    @SuppressWarnings("unchecked") // The binding was made for T, or for its wrapper class.
    private <T> Result<T> result(@Nullable Object value, List<Problem> problems) {
        return new Result<>(problems.isEmpty() ? (T) value : null, problems, List.copyOf(ignored));
    }
}
