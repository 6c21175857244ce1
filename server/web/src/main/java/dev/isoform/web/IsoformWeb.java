package dev.isoform.web;

import dev.isoform.annotation.Beta;
import dev.isoform.engine.Isoform;
import dev.isoform.web.internal.RoleNames;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.body.BodyDeadline;
import dev.isoform.web.internal.body.BodyReader;
import dev.isoform.web.internal.route.Router;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The forms' API, pages and script, for any server. It is safe to share among threads.
 *
 * <pre>{@code
 * IsoformWeb web = IsoformWeb.builder(isoform).onSubmit(handler).build();
 * web.handle(request, response);
 * }</pre>
 */
public final class IsoformWeb {
    private final WebContext web;
    private final Router router;
    private final RoleNames roles = new RoleNames();

    IsoformWeb(WebContext web) {
        this.web = web;
        this.router = new Router(web);
    }

    /** For forms that never change. */
    public static WebOptions builder(Isoform isoform) {
        return builder(() -> isoform);
    }

    /** For whatever forms the supplier gives when a request comes, so it should be quick. */
    public static WebOptions builder(Supplier<Isoform> engine) {
        return new WebOptions(engine);
    }

    /**
     * Answers a request for one of the routes. Unless {@link WebOptions#standalone()} is set, an exception that is no
     * refusal is left to the caller; one from a form's page goes to {@link WebResponse#handOver}.
     *
     * @return false, with the response untouched, if the request is for none of the routes
     */
    public boolean handle(WebRequest request, WebResponse response) throws IOException {
        return router.handle(request, response);
    }

    /**
     * A blank form for the caller of a request that the application answers itself. Nothing is written to the response.
     * With scripts off, the form posts to its own page under {@code /forms}.
     *
     * @throws dev.isoform.submit.RefusedException if there is no such form, or the caller may not fill it in
     */
    @Beta
    public FormMarkup markup(String form, WebRequest request, WebResponse response) {
        return router.markup(form, request, response);
    }

    /**
     * Starts to receive a body without blocking.
     *
     * @param length the Content-Length; -1 if there is none
     * @return null if that length is over the limit, so that the request should be handled at once
     */
    @Beta
    public @Nullable PendingBody expectBody(@Nullable String contentType, long length) {
        long max = BodyReader.maxBytes(web.settings.limits, contentType);
        return length > max ? null : new PendingBody(new BodyDeadline(web.settings.limits), max, length);
    }

    /** The roles that today's definitions name, for a sign-in that can only be asked about one role at a time. */
    @Beta
    public Set<String> roles() {
        return roles.of(web.engine.get());
    }

    /** Whether {@link WebOptions#standalone()} is set. */
    public boolean isStandalone() {
        return web.settings.standalone;
    }

    /**
     * All the routes, in the order in which a server's own router must try them.
     *
     * @param taken says whether the application has a route of its own for a method and a path, which is then left out
     */
    @Beta
    public List<WebRoute> routes(BiPredicate<String, String> taken) {
        return router.routes(taken);
    }

    /**
     * Answers with a problem, or with an error page if the client accepts HTML. A refusal keeps its status. Anything
     * else is logged without its message, which may quote what someone typed, and gets 500.
     */
    @Beta
    public void sendError(WebRequest request, WebResponse response, Exception thrown) throws IOException {
        router.sendError(request, response, thrown);
    }
}
