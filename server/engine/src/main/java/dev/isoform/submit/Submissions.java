package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import dev.isoform.captcha.Captcha;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.internal.record.DefinitionSnapshot;
import dev.isoform.spi.Caller;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes and gives back the submissions of all forms. Build one and share it: it is thread-safe. */
public final class Submissions {
    private final Supplier<Isoform> engine;
    private final SubmissionStore store;
    private final DefinitionKeeper definitions;
    private final CaptchaGate captcha;
    private final SubmissionCreator intake;
    private final SubmissionUpdater revision;
    private final DraftLimits draftLimits;

    private Submissions(Builder builder) {
        engine = builder.engine;
        draftLimits = builder.draftLimits;
        store = builder.store == null ? new ReceiptsOnly() : builder.store;
        definitions = new DefinitionKeeper(store);
        captcha = new CaptchaGate(builder.captcha == null ? Captcha.arithmetic() : builder.captcha, store);
        intake = new SubmissionCreator(store, captcha, builder.onSubmit);
        revision = new SubmissionUpdater(store, builder.onChange);
    }

    /** A version that is served counts even if no request comes for it. */
    private Submissions started() {
        Isoform forms;
        try {
            forms = engine.get();
            definitions.offer(forms);
        } catch (RuntimeException notYet) {
            // An application may supply its forms only once it has started. The first request tries again.
            return this;
        }
        StoreAbilities.check(forms, store);
        return this;
    }

    /** Starts with forms that never change. */
    public static Builder builder(Isoform isoform) {
        return builder(() -> isoform);
    }

    /** Starts with forms that may be replaced while the application runs. Each {@link Desk} asks once. */
    public static Builder builder(Supplier<Isoform> engine) {
        return new Builder(engine);
    }

    /**
     * One form's submissions, as this caller may use them.
     *
     * @throws RefusedException if there is no such form
     */
    public Desk desk(String form, Caller caller) {
        Isoform isoform = engine.get();
        if (!isoform.forms().contains(form)) {
            throw new RefusedException(RefusedException.Reason.NOT_FOUND, "There is no such form.");
        }
        definitions.offer(isoform);
        return new Desk(
                new AccessChecker(isoform, form, caller, definitions, store),
                store,
                captcha,
                intake,
                revision,
                draftLimits);
    }

    /**
     * Returns the paths of the password fields in one version of a form, also after the form has been removed. A page
     * that shows a failed post again must leave those out.
     *
     * @return paths such as {@code users.*.pin}; nothing if the store does not have that version
     * @throws StoreUnavailableException if the store does not answer
     */
    @Beta
    public Optional<Set<String>> passwordPaths(String form, String version) {
        return definitions
                .store
                .definition(form, version)
                .flatMap(DefinitionSnapshot::read)
                .map(DefinitionSnapshot::passwordPaths);
    }

    /** Returns normally if the store answers now, and else throws {@link StoreUnavailableException}. */
    public void checkHealth() {
        store.checkHealth();
    }

    /** Says where valid submissions go: to a store, to a handler, or to the handler and then the store. */
    public static final class Builder {
        private final Supplier<Isoform> engine;
        private @Nullable SubmissionStore store;
        private @Nullable Captcha captcha;
        private DraftLimits draftLimits = DraftLimits.defaults();
        private @Nullable SubmitHandler onSubmit;
        private @Nullable SubmitHandler onChange;

        private Builder(Supplier<Isoform> engine) {
            this.engine = engine;
        }

        /** Keeps records here. Without a store, there are none to read, and retries are remembered in memory. */
        public Builder store(SubmissionStore store) {
            this.store = store;
            return this;
        }

        /** Replaces {@link Captcha#arithmetic()} for the forms that have a captcha element. */
        public Builder captcha(Captcha captcha) {
            this.captcha = captcha;
            return this;
        }

        /** Replaces {@link DraftLimits#defaults()}. */
        @Beta
        public Builder draftLimits(DraftLimits limits) {
            this.draftLimits = limits;
            return this;
        }

        /** Runs for each valid new submission, and not again for its retries. */
        public Builder onSubmit(SubmitHandler handler) {
            this.onSubmit = handler;
            return this;
        }

        /** Runs for each valid patch, and again if another server writes the record in the meantime. */
        public Builder onChange(SubmitHandler handler) {
            this.onChange = handler;
            return this;
        }

        /**
         * Returns the finished object.
         *
         * @throws IllegalArgumentException if a form needs an ability, such as {@link ReferenceStore}, that the store lacks
         */
        public Submissions build() {
            return new Submissions(this).started();
        }
    }
}
