package dev.isoform.spring.internal.handler;

import dev.isoform.bind.Binder;
import dev.isoform.definition.Definitions;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.spring.FormHandler;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.aop.framework.autoproxy.AutoProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.util.ReflectionUtils;

/**
 * The application's {@link FormHandler} methods. They are found by the beans' types, without making the beans, since a
 * handler may itself depend on the forms.
 */
public final class FormHandlerMethods implements SmartInitializingSingleton {
    private final ConfigurableListableBeanFactory beans;
    private final Map<Class<?>, Binder<?>> binders = new HashMap<>();
    private final List<FormHandlerMethod> methods;

    FormHandlerMethods(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
        this.methods = annotated().stream()
                .map(found -> new FormHandlerMethod(found.method(), () -> beans.getBean(found.bean()), this::binderOf))
                .toList();
    }

    private record Found(String bean, Method method) {}

    private List<Found> annotated() {
        List<Found> found = new ArrayList<>();
        for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
            Class<?> type =
                    ScopedProxyUtils.isScopedTarget(name) ? null : AutoProxyUtils.determineTargetClass(beans, name);
            if (type != null && !type.getName().startsWith("org.springframework.")) {
                methodsOf(type).forEach(method -> found.add(new Found(name, method)));
            }
        }
        found.sort(Comparator.comparing(Found::method, AnnotationAwareOrderComparator.INSTANCE));
        return found;
    }

    private static Set<Method> methodsOf(Class<?> type) {
        try {
            return MethodIntrospector.selectMethods(type, (ReflectionUtils.MethodFilter)
                    method -> AnnotatedElementUtils.hasAnnotation(method, FormHandler.class));
        } catch (IllegalStateException unreadable) {
            // A library's class whose methods name an optional dependency that is missing.
            return Set.of();
        }
    }

    /** The application's own binder bean for the type, or else a plain one. */
    private Binder<?> binderOf(Class<?> type) {
        return binders.computeIfAbsent(
                type,
                unused -> beans.<Binder<?>>getBeanProvider(ResolvableType.forClassWithGenerics(Binder.class, type))
                        .getIfAvailable(() -> Binder.of(type, beans.getBean(Hydrator.class))));
    }

    /** Refuses a handler that shows only now that its bean is made, and so would never be called. */
    @Override
    public void afterSingletonsInstantiated() {
        for (Found found : annotated()) {
            if (methods.stream().noneMatch(known -> known.isFor(found.method()))) {
                throw FormHandlerMethod.fault(
                        found.method(),
                        "the bean \"" + found.bean()
                                + "\" is declared with a type that lacks this method; let its @Bean method return "
                                + found.method().getDeclaringClass().getSimpleName());
            }
        }
    }

    /** Adds a form for each handler's record, unless there is one of its name. */
    public Definitions withDerivedForms(Definitions written) {
        Definitions all = written;
        for (FormHandlerMethod method : methods) {
            if (all.forms().stream().noneMatch(form -> form.name().equals(method.form()))) {
                all = method.derivedForm().map(all::plus).orElse(all);
            }
        }
        return all;
    }

    List<FormHandlerMethod> all() {
        return methods;
    }

    List<FormHandlerMethod> of(String form) {
        return methods.stream().filter(method -> method.form().equals(form)).toList();
    }
}
