package dev.isoform.spring.internal.web;

import dev.isoform.web.WebException;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Turns what a handler throws into a reply, as Spring MVC does for a controller. */
final class SpringRefusals {
    private static final Logger LOG = LoggerFactory.getLogger(SpringRefusals.class);

    // By name, since the application may have no Spring Security.
    private static final String NEEDS_LOGIN = "org.springframework.security.core.AuthenticationException";
    private static final String ACCESS_DENIED = "org.springframework.security.access.AccessDeniedException";

    private SpringRefusals() {}

    /**
     * Returns null for what a filter or the container must see. A failure is answered here too, since Spring Security
     * would answer a guest's dispatch to {@code /error} with its login.
     */
    static @Nullable WebException of(Exception thrown) {
        if (thrown instanceof IOException || isA(thrown, NEEDS_LOGIN)) {
            return null;
        }
        WebException refusal = declaredBy(
                thrown instanceof CompletionException && thrown.getCause() instanceof Exception checked
                        ? checked
                        : thrown);
        if (refusal != null) {
            return refusal;
        }
        LOG.error("A request for a form failed", thrown);
        return new WebException(HttpStatus.INTERNAL_SERVER_ERROR.value(), "The server failed. Its log says where.");
    }

    private static boolean isA(Exception thrown, String className) {
        return Stream.<Class<?>>iterate(thrown.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> type.getName().equals(className));
    }

    private static @Nullable WebException declaredBy(Exception thrown) {
        if (thrown instanceof ErrorResponse error) {
            return refusal(error.getStatusCode().value(), error.getBody().getDetail());
        }
        ResponseStatus marked = AnnotatedElementUtils.findMergedAnnotation(thrown.getClass(), ResponseStatus.class);
        if (marked != null) {
            return refusal(marked.code().value(), marked.reason());
        }
        return isA(thrown, ACCESS_DENIED) ? refusal(HttpStatus.FORBIDDEN.value(), null) : null;
    }

    private static @Nullable WebException refusal(int code, @Nullable String reason) {
        HttpStatus status = HttpStatus.resolve(code);
        if (status == null || !status.isError()) {
            return null;
        }
        return new WebException(code, reason == null || reason.isEmpty() ? status.getReasonPhrase() : reason);
    }
}
