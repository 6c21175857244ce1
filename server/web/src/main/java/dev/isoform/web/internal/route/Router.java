package dev.isoform.javalin;

import com.github.benmanes.caffeine.cache.Ticker;
import io.javalin.config.JavalinState;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import io.javalin.router.Endpoint;
import io.javalin.router.EndpointNotFound;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Registers routes, each inside the guards, so that nothing applies to the host application's own. */
final class Routes {
    private static final List<HandlerType> METHODS = List.of(
            HandlerType.GET,
            HandlerType.HEAD,
            HandlerType.POST,
            HandlerType.PUT,
            HandlerType.PATCH,
            HandlerType.DELETE);

    private enum Kind {
        API,
        PAGE,
        /** Free of the rate limit. */
        ASSET
    }

    private record Resource(Kind kind, Set<HandlerType> methods) {}

    private final JavalinState state;
    private final IsoformOptions options;
    private final Refusals refusals;
    private final Origins origins;
    private final RateLimiter rate;
    private final Set<String> taken;
    private final Map<String, Resource> resources = new LinkedHashMap<>();

    Routes(JavalinState state, Site site, Refusals refusals) {
        this.state = state;
        this.options = site.options;
        this.refusals = refusals;
        this.origins = new Origins(options.origins);
        this.rate = new RateLimiter(options.limits.requestsPerMinute(), Ticker.systemTicker());
        this.taken = state.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod())
                .map(endpoint -> key(endpoint.method, endpoint.path))
                .collect(Collectors.toSet());
    }

    void api(HandlerType method, String path, Handler handler) {
        add(Kind.API, method, "/api/forms" + path, handler);
    }

    /** A part of the API outside {@code /api/forms}. */
    void document(String path, Handler handler) {
        add(Kind.API, HandlerType.GET, path, handler);
    }

    void page(HandlerType method, String path, Handler handler) {
        add(Kind.PAGE, method, path, handler);
    }

    void asset(String path, Handler handler) {
        add(Kind.ASSET, HandlerType.GET, path, handler);
    }

    /** Answers preflights, the methods that a path lacks, and the paths that there are not. */
    void finish() {
        resources.forEach((path, resource) -> {
            String allowed = resource.methods().stream().map(HandlerType::name).collect(Collectors.joining(", "));
            register(resource.kind(), HandlerType.OPTIONS, path, context -> {
                origins.preflight(context.header(Header.ALLOW, allowed), allowed);
            });
            METHODS.stream()
                    .filter(method ->
                            resource.kind() != Kind.ASSET && !resource.methods().contains(method))
                    .forEach(method -> register(resource.kind(), method, path, context -> {
                        context.header(Header.ALLOW, allowed);
                        throw new HttpResponseException(
                                HttpStatus.METHOD_NOT_ALLOWED.getCode(), "Use one of " + allowed + ".");
                    }));
        });
        METHODS.forEach(method -> register(Kind.API, method, "/api/forms/{form}/<rest>", context -> {
            throw noSuchPath();
        }));
        if (options.standalone) {
            state.jetty.modifyServer(server -> server.setErrorHandler(Refusals::answerForJetty));
            state.routes.exception(
                    EndpointNotFound.class, (e, context) -> refusals.answer(context, noSuchPath(), wantsPage(context)));
            state.routes.exception(Exception.class, (e, context) -> refusals.answerAny(context, e, wantsPage(context)));
        }
    }

    private static NotFoundResponse noSuchPath() {
        return new NotFoundResponse("There is nothing at this path.");
    }

    private boolean wantsPage(Context context) {
        String accept = context.header(Header.ACCEPT);
        return accept != null && accept.contains("text/html");
    }

    private void add(Kind kind, HandlerType method, String path, Handler handler) {
        // Javalin answers HEAD with a bare 200 unless it has a handler of its own.
        for (HandlerType each : method.equals(HandlerType.GET) ? List.of(method, HandlerType.HEAD) : List.of(method)) {
            if (!taken.contains(key(method, options.prefix + path))) {
                register(kind, each, path, handler);
                resources
                        .computeIfAbsent(path, key -> new Resource(kind, new LinkedHashSet<>()))
                        .methods()
                        .add(each);
            }
        }
    }

    private void register(Kind kind, HandlerType method, String path, Handler handler) {
        if (taken.contains(key(method, options.prefix + path))) {
            return;
        }
        boolean writes =
                !Set.of(HandlerType.GET, HandlerType.HEAD, HandlerType.OPTIONS).contains(method);
        state.internalRouter.addHttpEndpoint(new Endpoint(method, options.prefix + path, context -> {
            try {
                guard(context, kind, writes);
                handler.handle(context);
            } catch (RuntimeException e) {
                if (!refusals.answer(context, e, kind == Kind.PAGE)) {
                    throw e;
                }
            }
        }));
    }

    private void guard(Context context, Kind kind, boolean writes) {
        context.header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff");
        context.header(Header.CACHE_CONTROL, "no-store");
        origins.share(context);
        if (kind != Kind.ASSET) {
            rate.check(context);
        }
        if (writes) {
            origins.checkPost(context);
        }
    }

    private static String key(HandlerType method, String path) {
        return method.name() + " " + path.replaceAll("^/|/$", "");
    }
}
