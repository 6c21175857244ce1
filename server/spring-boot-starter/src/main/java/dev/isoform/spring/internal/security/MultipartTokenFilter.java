package dev.isoform.spring.internal.security;

import dev.isoform.spring.internal.web.WebConfiguration;
import dev.isoform.web.IsoformWeb;
import dev.isoform.web.WebException;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.springframework.util.StringUtils;

/**
 * Lets Spring Security find its CSRF token in the multipart body of a page without scripts. Left to the container, such
 * a body would meet the container's limits and not Isoform's: Tomcat refuses a form of more than 50 fields.
 */
final class MultipartTokenFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;

    private final transient Supplier<IsoformWeb> web;

    MultipartTokenFilter(Supplier<IsoformWeb> web) {
        this.web = web;
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!WebConfiguration.SERVLET_NAME.equals(
                        request.getHttpServletMapping().getServletName())
                || !StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/form-data")) {
            chain.doFilter(request, response);
            return;
        }
        try (SpooledRequest spooled = new SpooledRequest(request, web.get())) {
            chain.doFilter(spooled, response);
        } catch (WebException refused) {
            response.sendError(refused.status(), refused.getMessage());
        }
    }
}
