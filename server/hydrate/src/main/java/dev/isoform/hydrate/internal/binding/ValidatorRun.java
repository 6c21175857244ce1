package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.constraint.ActiveGroups;
import dev.isoform.hydrate.internal.constraint.ClassConstraints;
import dev.isoform.hydrate.internal.constraint.ConstraintAnnotations;
import dev.isoform.hydrate.internal.constraint.ExternalValidator;
import dev.isoform.hydrate.internal.context.EnclosingObject;
import dev.isoform.hydrate.internal.context.HydrationContext;
import dev.isoform.hydrate.internal.context.Mark;
import dev.isoform.hydrate.internal.context.ProblemCollector;
import dev.isoform.hydrate.internal.context.ProblemMessages;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.Optionals;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.ClassUtil;

/** Calls the validator for one class, and reports each violation that nothing else reports, at its path in the data. */
final class ValidatorRun {
    private final BindingFactory bindings;
    private final Class<?> type;
    private final ObjectChecker checker;
    private final ClassConstraints constraints;

    ValidatorRun(BindingFactory bindings, Class<?> type, ObjectChecker checker) {
        this.bindings = bindings;
        this.type = type;
        this.checker = checker;
        this.constraints = checker.constraints;
    }

    /** Validates a finished object, but for the {@code settled} properties where single ones are enough. */
    void ofObject(Object object, EnclosingObject owner, boolean keyed, int before, Set<String> settled) {
        ActiveGroups groups = owner.scope().context.groups;
        if (constraints.needsWholeObject() || constraints.isWhollyDelegated(groups)) {
            run(validator -> validator.validate(object, groups), object, owner, keyed, before);
            return;
        }
        for (String property : constraints.delegatedProperties()) {
            if (!settled.contains(property)) {
                run(validator -> validator.validateProperty(object, property, groups), object, owner, keyed, before);
            }
        }
    }

    void ofValues(ObjectFrame frame, int before) {
        ActiveGroups groups = frame.scope.context.groups;
        // In a sequence, whether a property's constraints count depends on the others.
        for (String property :
                constraints.isWhollyDelegated(groups) ? Set.<String>of() : constraints.delegatedProperties()) {
            PropertySlot slot = checker.scopes.slot(property);
            Object value = slot == null ? null : frame.valueOf(slot);
            boolean known = slot != null
                    && (value != null || !(slot.pipeline.primitive || frame.awaitsDefault(slot)))
                    && !(value instanceof Mark)
                    && constraints.members().stream()
                            .filter(member -> member.name().equals(property))
                            .allMatch(member -> value == null
                                    || member.type().isPrimitive()
                                    || member.type().getRawClass().isInstance(value));
            if (known) {
                run(validator -> validator.validateValue(type, property, value, groups), null, frame, true, before);
            }
        }
    }

    private void run(
            Function<ExternalValidator, List<ExternalValidator.BrokenConstraint>> call,
            @Nullable Object object,
            EnclosingObject owner,
            boolean keyed,
            int before) {
        ValueScope scope = owner.scope();
        if (scope.handedOver) {
            return;
        }
        ExternalValidator validator = constraints.validator(scope.context.groups);
        List<ExternalValidator.BrokenConstraint> breaches;
        try {
            breaches = call.apply(validator);
        } catch (RuntimeException e) {
            // A validator may count on the constraints that have already failed.
            if (scope.context.findings.count() > before) {
                return;
            }
            throw new IllegalStateException(
                    type.getSimpleName()
                            + ": the Validator failed. Fix what it reports, or name the constraint in ignoreConstraints: "
                            + e.getMessage(),
                    e);
        }
        for (ExternalValidator.BrokenConstraint breach : breaches) {
            if (counts(breach, object, owner)) {
                report(breach, place(breach, object, owner, keyed), before);
            }
        }
    }

    private boolean counts(ExternalValidator.BrokenConstraint breach, @Nullable Object object, EnclosingObject owner) {
        HydrationContext context = owner.scope().context;
        Class<?> kind = breach.constraint().annotationType();
        String property = breach.property();
        PropertySlot slot = checker.scopes.slot(property);
        boolean outOfView = slot != null
                && !slot.isIn(context.view)
                && !constraints.isDelegated("", kind)
                && !context.groups
                        .withoutDefault()
                        .include(ConstraintAnnotations.groups(
                                new ConstraintAnnotations.Declared(breach.constraint(), breach.constraint())));
        if (outOfView
                || bindings.settings.constraints().ignores(kind)
                || checker.isUnlinkedYet(property, true, owner)) {
            return false;
        }
        if (object != null && breach.bean() != object) {
            // Any other nested object has been judged by itself.
            return constraints.handsOver(property, context.groups);
        }
        return constraints.isWhollyDelegated(context.groups)
                || !constraints.isOwn(property, kind)
                || constraints.isDelegated(property, kind);
    }

    private void report(ExternalValidator.BrokenConstraint breach, ValueScope scope, int before) {
        ProblemCollector findings = scope.context.findings;
        Class<?> kind = breach.constraint().annotationType();
        String path = scope.path();
        if (constraints.isOwn(breach.property(), kind)
                && findings.since(before).stream()
                        .anyMatch(found -> !found.foreign()
                                && found.constraint() != null
                                && found.problem().path().equals(path)
                                && ConstraintAnnotations.reportedAs(found.constraint())
                                        .contains(kind))) {
            return;
        }
        if (scope.secret) {
            findings.conceal(breach.value());
        }
        int count = findings.count();
        String rule = ProblemMessages.label(kind.getSimpleName())
                .toLowerCase(Locale.ROOT)
                .replace(' ', '_');
        scope.refuse(
                rule,
                breach.message().isEmpty()
                        ? scope.context.wording.say("invalid", scope.label, Map.of())
                        : breach.message());
        findings.attribute(count, breach.constraint());
    }

    private ValueScope place(
            ExternalValidator.BrokenConstraint breach, @Nullable Object object, EnclosingObject owner, boolean keyed) {
        String property = breach.property();
        if (property.isEmpty()) {
            return owner.scope();
        }
        PropertySlot slot = checker.scopes.slot(property);
        Object value = object != null
                ? checker.valueOf(property, object)
                : slot != null && owner instanceof ObjectFrame frame ? frame.valueOf(slot) : null;
        ValueScope scope = checker.scopes.of(property, value, checker.checks.isSecret(property), owner, keyed);
        return follow(breach, 1, value, scope, breach.bean() == object).scope;
    }

    /** Where a path ends, and whether it led past the violation's bean to its value. */
    private record End(ValueScope scope, boolean confirmed) {}

    /** Follows a path through the values, which is how an item of a set, whose path has no index, is found. */
    private End follow(
            ExternalValidator.BrokenConstraint breach,
            int step,
            @Nullable Object start,
            ValueScope scope,
            boolean beanSeen) {
        Object value = Optionals.unwrap(start);
        if (step == breach.path().size()) {
            return new End(
                    scope,
                    value == breach.bean()
                            || (beanSeen
                                    && (value == breach.value()
                                            || (value != null
                                                    && DataKeys.isScalar(value)
                                                    && value.equals(breach.value())))));
        }
        ExternalValidator.Node node = breach.path().get(step);
        if (!node.inContainer()) {
            return enter(breach, step, value, scope, beanSeen);
        }
        if (value instanceof Map<?, ?> map) {
            ValueScope entry = scope.inner(Containers.keyText(node.key(), scope));
            boolean ofKey = node.key() != null && node.key() == breach.value();
            return enter(
                    breach,
                    step,
                    node.key() == null ? null : map.get(node.key()),
                    ofKey ? entry.ofKey() : entry,
                    beanSeen);
        }
        if (value instanceof List<?> list && node.key() instanceof Integer index && index < list.size()) {
            return enter(breach, step, list.get(index), scope.inner(index), beanSeen);
        }
        int index = 0;
        for (Object item : value == null ? List.of() : Containers.items(value)) {
            End end = enter(breach, step, item, scope.inner(index), beanSeen);
            if (node.key() == null ? end.confirmed : node.key().equals(index)) {
                return end;
            }
            index++;
        }
        return node.key() == null
                ? new End(scope, false)
                : enter(breach, step, null, scope.inner(node.key()), beanSeen);
    }

    /** Goes on from an element or a value, into the property that the step names. */
    private End enter(
            ExternalValidator.BrokenConstraint breach,
            int step,
            @Nullable Object element,
            ValueScope scope,
            boolean beanSeen) {
        String property = breach.path().get(step).property();
        Object value = Optionals.unwrap(element);
        if (property == null) {
            return follow(breach, step + 1, value, scope, beanSeen);
        }
        if (value == null || ClassUtil.isJDKClass(value.getClass())) {
            return follow(breach, step + 1, null, scope.inner(property), beanSeen);
        }
        ObjectChecker inner = bindings.checkerOf(value.getClass());
        Object held = inner.valueOf(property, value);
        return follow(
                breach,
                step + 1,
                held,
                inner.scopes.of(
                        property, held, inner.checks.isSecret(property), new FinishedObject(value, scope), true),
                beanSeen || value == breach.bean());
    }
}
