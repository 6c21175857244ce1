package dev.isoform.spring.internal.handler;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Says that a {@code @FormHandler} method cannot be used. */
public final class FormHandlerException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    FormHandlerException(Method method, String problem, @Nullable Exception cause) {
        super("@FormHandler " + ClassUtils.getQualifiedMethodName(method) + ": " + problem, cause);
    }
}
