package dev.isoform.web.internal.route;

import com.github.benmanes.caffeine.cache.Ticker;
import dev.isoform.web.FormMarkup;
import dev.isoform.web.WebException;
import dev.isoform.web.WebRequest;
import dev.isoform.web.WebResponse;
import dev.isoform.web.WebRoute;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.WebSettings;
import dev.isoform.web.internal.asset.AssetRoutes;
import dev.isoform.web.internal.guard.OriginGuard;
import dev.isoform.web.internal.guard.RateLimiter;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.page.ErrorPage;
import dev.isoform.web.internal.page.FailedPosts;
import dev.isoform.web.internal.page.FormPages;
import dev.isoform.web.internal.page.PageLayout;
import dev.isoform.web.internal.route.Route.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts each route inside the guards, so that none applies to the application's own, and finds a request's route. */
public final class Router {
    private static final List<String> METHODS = List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE");
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private final WebSettings settings;
    private final ErrorResponses errors;
    private final OriginGuard origins;
    private final RateLimiter rate;
    private final FormPages pages;
    private final List<Route> table;
    private final List<GuardedRoute> all;

    public Router(WebContext web) {
        AssetRoutes assets = new AssetRoutes(web);
        PageLayout layout = new PageLayout(web, assets);
        this.settings = web.settings;
        this.origins = new OriginGuard(settings.origins);
        this.errors = new ErrorResponses(settings, origins, new ErrorPage(web, layout), new FailedPosts(web, layout));
        this.rate = new RateLimiter(settings.limits.requestsPerMinute(), Ticker.systemTicker());
        this.pages = new FormPages(web, layout);
        this.table = RouteTable.of(web, assets, layout, pages);
        this.all = complete((method, path) -> false);
    }

    public static WebException noSuchPath() {
        return new WebException(HttpStatus.NOT_FOUND, "There is nothing at this path.");
    }

    public List<WebRoute> routes(BiPredicate<String, String> taken) {
        return List.copyOf(complete(taken));
    }

    public boolean handle(WebRequest request, WebResponse response) throws IOException {
        List<String> path = segments(request);
        GuardedRoute route = path == null ? null : find(request.method(), path);
        if (path != null && route != null) {
            Exchange exchange =
                    new Exchange(request, response, name -> route.pattern.parameter(path, name), settings.prefix);
            route.answer(exchange, settings.standalone);
        } else if (settings.standalone) {
            sendError(request, response, noSuchPath());
        }
        return route != null || settings.standalone;
    }

    public FormMarkup markup(String form, WebRequest request, WebResponse response) {
        return pages.markup(new Exchange(request, response, name -> form, settings.prefix));
    }

    public void sendError(WebRequest request, WebResponse response, Exception thrown) throws IOException {
        String accept = request.header("Accept");
        Exchange exchange = new Exchange(request, response, name -> "", settings.prefix);
        errors.answerAny(exchange, thrown, accept != null && accept.contains("text/html") ? Kind.PAGE : Kind.API);
    }

    private static @Nullable List<String> segments(WebRequest request) {
        String base = request.basePath();
        String path = request.path();
        return (path + "/").startsWith(base + "/") ? PathPattern.segments(path.substring(base.length())) : null;
    }

    private @Nullable GuardedRoute find(String method, List<String> path) {
        for (GuardedRoute route : all) {
            if (route.method().equals(method) && route.pattern.matches(path)) {
                return route;
            }
        }
        return null;
    }

    /** The table, then the preflights, the methods that a path lacks, and the paths that the API lacks. */
    private List<GuardedRoute> complete(BiPredicate<String, String> taken) {
        Predicate<Route> free = route -> !taken.test(route.method(), settings.prefix + route.path());
        List<Route> routes = new ArrayList<>();
        table.stream().filter(free).forEach(route -> {
            routes.add(route);
            if (route.method().equals("GET")) {
                routes.add(new Route(route.kind(), "HEAD", route.path(), route.action()));
            }
        });
        routes.stream()
                .collect(Collectors.groupingBy(Route::path, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(samePath -> routes.addAll(otherMethods(samePath)));
        for (String method : METHODS) {
            routes.add(new Route(Kind.API, method, "/api/forms/{form}/<rest>", exchange -> {
                throw noSuchPath();
            }));
        }
        return routes.stream().filter(free).map(GuardedRoute::new).toList();
    }

    private List<Route> otherMethods(List<Route> samePath) {
        Kind kind = samePath.get(0).kind();
        String path = samePath.get(0).path();
        List<String> methods = samePath.stream().map(Route::method).toList();
        String allowed = String.join(", ", methods);
        List<Route> others = new ArrayList<>();
        others.add(new Route(
                kind, "OPTIONS", path, exchange -> origins.preflight(exchange.header("Allow", allowed), allowed)));
        for (String method : METHODS) {
            if (kind != Kind.ASSET && !methods.contains(method)) {
                others.add(new Route(kind, method, path, exchange -> {
                    exchange.header("Allow", allowed);
                    throw new WebException(HttpStatus.METHOD_NOT_ALLOWED, "Use one of " + allowed + ".");
                }));
            }
        }
        return others;
    }

    private final class GuardedRoute implements WebRoute {
        private final Route route;
        private final PathPattern pattern;
        private final boolean writes;

        GuardedRoute(Route route) {
            this.route = route;
            this.pattern = new PathPattern(settings.prefix + route.path());
            this.writes = !READING.contains(route.method());
        }

        @Override
        public String method() {
            return route.method();
        }

        @Override
        public String path() {
            return settings.prefix + route.path();
        }

        @Override
        public void handle(WebRequest request, WebResponse response, UnaryOperator<String> pathParameters)
                throws IOException {
            answer(new Exchange(request, response, pathParameters, settings.prefix), false);
        }

        void answer(Exchange exchange, boolean answersFailures) throws IOException {
            Kind kind = route.kind();
            exchange.matched(route.path());
            try {
                guard(exchange);
                route.action().answer(exchange);
            } catch (IOException | RuntimeException e) {
                if (exchange.isAborted()) {
                    throw e;
                } else if (answersFailures) {
                    errors.answerAny(exchange, e, kind);
                } else if (!errors.answer(exchange, e, kind)) {
                    if (kind != Kind.FORM) {
                        throw e;
                    }
                    // The application's handlers come first, but the server's bare 500 would lose the answers.
                    if (settings.standalone || !exchange.response().handOver(e)) {
                        errors.answerAny(exchange, e, kind);
                    }
                }
            } finally {
                exchange.end();
            }
        }

        private void guard(Exchange exchange) {
            exchange.header("X-Content-Type-Options", "nosniff");
            exchange.header("Cache-Control", "no-store");
            origins.share(exchange);
            if (route.kind() != Kind.ASSET) {
                rate.check(exchange);
            }
            if (writes) {
                origins.checkPost(exchange);
            }
        }
    }
}
