package dev.isoform.javalin;

import dev.isoform.captcha.Captcha;
import dev.isoform.spi.Caller;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.submit.Submissions;
import dev.isoform.submit.SubmitHandler;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The settings of an {@link IsoformPlugin}. Give it a store, a submit handler or both; the rest is optional. */
public final class IsoformOptions {
    final Submissions.Builder submissions;
    final Set<String> origins = new LinkedHashSet<>();
    RoleResolver roles = context -> Caller.guest();
    Limits limits = Limits.defaults();
    String prefix = "";
    Function<Context, String> navigation = context -> "";
    boolean standalone;
    boolean keepsRecords;

    @Nullable
    TokenVerifier tokens;

    @Nullable
    Path script;

    @Nullable
    String contentSecurityPolicy;

    IsoformOptions(Submissions.Builder submissions) {
        this.submissions = submissions;
    }

    /** Keeps records here, which gives the routes and pages that read and change them something to show. */
    public IsoformOptions store(SubmissionStore store) {
        submissions.store(store);
        keepsRecords = true;
        return this;
    }

    /** Runs for each valid new submission, before it is stored. What it throws goes to Javalin's exception handlers. */
    public IsoformOptions onSubmit(SubmitHandler handler) {
        submissions.onSubmit(handler);
        return this;
    }

    /** Runs for each valid change of a record, before it is stored. */
    public IsoformOptions onChange(SubmitHandler handler) {
        submissions.onChange(handler);
        return this;
    }

    /** Replaces {@link Captcha#arithmetic()}, whose challenges only the server that made them accepts. */
    public IsoformOptions captcha(Captcha captcha) {
        submissions.captcha(captcha);
        return this;
    }

    /** Says who makes a request that carries no token. Without it, everyone is a guest. */
    public IsoformOptions roles(RoleResolver resolver) {
        this.roles = resolver;
        return this;
    }

    /** Accepts bearer tokens, and adds a page at {@code /signin} that keeps a person's token in a cookie. */
    public IsoformOptions tokens(TokenVerifier verifier) {
        this.tokens = verifier;
        return this;
    }

    /** Puts every route under a path such as {@code /intake}. */
    public IsoformOptions prefix(String path) {
        if (!path.matches("/?[\\w.~-]*(?:/[\\w.~-]+)*/?")) {
            throw new IllegalArgumentException("\"" + path + "\" is not a plain path, such as /intake");
        }
        this.prefix = ("/" + path + "/").replaceAll("/+", "/").replaceAll("/$", "");
        return this;
    }

    /** Lets the pages of another site, such as {@code https://example.com}, load, frame and post the forms. */
    public IsoformOptions allowOrigin(String origin) {
        origins.add(Origins.canonical(origin));
        return this;
    }

    /** Replaces {@link Limits#defaults()}. */
    public IsoformOptions limits(Limits limits) {
        this.limits = limits;
        return this;
    }

    /** Makes the form pages load this file, whenever it exists, for the functions that {@code script} actions call. */
    public IsoformOptions script(Path file) {
        this.script = file;
        return this;
    }

    /** Adds markup of the application's own to the bar at the top of every page. It is trusted, and not escaped. */
    public IsoformOptions navigation(Function<Context, String> markup) {
        this.navigation = markup;
        return this;
    }

    /** Replaces the pages' Content-Security-Policy, which by default allows nothing from another origin. */
    public IsoformOptions contentSecurityPolicy(String policy) {
        this.contentSecurityPolicy = policy;
        return this;
    }

    /**
     * For a server that serves forms and little else: lists them at {@code /}, and answers unknown paths and unexpected
     * exceptions for the whole application.
     */
    public IsoformOptions standalone() {
        this.standalone = true;
        return this;
    }
}
