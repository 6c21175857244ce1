package dev.isoform.submit;

import dev.isoform.engine.Isoform;
import dev.isoform.model.Form;
import dev.isoform.submit.RefusedException.Reason;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Refuses a form that needs an optional ability which the store lacks. */
final class StoreAbilities {
    private record Need(String key, Predicate<Form> applies, Class<?> ability) {}

    private static final List<Need> NEEDS = List.of(
            new Need("reference", form -> form.reference() != null, ReferenceStore.class),
            new Need("resume", Form::resume, DraftStore.class));

    private StoreAbilities() {}

    /** Stops the start. */
    static void check(Isoform forms, SubmissionStore store) {
        for (String name : forms.forms()) {
            lack(forms.form(name), store).ifPresent(lack -> {
                throw new IllegalArgumentException(lack);
            });
        }
    }

    /** Stops a write, for a form that has come since the start. */
    static void require(Form form, SubmissionStore store) {
        lack(form, store).ifPresent(lack -> {
            throw new RefusedException(Reason.UNSUPPORTED, "This server cannot take the form: " + lack + ".");
        });
    }

    private static Optional<String> lack(Form form, SubmissionStore store) {
        return NEEDS.stream()
                .filter(need -> need.applies().test(form) && !need.ability().isInstance(store))
                .findFirst()
                .map(need -> "the form \"" + form.name() + "\" has \"" + need.key()
                        + "\", which needs a store that implements "
                        + need.ability().getSimpleName()
                        + "; use such a store, as JdbcStore is, or remove \"" + need.key() + "\"");
    }
}
