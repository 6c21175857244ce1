package dev.isoform.hydrate.internal.binding;

import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.step.Pipeline;
import dev.isoform.hydrate.internal.step.StepCompiler;
import dev.isoform.hydrate.internal.step.StepDeclaration;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules on the fields of a class whose creator takes its data whole. They can only judge what it has made. */
final class CreatorFieldValidator {
    private final Map<Field, Pipeline> pipelines = new LinkedHashMap<>();

    /** @param covered the Java names of the properties that are checked as usual */
    CreatorFieldValidator(BindingFactory bindings, Class<?> owner, List<String> covered) {
        for (Field field : PropertyMembers.fields(owner)) {
            List<StepDeclaration> declared = StepDeclaration.ofAnnotations(List.of(field.getDeclaredAnnotations()));
            if (!declared.isEmpty() && !covered.contains(field.getName()) && field.trySetAccessible()) {
                StepCompiler steps = new StepCompiler(bindings.settings, owner.getSimpleName() + "." + field.getName());
                pipelines.put(field, steps.pipeline(bindings.of(field.getGenericType()), declared));
            }
        }
    }

    /** The data has no keys for these fields, so their problems are the whole value's. */
    void verify(Object value, ValueScope scope) {
        pipelines.forEach((field, pipeline) -> pipeline.keep(PropertyMembers.get(field, value), scope.inner(null)));
    }
}
