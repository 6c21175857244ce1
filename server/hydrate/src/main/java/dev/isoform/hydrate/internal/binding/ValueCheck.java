package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.Rules;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.reflect.TypeArgument;
import dev.isoform.hydrate.internal.step.Pipeline;
import dev.isoform.hydrate.internal.step.StepCompiler;
import dev.isoform.hydrate.internal.step.StepDeclaration;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** Runs what is declared on a type and on its arguments against a finished value, however that was made. */
final class ValueCheck {
    private record Argument(TypeArgument where, ValueCheck check) {}

    private final BindingFactory bindings;
    private final JavaType type;
    private final Pipeline own;
    private final List<Argument> arguments = new ArrayList<>();

    /**
     * Compiles the checks of one place.
     *
     * @param withRules whether the steps of {@link Rules} count too, and not only Jakarta's constraints
     */
    ValueCheck(
            BindingFactory bindings,
            String where,
            JavaType type,
            @Nullable AnnotatedType annotated,
            List<StepDeclaration> declared,
            boolean withRules) {
        this.bindings = bindings;
        this.type = type;
        List<StepDeclaration> chosen = declared.stream()
                .filter(each -> withRules || each.isConstraint())
                .toList();
        Pipeline all =
                new StepCompiler(bindings.settings, where).pipeline(FinishedValueBinding.of(bindings, type), chosen);
        // Whether a key was sent says nothing of a value that has no key.
        this.own = new Pipeline(
                all.inner,
                all.steps.stream()
                        .filter(step -> !step.portable.contains("present") && !step.portable.contains("missing"))
                        .toList(),
                null);
        for (TypeArgument argument : TypeArgument.of(type, annotated)) {
            List<StepDeclaration> inside =
                    type.isArrayType() ? List.of() : StepDeclaration.ofTypeUse(argument.annotated());
            ValueCheck check =
                    new ValueCheck(bindings, where, argument.type(), argument.annotated(), inside, withRules);
            if (argument.role() != TypeArgument.Role.UNKNOWN && !check.isEmpty()) {
                arguments.add(new Argument(argument, check));
            } else if (check.hasRules()) {
                throw new IllegalStateException(
                        where + ": @Rules on a type argument of "
                                + type.getRawClass().getSimpleName()
                                + " cannot run, since nothing says where its values are. Put the rules on the class of the values");
            }
        }
    }

    boolean isEmpty() {
        return own.steps.isEmpty() && arguments.isEmpty();
    }

    private boolean hasRules() {
        return own.steps.stream().anyMatch(step -> step.constraint == null)
                || arguments.stream().anyMatch(argument -> argument.check.hasRules());
    }

    /** Whether it has a strategy, which comes too late for a finished value. */
    boolean hasStrategies() {
        return own.steps.stream().anyMatch(step -> step.strategy != null)
                || arguments.stream().anyMatch(argument -> argument.check.hasStrategies());
    }

    void verify(@Nullable Object value, ValueScope scope) {
        own.keep(value, scope);
        for (int i = 0; value != null && i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            switch (argument.where.role()) {
                case KEYS ->
                    ((Map<?, ?>) value)
                            .keySet()
                            .forEach(key -> argument.check.verify(
                                    key,
                                    scope.inner(Containers.keyText(key, scope)).ofKey()));
                case CONTENT -> Containers.forEach(value, scope, argument.check::verify);
                case FIELDS ->
                    argument.where
                            .fields()
                            .forEach(field -> argument.check.verify(
                                    PropertyMembers.get(field, value), scope.inner(keyOf(field, value))));
                case UNKNOWN -> throw new AssertionError();
            }
        }
    }

    /** The key that a field has in the data, or null if the data has none for it. */
    private @Nullable String keyOf(Field field, Object owner) {
        ClassShape shape = ClassShape.of(bindings.exactly(type, owner.getClass()));
        return shape == null || !shape.construction.byProperties()
                ? null
                : shape.slots.stream()
                        .filter(slot -> field.equals(slot.members.field()))
                        .map(slot -> slot.name)
                        .findFirst()
                        .orElse(null);
    }
}
