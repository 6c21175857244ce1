package dev.isoform.javalin;

import dev.isoform.annotation.Beta;
import dev.isoform.captcha.Captcha;
import dev.isoform.spi.Caller;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.submit.SubmitHandler;
import dev.isoform.web.CsrfToken;
import dev.isoform.web.WebOptions;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The settings of an {@link IsoformPlugin}. Give it a store, a submit handler or both; the rest is optional. */
public final class IsoformOptions {
    final WebOptions web;
    RoleResolver roles = context -> Caller.guest();
    Function<Context, String> navigation = context -> "";
    Function<Context, @Nullable CsrfToken> csrfToken = context -> null;

    BiConsumer<Context, Exception> exceptionHandlers = (context, thrown) -> {};

    @Nullable
    Handler login;

    IsoformOptions(WebOptions web) {
        this.web = web;
    }

    /** Keeps records here, which gives the routes and pages that read and change them something to show. */
    public IsoformOptions store(SubmissionStore store) {
        web.store(store);
        return this;
    }

    /** Runs for each valid new submission, before it is stored. What it throws goes to Javalin's exception handlers. */
    public IsoformOptions onSubmit(SubmitHandler handler) {
        web.onSubmit(handler);
        return this;
    }

    /** Runs for each valid change of a record, before it is stored. */
    public IsoformOptions onChange(SubmitHandler handler) {
        web.onChange(handler);
        return this;
    }

    /** Replaces {@link Captcha#arithmetic()}, whose challenges only the server that made them accepts. */
    public IsoformOptions captcha(Captcha captcha) {
        web.captcha(captcha);
        return this;
    }

    /** Says who makes a request that carries no token. Without it, everyone is a guest. */
    public IsoformOptions roles(RoleResolver resolver) {
        this.roles = resolver;
        return this;
    }

    /** Accepts bearer tokens, and adds a page at {@code /signin} that keeps a person's token in a cookie. */
    public IsoformOptions tokens(TokenVerifier verifier) {
        web.tokens(verifier::verify);
        return this;
    }

    /** Puts every route under a path such as {@code /intake}. */
    public IsoformOptions prefix(String path) {
        web.prefix(path);
        return this;
    }

    /** Lets the pages of another site, such as {@code https://example.com}, load, frame and post the forms. */
    public IsoformOptions allowOrigin(String origin) {
        web.allowOrigin(origin);
        return this;
    }

    /** Replaces {@link Limits#defaults()}. */
    public IsoformOptions limits(Limits limits) {
        web.limits(limits.limits);
        return this;
    }

    /** Makes the form pages load this file, whenever it exists, for the functions that {@code script} actions call. */
    public IsoformOptions script(Path file) {
        web.script(file);
        return this;
    }

    /** Adds markup of the application's own to the bar at the top of every page. It is trusted, and not escaped. */
    public IsoformOptions navigation(Function<Context, String> markup) {
        this.navigation = markup;
        return this;
    }

    /** Puts the application's token against request forgery into the pages. The application's own handler checks it. */
    @Beta
    public IsoformOptions csrfToken(Function<Context, @Nullable CsrfToken> token) {
        this.csrfToken = token;
        return this;
    }

    /** Answers in place of the page for status 401, usually with a redirect to the application's login. */
    @Beta
    public IsoformOptions login(Handler handler) {
        this.login = handler;
        return this;
    }

    /** Sets any option that all servers share, such as {@link WebOptions#templates}. */
    @Beta
    public IsoformOptions web(Consumer<WebOptions> options) {
        options.accept(web);
        return this;
    }

    /** Replaces the pages' Content-Security-Policy, which by default allows nothing from another origin. */
    public IsoformOptions contentSecurityPolicy(String policy) {
        web.contentSecurityPolicy(policy);
        return this;
    }

    /**
     * For a server that serves forms and little else: lists them at {@code /}, and answers unknown paths and unexpected
     * exceptions for the whole application.
     */
    public IsoformOptions standalone() {
        web.standalone();

        return this;
    }
}
