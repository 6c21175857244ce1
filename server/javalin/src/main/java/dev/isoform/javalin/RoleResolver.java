package dev.isoform.javalin;

import dev.isoform.spi.Caller;
import io.javalin.http.Context;

/** Says who is making a request, from the host application's own sign-in. */
@FunctionalInterface
public interface RoleResolver {

    /**
     * The caller's subject and roles, or {@link Caller#guest()}. They must come from something that the application has
     * verified, never from a parameter. The plugin sets the locale and the theme.
     *
     * @throws io.javalin.http.UnauthorizedResponse to answer 401, for credentials that are bad or expired
     */
    Caller resolve(Context context);
}
