package dev.isoform.servlet;

import dev.isoform.annotation.Beta;
import dev.isoform.spi.Caller;
import dev.isoform.web.CsrfToken;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@link IsoformServlet} asks of the application. Each method has a default, so override only what differs. */
@Beta
public interface ServletHost {

    /**
     * Who makes a request that carries no token. By default it is the container's principal, with those of the roles
     * that {@link HttpServletRequest#isUserInRole} confirms.
     *
     * @param roles the roles that the definitions name, since a container cannot list a user's
     */
    default Caller caller(HttpServletRequest request, Set<String> roles) {
        Principal user = request.getUserPrincipal();
        return user == null
                ? Caller.guest()
                : Caller.of(
                        user.getName(),
                        roles.stream().filter(request::isUserInRole).toList());
    }

    /** The token that the application's filter wants back with every post. It is asked for only when a page is drawn. */
    default @Nullable CsrfToken csrfToken(HttpServletRequest request) {
        return null;
    }

    /**
     * Hands a guest who needs a role for a page to the application's login. By default that is the container's, if it
     * has one. If this signs the guest in without answering, the request is handled again.
     *
     * @return whether the request has been answered; if not, Isoform shows its page for status 401
     */
    default boolean sendToLogin(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            request.authenticate(response);
        } catch (ServletException noLogin) {
            return false;
        }
        return response.isCommitted() || response.getStatus() != HttpServletResponse.SC_OK;
    }

    /** The application's own markup for the bar at the top of a page. It is trusted, and not escaped. */
    default String navigation(HttpServletRequest request) {
        return "";
    }
}
