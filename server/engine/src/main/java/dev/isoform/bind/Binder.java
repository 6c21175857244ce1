package dev.isoform.bind;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Input;
import dev.isoform.engine.Verdict;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.Result;
import dev.isoform.hydrate.internal.data.LongForm;
import dev.isoform.model.Form;
import dev.isoform.model.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Joins a record or a bean to a form: its own, derived from its types and rules, or any whose fields have its
 * properties' names. A binder is immutable and thread-safe, so make one and keep it.
 */
public final class Binder<T> {
    private final Class<T> type;
    private final Hydrator hydrator;
    private final Layout.Choices choices;
    private final Place root;

    private Binder(Class<T> type, Hydrator hydrator, Layout.Choices choices) {
        Property whole = hydrator.describe(type);
        if (whole.kind() != Property.Kind.OBJECT) {
            throw new IllegalArgumentException(type.getName() + " is no record and no bean, so it has no form");
        }
        this.type = type;
        this.hydrator = hydrator;
        this.choices = choices;
        this.root = new Layout(choices).of(whole);
    }

    /** A binder whose form is named after the class: {@code PurchaseOrder} gives {@code purchase-order}. */
    public static <T> Binder<T> of(Class<T> type) {
        return of(type, Hydrator.create());
    }

    /** The same, with the names, mappings, strategies and view of a hydrator. */
    public static <T> Binder<T> of(Class<T> type, Hydrator hydrator) {
        String name = hydrator.describe(type).label().toLowerCase(Locale.ROOT).replace(' ', '-');
        return new Binder<>(type, hydrator, new Layout.Choices(name, "", List.of()));
    }

    /** Renames the form and its main segment. */
    public Binder<T> withName(String name) {
        return new Binder<>(type, hydrator, new Layout.Choices(name, choices.prefix(), choices.leftOut()));
    }

    /** Puts a prefix before the segments of nested objects, for when another form's segment has the same name. */
    public Binder<T> withSegmentPrefix(String prefix) {
        return new Binder<>(type, hydrator, new Layout.Choices(choices.name(), prefix, choices.leftOut()));
    }

    /**
     * Keeps properties off the form, and never fills or binds them.
     *
     * @param paths such as {@code id}, {@code address.country} or {@code lines.*.cost}
     * @throws IllegalArgumentException if one names no property
     */
    public Binder<T> without(String... paths) {
        List<String> all =
                Stream.concat(choices.leftOut().stream(), Stream.of(paths)).toList();
        return new Binder<>(type, hydrator, new Layout.Choices(choices.name(), choices.prefix(), all));
    }

    /**
     * A segment for the class, one for each nested object and one for the rows of each list of objects.
     *
     * @throws IllegalStateException if a property fits no control, as a map does not; see {@link #without}
     */
    public Schema schema() {
        return Derivation.schema(root);
    }

    /** Every object of {@link #schema()} in the order of the properties, and a submit button. */
    public Form form() {
        return Derivation.form(root);
    }

    /** The schema and the form, ready for {@code Isoform.of}. */
    public Definitions definitions() {
        return Definitions.of(schema(), form());
    }

    /**
     * An object as the stored record of its form, for {@link Input#withStored}. It has what some roles may not see, but
     * only a stand-in for a secret. A row's id is its item's place in the list.
     */
    public Map<String, Object> stored(T object) {
        return Filling.stored(root, hydrator.withContext(LongForm.WANTED).extract(object));
    }

    /** What shows an object in its form, through {@code Rendering.withInput}. */
    public Input fill(T object) {
        return Input.of(Map.of()).withStored(stored(object));
    }

    /**
     * A new object from a verdict. Its problems are the verdict's errors or, if there are none, what the class's own
     * checks find, at the form's paths.
     */
    public Result<T> bind(Verdict verdict) {
        if (!verdict.valid()) {
            return Result.refused(verdict.errors());
        }
        Changes changes = new Changes(verdict);
        return atFormPaths(hydrator.hydrate(changes.ofNew(root), type), verdict);
    }

    /**
     * Writes to an object what the verdict's caller may write and has changed, as {@link Hydrator#patch} does: a record
     * comes back as a new record, a bean is changed in place, and a refusal changes nothing.
     *
     * @param verdict of a post that was validated {@linkplain Input#withStored with} {@link #stored} of this object
     */
    public Result<T> bind(Verdict verdict, T existing) {
        if (!verdict.valid()) {
            return Result.refused(verdict.errors());
        }
        Changes changes = new Changes(verdict);
        return atFormPaths(hydrator.patch(existing, changes.since(root, stored(existing))), verdict);
    }

    private Result<T> atFormPaths(Result<T> result, Verdict verdict) {
        return result.valid()
                ? result
                : Result.refused(new Refusal(root, verdict, hydrator.locale()).of(result.problems()));
    }
}
