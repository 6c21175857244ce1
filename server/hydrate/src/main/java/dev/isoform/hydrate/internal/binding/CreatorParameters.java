package dev.isoform.hydrate.internal.binding;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.isoform.hydrate.internal.constraint.ClassConstraints;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.reflect.PropertyMembers;
import dev.isoform.hydrate.internal.step.StepDeclaration;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** What is declared on the creators of a class, beyond the parameters that are its properties. */
final class CreatorParameters {
    /** The parameter of a creator that takes the data whole. */
    private record DelegateParameter(JavaType type, ValueCheck check) {}

    /** The places where constraints may stand that are neither fields nor getters. */
    final List<ClassConstraints.Input> inputs = new ArrayList<>();

    private final List<DelegateParameter> delegates = new ArrayList<>();

    CreatorParameters(BindingFactory bindings, JavaType owner, List<PropertySlot> slots, boolean byProperties) {
        Class<?> raw = owner.getRawClass();
        Set<Executable> creators = new LinkedHashSet<>();
        for (PropertySlot slot : slots) {
            for (AnnotatedElement element : slot.members.elements()) {
                if (element instanceof Parameter
                        || (element instanceof Method method && method.getParameterCount() > 0)) {
                    inputs.add(new ClassConstraints.Input(
                            slot.javaName(), slot.pipeline.type(), element, PropertyMembers.typeOf(element)));
                }
                if (element instanceof Parameter parameter && slot.argument >= 0) {
                    creators.add(parameter.getDeclaringExecutable());
                }
            }
        }
        Stream.<Executable>concat(Stream.of(raw.getDeclaredConstructors()), Stream.of(raw.getDeclaredMethods()))
                .filter(creator -> creator.isAnnotationPresent(JsonCreator.class)
                        || (!byProperties && creator instanceof Constructor))
                .forEach(creator -> {
                    if (creators.add(creator) && creator.getParameterCount() == 1 && !raw.isRecord()) {
                        addDelegate(bindings, owner, creator.getParameters()[0]);
                    }
                });
        creators.forEach(creator -> inputs.add(new ClassConstraints.Input("", owner, creator, null)));
    }

    private void addDelegate(BindingFactory bindings, JavaType owner, Parameter parameter) {
        JavaType type = bindings.mapper()
                .getTypeFactory()
                .resolveMemberType(parameter.getParameterizedType(), owner.getBindings());
        ValueCheck check = new ValueCheck(
                bindings,
                owner.getRawClass().getSimpleName(),
                type,
                parameter.getAnnotatedType(),
                StepDeclaration.ofAnnotations(List.of(parameter.getAnnotations())),
                true);
        inputs.add(new ClassConstraints.Input(parameter.getName(), type, parameter, parameter.getAnnotatedType()));
        if (!check.isEmpty()) {
            delegates.add(new DelegateParameter(type, check));
        }
    }

    /** Returns the check of the key that a catch-all method takes; null if there is no such method. */
    @Nullable
    ValueCheck addKey(BindingFactory bindings, Class<?> owner, @Nullable Parameter key) {
        if (key == null) {
            return null;
        }
        JavaType text = bindings.mapper().constructType(String.class);
        inputs.add(new ClassConstraints.Input(key.getName(), text, key, null));
        return new ValueCheck(
                bindings,
                owner.getSimpleName(),
                text,
                null,
                StepDeclaration.ofAnnotations(List.of(key.getAnnotations())),
                true);
    }

    /** Checks data as the argument of each creator that could take it. */
    void check(Object data, ValueScope scope) {
        for (DelegateParameter whole : delegates) {
            Object argument = scope.context
                    .attempt(data, scope.context.bindings.of(whole.type), scope.inner(null))
                    .value();
            if (argument != null) {
                whole.check.verify(argument, scope.inner(null));
            }
        }
    }
}
