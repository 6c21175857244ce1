package dev.isoform.servlet;

import dev.isoform.annotation.Beta;
import dev.isoform.web.FormMarkup;
import dev.isoform.web.IsoformWeb;
import dev.isoform.web.PendingBody;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.MappingMatch;
import java.io.IOException;
import java.util.Collection;
import java.util.List;

/**
 * Serves the forms' API, pages and script from a servlet container. Map it to a path such as {@code /intake/*}, to
 * {@code /*} or {@code /}, or to its {@link #urlPatterns()} to share the root with the application's own servlets.
 *
 * <pre>{@code
 * IsoformServlet servlet = new IsoformServlet(IsoformWeb.builder(isoform).onSubmit(handler).build());
 * ServletRegistration.Dynamic forms = context.addServlet("isoform", servlet);
 * forms.addMapping("/intake/*");
 * forms.setAsyncSupported(true);
 * }</pre>
 *
 * <p>With async support, a slow sender holds no thread. For {@code web.xml} or {@code @WebServlet}, extend this class
 * with a constructor that takes no arguments.
 */
public class IsoformServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private final transient IsoformWeb web;
    private final transient ServletHost host;
    private final transient List<String> urlPatterns;

    /** Takes the caller from the container's principal and roles. */
    public IsoformServlet(IsoformWeb web) {
        this(web, new ServletHost() {});
    }

    /** Takes the caller, the CSRF token and the login from the application. */
    @Beta
    public IsoformServlet(IsoformWeb web, ServletHost host) {
        this.web = web;
        this.host = host;
        this.urlPatterns = urlPatterns(web);
    }

    private static List<String> urlPatterns(IsoformWeb web) {
        List<String> all = web.routes((method, path) -> false).stream()
                .map(route -> route.path().equals("/") ? "" : route.path().replaceFirst("/[{<].*", "/*"))
                .distinct()
                .toList();
        return all.stream().filter(pattern -> !all.contains(pattern + "/*")).toList();
    }

    /**
     * The mappings that give this servlet its own routes and nothing else, such as {@code /forms/*},
     * {@code /api/forms/*} and {@code /isoform.js}. Leave out any that the application answers itself.
     */
    public final List<String> urlPatterns() {
        return urlPatterns;
    }

    /**
     * A blank form for a page that another servlet draws; see {@link IsoformWeb#markup}. The container must have
     * initialized this servlet, so register it to load on startup.
     */
    @Beta
    public final FormMarkup markup(String form, HttpServletRequest request, HttpServletResponse response) {
        if (getServletConfig() == null) {
            throw new IllegalStateException("The servlet has not started. Register it with setLoadOnStartup(1).");
        }
        ServletRegistration registration = getServletContext().getServletRegistration(getServletName());
        // A mock of the context, as in an application's tests, has no registrations.
        Collection<String> mappings = registration == null ? List.of() : registration.getMappings();
        String mount = mappings.stream().map(this::mount).sorted().findFirst().orElse("");
        ServletExchange exchange = new ServletExchange(web, host, request, response, mount, null);
        return web.markup(form, exchange, exchange);
    }

    /** What a mapping puts before the routes: nothing if it is itself the start of one. */
    private String mount(String pattern) {
        String start = pattern.endsWith("/*") ? pattern.substring(0, pattern.length() - 2) : "";
        return urlPatterns.stream().anyMatch(own -> own.startsWith(start + "/")) ? "" : start;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (AsyncBodyReceiver.begin(web, request)) {
            return;
        }
        boolean byPath = request.getHttpServletMapping().getMappingMatch() == MappingMatch.PATH;
        String mount = byPath ? mount(request.getServletPath() + "/*") : "";
        try (PendingBody body = AsyncBodyReceiver.received(request)) {
            ServletExchange exchange = new ServletExchange(web, host, request, response, mount, body);
            if (!web.handle(exchange, exchange)) {
                response.sendError(HttpServletResponse.SC_NOT_FOUND);
            } else if (exchange.hasJustSignedIn()) {
                web.handle(exchange, exchange);
            }
        }
        if (response.getStatus() == HttpServletResponse.SC_REQUEST_TIMEOUT) {
            // Or else Tomcat would have a thread wait for the rest of the body.
            throw ServletExchange.dropConnection(response, "The body arrived too slowly");
        }
    }
}
