package dev.isoform.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.definition.Definitions;
import dev.isoform.javalin.RoleResolver;
import dev.isoform.spi.Caller;
import dev.isoform.web.internal.RoleNames;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HttpStatus;
import io.javalin.http.SameSite;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets a visitor of the demo be anyone. Nothing but {@link DemoCommand} may use it. */
final class RolePicker implements RoleResolver {
    private static final String COOKIE = "isoform_demo_role";
    private static final String GUEST = "guest";
    /** Someone with an identity and no privilege, who owns the records that they create. */
    private static final String USER = "user";

    private final List<String> roles;

    RolePicker(Definitions definitions) {
        // Plain words only, which need no escaping in a cookie.
        Stream<String> named = RoleNames.in(definitions.forms(), definitions.schema()).stream()
                .filter(role -> role.matches("[\\w-]+"));
        roles = Stream.concat(Stream.of(GUEST, USER), named).distinct().toList();
    }

    List<String> roles() {
        return roles;
    }

    void addTo(JavalinConfig config) {
        config.routes.post("/demo/role", context -> {
            Cookie cookie = new Cookie(COOKIE, known(context.formParam("role")));
            cookie.setHttpOnly(true);
            cookie.setSameSite(SameSite.STRICT);
            String next = context.queryParam("next");
            context.cookie(cookie);
            context.redirect(next != null && next.matches("/(?!/)[\\w./~%?&=+-]*") ? next : "/", HttpStatus.SEE_OTHER);
        });
    }

    @Override
    public Caller resolve(Context context) {
        String role = known(context.cookie(COOKIE));
        return role.equals(GUEST) ? Caller.guest() : Caller.of("demo-" + role, role);
    }

    /** The link to the playground, and a button for each role that leads back to the page of this request. */
    String markup(Context context) {
        String current = known(context.cookie(COOKIE));
        String page = context.path() + (context.queryString() == null ? "" : "?" + context.queryString());
        return PlaygroundPage.TEMPLATES.render(
                "role-picker",
                Map.of(
                        "playgroundUrl", Playground.PATH,
                        "next", URLEncoder.encode(page, UTF_8),
                        "roles",
                                roles.stream()
                                        .map(role -> Map.of("name", role, "current", role.equals(current)))
                                        .toList()));
    }

    private String known(@Nullable String role) {
        return role != null && roles.contains(role) ? role : GUEST;
    }
}
