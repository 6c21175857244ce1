package dev.isoform.spring.internal.web;

import dev.isoform.web.WebException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;

/** The exceptions by which a handler refuses as a controller does. */
final class SpringRefusals {
    /** By name, since the application may have no Spring Security. */
    private static final String ACCESS_DENIED = "org.springframework.security.access.AccessDeniedException";

    private SpringRefusals() {}

    /** Returns null for any other exception. */
    static @Nullable WebException of(Exception thrown) {
        if (thrown instanceof ErrorResponse error) {
            return refusal(error.getStatusCode().value(), error.getBody().getDetail());
        }
        ResponseStatus marked = AnnotatedElementUtils.findMergedAnnotation(thrown.getClass(), ResponseStatus.class);
        if (marked != null) {
            return refusal(marked.code().value(), marked.reason());
        }
        boolean denied = Stream.<Class<?>>iterate(thrown.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> type.getName().equals(ACCESS_DENIED));
        return denied ? refusal(HttpStatus.FORBIDDEN.value(), null) : null;
    }

    private static @Nullable WebException refusal(int code, @Nullable String reason) {
        HttpStatus status = HttpStatus.resolve(code);
        if (status == null || !status.isError()) {
            return null;
        }
        return new WebException(code, reason == null || reason.isEmpty() ? status.getReasonPhrase() : reason);
    }
}
