package dev.isoform.hydrate;

import dev.isoform.hydrate.internal.Members;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules on the fields of a class whose creator takes its data whole. They can only judge what it has made. */
final class Innards {
    private final Map<Field, Pipeline> pipelines = new LinkedHashMap<>();

    /** @param covered the Java names of the properties that are checked as usual */
    Innards(Bindings bindings, Class<?> owner, List<String> covered) {
        for (Field field : Members.fields(owner)) {
            List<Declaration> declared = Declaration.ofAnnotations(List.of(field.getDeclaredAnnotations()));
            if (!declared.isEmpty() && !covered.contains(field.getName()) && field.trySetAccessible()) {
                Steps steps = new Steps(bindings.settings, owner.getSimpleName() + "." + field.getName());
                pipelines.put(field, steps.pipeline(bindings.of(field.getGenericType()), declared));
            }
        }
    }

    /** The data has no keys for these fields, so their problems are the whole value's. */
    void verify(Object value, Scope scope) {
        pipelines.forEach((field, pipeline) -> pipeline.keep(Members.get(field, value), scope.inner(null)));
    }
}
