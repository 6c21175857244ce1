package dev.isoform.web;

import dev.isoform.annotation.Beta;
import dev.isoform.captcha.Captcha;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import dev.isoform.submit.DraftLimits;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.submit.Submissions;
import dev.isoform.submit.SubmitHandler;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.WebSettings;
import dev.isoform.web.internal.guard.OriginGuard;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The settings of an {@link IsoformWeb}. Give it a store, a submit handler or both; the rest is optional. */
public final class WebOptions {
    final Supplier<Isoform> engine;
    final Submissions.Builder submissions;
    final WebSettings settings = new WebSettings();
    private long draftBytes = DraftLimits.defaults().totalBytes();

    WebOptions(Supplier<Isoform> engine) {
        this.engine = engine;
        this.submissions = Submissions.builder(engine);
    }

    /** The routes with these settings, which must not be changed afterwards. */
    public IsoformWeb build() {
        submissions.draftLimits(new DraftLimits(draftBytes, settings.limits.uploadBytes(), settings.limits.files()));
        return new IsoformWeb(new WebContext(engine, submissions.build(), settings));
    }

    /** Keeps records here, which gives the routes and pages that read and change them something to show. */
    public WebOptions store(SubmissionStore store) {
        submissions.store(store);
        settings.keepsRecords = true;
        return this;
    }

    /** Runs for each valid new submission, before it is stored. What it throws goes to the server's own error handling. */
    public WebOptions onSubmit(SubmitHandler handler) {
        submissions.onSubmit(handler);
        return this;
    }

    /** Runs for each valid change of a record, before it is stored. */
    public WebOptions onChange(SubmitHandler handler) {
        submissions.onChange(handler);
        return this;
    }

    /** Replaces {@link Captcha#arithmetic()}, whose challenges only the server that made them accepts. */
    public WebOptions captcha(Captcha captcha) {
        submissions.captcha(captcha);
        return this;
    }

    /**
     * Accepts bearer tokens, and adds a page at {@code /signin} that keeps a person's token in a cookie. The
     * verifier gives the token's subject and roles, or nothing if it is malformed, forged or expired.
     */
    public WebOptions tokens(Function<String, Optional<Caller>> verifier) {
        settings.tokens = verifier;
        return this;
    }

    /**
     * Gives the first values of the fields that have {@code prefill: true}, such as the name of a person who is signed in.
     * They come before those of the page's address, and the person can change them.
     *
     * @param values gets the form's name and the caller, and returns values by path. Those of other fields are ignored.
     */
    @Beta
    public WebOptions prefill(BiFunction<String, Caller, Map<String, ?>> values) {
        settings.prefill = values;
        return this;
    }

    /** Puts every route under a path such as {@code /intake}. */
    public WebOptions prefix(String path) {
        if (!path.matches("/?[\\w.~-]*(?:/[\\w.~-]+)*/?")) {
            throw new IllegalArgumentException("\"" + path + "\" is not a plain path, such as /intake");
        }
        settings.prefix = ("/" + path + "/").replaceAll("/+", "/").replaceAll("/$", "");
        return this;
    }

    /** Lets the pages of another site, such as {@code https://example.com}, load, frame and post the forms. */
    public WebOptions allowOrigin(String origin) {
        settings.origins.add(OriginGuard.canonical(origin));
        return this;
    }

    /** Replaces {@link RequestLimits#defaults()}. */
    public WebOptions limits(RequestLimits limits) {
        settings.limits = limits;
        return this;
    }

    /** Sets the room for the drafts of all guests together, and for those of each signed-in person. By default 1 GiB. */
    @Beta
    public WebOptions draftBytes(long limit) {
        draftBytes = limit;
        return this;
    }

    /** Makes the form pages load this file, whenever it exists, for the functions that {@code script} actions call. */
    public WebOptions script(Path file) {
        settings.script = file;
        return this;
    }

    /** Replaces some or all of the pages' templates. */
    @Beta
    public WebOptions templates(PageTemplates templates) {
        settings.templates = templates;
        return this;
    }

    /** Answers a framework's own exceptions as refusals. The function gives null for one that is the server's to handle. */
    @Beta
    public WebOptions translateExceptions(Function<Exception, @Nullable WebException> translator) {
        settings.translator = translator;
        return this;
    }

    /** Replaces the pages' Content-Security-Policy, which by default allows nothing from another origin. */
    public WebOptions contentSecurityPolicy(String policy) {
        settings.contentSecurityPolicy = policy;
        return this;
    }

    /**
     * For a server that serves forms and little else: lists them at {@code /}, and answers unknown paths and unexpected
     * exceptions for the whole application.
     */
    public WebOptions standalone() {
        settings.standalone = true;
        return this;
    }
}
