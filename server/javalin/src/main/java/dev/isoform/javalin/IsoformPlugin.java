package dev.isoform.javalin;

import dev.isoform.annotation.Beta;
import dev.isoform.engine.Isoform;
import dev.isoform.web.FormMarkup;
import dev.isoform.web.IsoformWeb;
import dev.isoform.web.WebException;
import dev.isoform.web.WebRoute;
import dev.isoform.web.internal.http.JsonReplies;
import dev.isoform.web.internal.route.Router;
import io.javalin.config.JavalinState;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.plugin.Plugin;
import io.javalin.router.Endpoint;
import io.javalin.router.EndpointNotFound;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Adds the forms' API, pages and script to a Javalin application. It uses neither the application's JSON mapper nor its
 * limits, and where the application has a route for the same path, that route wins.
 *
 * <pre>{@code
 * Javalin.create(config -> config.registerPlugin(new IsoformPlugin(isoform, options -> options.onSubmit(handler))));
 * }</pre>
 */
public final class IsoformPlugin extends Plugin<IsoformOptions> {

    private volatile @Nullable IsoformWeb started;

    /** Serves forms that never change. */
    public IsoformPlugin(Isoform isoform, Consumer<IsoformOptions> options) {
        this(() -> isoform, options);
    }

    /** Serves whatever forms the supplier gives when a request comes, so it should be quick. */
    public IsoformPlugin(Supplier<Isoform> engine, Consumer<IsoformOptions> options) {
        super(options, new IsoformOptions(IsoformWeb.builder(engine)));
    }

    /** An application may register it more than once, with different prefixes. */
    @Override
    public boolean repeatable() {
        return true;
    }

    @Override
    public void onStart(JavalinState state) {
        IsoformWeb web =
                pluginConfig.web.translateExceptions(IsoformPlugin::refusal).build();
        started = web;
        pluginConfig.exceptionHandlers = state.internalRouter::handleHttpException;
        Set<String> taken = state.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod())
                .map(endpoint -> key(endpoint.method.name(), endpoint.path))
                .collect(Collectors.toSet());
        // Each is a route of Javalin's, so that beforeMatched handlers and metrics see its path and parameters.
        Set<Endpoint> own = Collections.newSetFromMap(new IdentityHashMap<>());
        for (WebRoute route : web.routes((method, path) -> taken.contains(key(method, path)))) {
            Endpoint endpoint = new Endpoint(HandlerType.findOrCreate(route.method()), route.path(), context -> {
                JavalinExchange exchange = new JavalinExchange(context, pluginConfig);
                route.handle(exchange, exchange, context::pathParam);
            });
            state.internalRouter.addHttpEndpoint(endpoint);
            own.add(endpoint);
        }
        state.jetty.modifyServletContextHandler(
                context -> context.insertHandler(new BodyReceivingHandler(web, state, own)));
        if (web.isStandalone()) {
            state.jetty.modifyServer(server -> server.setErrorHandler(IsoformPlugin::answerForJetty));
            state.routes.exception(
                    EndpointNotFound.class, (e, context) -> sendError(web, context, Router.noSuchPath()));
            state.routes.exception(Exception.class, (e, context) -> sendError(web, context, e));
        }
    }

    /** A blank form for a page of the application's own; see {@link IsoformWeb#markup}. */
    @Beta
    public FormMarkup markup(String form, Context context) {
        JavalinExchange exchange = new JavalinExchange(context, pluginConfig);
        return Objects.requireNonNull(started, "Register the plugin before you ask it for a form")
                .markup(form, exchange, exchange);
    }

    private static String key(String method, String path) {
        return method + " " + path.replaceAll("^/|/$", "");
    }

    private static @Nullable WebException refusal(Exception thrown) {
        return thrown instanceof HttpResponseException refused
                        && refused.getStatus() >= 400
                        && refused.getStatus() < 600
                ? new WebException(refused.getStatus(), Objects.requireNonNullElse(refused.getMessage(), ""))
                : null;
    }

    private void sendError(IsoformWeb web, Context context, Exception thrown) {
        JavalinExchange exchange = new JavalinExchange(context, pluginConfig);
        try {
            web.sendError(exchange, exchange, thrown);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Answers what Jetty turns down before any route sees it, such as a malformed address or an oversized header. */
    private static boolean answerForJetty(Request request, Response response, Callback done) {
        int status = response.getStatus();
        Object why = status < 500 ? request.getAttribute(ErrorHandler.ERROR_MESSAGE) : null;
        byte[] problem = JsonReplies.problem(status, Objects.toString(why, "The server failed."), List.of());
        response.getHeaders().put("Content-Type", JsonReplies.PROBLEM);
        response.write(true, ByteBuffer.wrap(problem), done);
        return true;
    }
}
