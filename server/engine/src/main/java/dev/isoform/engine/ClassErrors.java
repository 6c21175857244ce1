package dev.isoform.engine;

import dev.isoform.engine.internal.bound.BoundClass;
import dev.isoform.hydrate.Problem;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.State;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Asks the class that a form was derived from what is wrong with a post.
 *
 * @param ofObject whether the stored record stands for a Java object
 */
record ClassErrors(BoundClass bound, Prepared plan, State state, boolean ofObject) {
    /** Adds the class's errors to those that the form has found, or to the old ones. */
    void addTo(List<Problem> errors, List<Problem> old) {
        boolean complete = errors.isEmpty();
        if (!complete && bound.checkedFields().isEmpty()) {
            return;
        }
        Set<String> invalid = errors.stream().map(Problem::path).collect(Collectors.toSet());
        for (BoundClass.Breach breach : breaches(complete && !ofObject)) {
            FieldState field = state.field(breach.problem().path());
            boolean ofValidField =
                    field != null && field.field.is(Field.SERVER_CHECKED) && !invalid.contains(field.path());
            if (!complete && !ofValidField) {
                continue;
            }
            if (field != null && field.field.is(Field.CONCEALED)) {
                if (!breach.old()) {
                    errors.add(ServerChecks.concealed(state));
                }
            } else if (!breach.old()) {
                errors.add(breach.problem());
            } else if (field != null && !field.field.is(Field.SECRET)) {
                old.add(breach.problem());
            }
        }
    }

    /** @param whole whether the record has all of the object's data. If not, a validator may well fail on it. */
    private List<BoundClass.Breach> breaches(boolean whole) {
        try {
            return bound.check(new BoundClass.Save(
                    plan.texts.locale(),
                    plan.allFields,
                    Records.toJava(Records.merge(state.root)),
                    state.root.stored == null ? null : Records.toJava(state.root.stored),
                    ofObject,
                    paths(Verdict::isWritten),
                    paths(Verdict::isChanged)));
        } catch (IllegalStateException e) {
            if (whole) {
                throw e;
            }
            return List.of();
        }
    }

    private List<String> paths(Predicate<FieldState> wanted) {
        return state.fields().stream().filter(wanted).map(FieldState::path).toList();
    }
}
