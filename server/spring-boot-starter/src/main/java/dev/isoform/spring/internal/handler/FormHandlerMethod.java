package dev.isoform.spring.internal.handler;

import dev.isoform.bind.Binder;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import dev.isoform.spring.FormHandler;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.Submitted;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;

/** One {@link FormHandler} method, with the binder of the record that it takes. */
final class FormHandlerMethod {
    private final Method method;
    private final Supplier<Object> bean;
    private final Set<FormHandler.On> events;
    private final String form;
    private final @Nullable Binder<?> binder;

    FormHandlerMethod(Method method, Supplier<Object> bean, Function<Class<?>, Binder<?>> binders) {
        FormHandler annotation =
                Objects.requireNonNull(AnnotatedElementUtils.findMergedAnnotation(method, FormHandler.class));
        List<Class<?>> own = Stream.of(method.getParameterTypes())
                .filter(type -> type != Submitted.class && type != Caller.class)
                .toList();
        if (own.size() > 1) {
            throw fault(method, "it may take one record, a Submitted and a Caller, and nothing else");
        }
        if (own.isEmpty() && annotation.value().isEmpty()) {
            throw fault(method, "it takes no record to name the form after; write @FormHandler(\"NAME\")");
        }
        this.method = method;
        this.bean = bean;
        this.events = Set.copyOf(List.of(annotation.on()));
        try {
            this.binder = own.isEmpty() ? null : named(binders.apply(own.get(0)), annotation.value());
            this.form = binder != null && annotation.value().isEmpty()
                    ? binder.form().name()
                    : annotation.value();
        } catch (IllegalArgumentException | IllegalStateException unfit) {
            throw fault(method, unfit);
        }
    }

    private static Binder<?> named(Binder<?> binder, String name) {
        return name.isEmpty() ? binder : binder.withName(name);
    }

    static FormHandlerException fault(Method method, String problem) {
        return new FormHandlerException(method, problem, null);
    }

    private static FormHandlerException fault(Method method, RuntimeException cause) {
        return new FormHandlerException(method, String.valueOf(cause.getMessage()), cause);
    }

    String form() {
        return form;
    }

    boolean isFor(Method other) {
        return method.getName().equals(other.getName())
                && method.getDeclaringClass().isAssignableFrom(other.getDeclaringClass());
    }

    boolean takes(FormHandler.On event) {
        return events.contains(event);
    }

    void requireFormIn(Isoform forms) {
        try {
            forms.form(form);
        } catch (IllegalArgumentException unknown) {
            throw fault(method, unknown);
        }
    }

    Optional<Definitions> derivedForm() {
        try {
            return Optional.ofNullable(binder).map(Binder::definitions);
        } catch (IllegalStateException unfit) {
            throw fault(method, unfit);
        }
    }

    /** @throws RefusedException if the record's own constraints refuse the data */
    @Nullable
    Object[] arguments(Submitted submitted) {
        Object record = binder == null ? null : binder.bind(submitted.verdict()).orThrow(RefusedException::invalid);
        return Stream.of(method.getParameterTypes())
                .map(type -> type == Submitted.class ? submitted : type == Caller.class ? submitted.caller() : record)
                .toArray();
    }

    /** Calls the bean as others do, through its proxy. */
    void call(@Nullable Object[] arguments) throws Exception {
        Object target = bean.get();
        Method invocable = AopUtils.selectInvocableMethod(method, target.getClass());
        ReflectionUtils.makeAccessible(invocable);
        try {
            invocable.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            ReflectionUtils.rethrowException(e.getTargetException());
        }
    }
}
