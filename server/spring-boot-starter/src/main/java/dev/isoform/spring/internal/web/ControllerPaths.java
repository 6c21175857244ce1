package dev.isoform.spring.internal.web;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestMapping;

/** Keeps the servlet off the paths of the application's own controllers, where a servlet mapping can. */
final class ControllerPaths {
    private static final Logger LOG = LoggerFactory.getLogger(ControllerPaths.class);

    private ControllerPaths() {}

    /** The patterns without those that a controller has, such as {@code /healthz}. Warns of a path that one of the rest hides. */
    static List<String> leaveOut(List<String> patterns, ConfigurableListableBeanFactory beans) {
        Set<String> own = new TreeSet<>();
        for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
            Class<?> type = beans.getType(name, false);
            if (type != null && AnnotatedElementUtils.hasAnnotation(type, Controller.class)) {
                own.addAll(pathsOf(ClassUtils.getUserClass(type)));
            }
        }
        List<String> hidden = own.stream()
                .filter(path -> patterns.stream()
                        .anyMatch(
                                pattern -> pattern.endsWith("/*") && (path + "/").startsWith(pattern.replace("*", ""))))
                .toList();
        if (!hidden.isEmpty()) {
            LOG.warn(
                    "Isoform's routes hide your controllers' paths {}. Set isoform.prefix to move its routes.", hidden);
        }
        return patterns.stream().filter(pattern -> !own.contains(pattern)).toList();
    }

    private static List<String> pathsOf(Class<?> controller) {
        List<String> paths = new ArrayList<>();
        List<String> starts = pathsOf(AnnotatedElementUtils.findMergedAnnotation(controller, RequestMapping.class));
        for (Method method : ReflectionUtils.getUniqueDeclaredMethods(controller)) {
            RequestMapping mapping = AnnotatedElementUtils.findMergedAnnotation(method, RequestMapping.class);
            if (mapping != null) {
                starts.forEach(start -> pathsOf(mapping)
                        .forEach(end -> paths.add(
                                ("/" + start + "/" + end).replaceAll("/+", "/").replaceAll("(?<=.)/$", ""))));
            }
        }
        return paths;
    }

    private static List<String> pathsOf(@Nullable RequestMapping mapping) {
        return mapping == null || mapping.path().length == 0 ? List.of("") : List.of(mapping.path());
    }
}
