package dev.isoform.spring.internal.security;

import dev.isoform.servlet.ServletHost;
import dev.isoform.spi.Caller;
import dev.isoform.web.CsrfToken;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.authentication.AuthenticationTrustResolver;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.authentication.InsufficientAuthenticationException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.servletapi.SecurityContextHolderAwareRequestWrapper;
import org.springframework.web.util.WebUtils;

/** Takes the caller, the CSRF token and the login from Spring Security. */
record SpringSecurityHost(RoleHierarchy hierarchy, String rolePrefix) implements ServletHost {
    private static final AuthenticationTrustResolver TRUST = new AuthenticationTrustResolverImpl();

    /** {@code ROLE_HR_MANAGER} is {@code hr_manager}, and also a definition's {@code hr-manager} or {@code hrManager}. */
    @Override
    public Caller caller(HttpServletRequest request, Set<String> defined) {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        if (user == null || !user.isAuthenticated() || TRUST.isAnonymous(user)) {
            return Caller.guest();
        }
        Set<String> roles = new TreeSet<>();
        for (GrantedAuthority granted : hierarchy.getReachableGrantedAuthorities(user.getAuthorities())) {
            String authority = Objects.requireNonNullElse(granted.getAuthority(), "");
            if (authority.startsWith(rolePrefix)) {
                String role = authority.substring(rolePrefix.length());
                roles.add(role.toLowerCase(Locale.ROOT));
                defined.stream()
                        .filter(name -> squeezed(name).equalsIgnoreCase(squeezed(role)))
                        .forEach(roles::add);
            } else if (defined.contains(authority)) {
                roles.add(authority);
            }
        }
        // An application's ROLE_OWNER means something else than having made a record.
        roles.remove("owner");
        return Caller.of(user.getName(), roles);
    }

    private static String squeezed(String role) {
        return role.replace("_", "").replace("-", "");
    }

    @Override
    public @Nullable CsrfToken csrfToken(HttpServletRequest request) {
        return request.getAttribute(org.springframework.security.web.csrf.CsrfToken.class.getName())
                        instanceof org.springframework.security.web.csrf.CsrfToken token
                ? new CsrfToken(token.getHeaderName(), token.getParameterName(), token.getToken())
                : null;
    }

    /** Spring Security answers the exception with its login, and brings the person back afterwards. */
    @Override
    public boolean sendToLogin(HttpServletRequest request, HttpServletResponse response) {
        if (WebUtils.getNativeRequest(request, SecurityContextHolderAwareRequestWrapper.class) == null) {
            return false; // no filter chain covers this path
        }
        throw new InsufficientAuthenticationException("This page needs a role");
    }
}
