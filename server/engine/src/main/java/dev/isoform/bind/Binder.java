package dev.isoform.bind;

import dev.isoform.bind.FormPlace.ObjectPlace;
import dev.isoform.bind.FormPlace.SubtypePlace;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Input;
import dev.isoform.engine.Verdict;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.Result;
import dev.isoform.hydrate.internal.binding.BinderAccess;
import dev.isoform.hydrate.internal.binding.FormProperty;
import dev.isoform.hydrate.internal.data.LongForm;
import dev.isoform.hydrate.internal.data.SubtypeData;
import dev.isoform.internal.compile.message.Messages;
import dev.isoform.model.Form;
import dev.isoform.model.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Joins a record or a bean to a form: its own, derived from its types and rules, or any whose fields have its
 * properties' names. A binder is immutable and thread-safe, so make one and keep it.
 */
public final class Binder<T> {
    private final Class<T> type;
    private final Hydrators hydrators;
    private final Layouts layouts;
    private final Layout.Choices choices;

    private Binder(Class<T> type, Hydrators hydrators, Layout.Choices choices) {
        this.type = type;
        this.hydrators = hydrators;
        this.choices = choices;
        Hydrator describing = hydrators.own.withContext(LongForm.WANTED);
        this.layouts = new Layouts(() -> FormProperty.of(describing.describe(type)), choices);
        FormPlace root = layouts.own.root;
        if (!(root instanceof ObjectPlace
                || root instanceof SubtypePlace
                || root.source().isWrapped()
                || root.property().kind() == Property.Kind.OBJECT)) {
            throw new IllegalArgumentException(type.getName() + " is no record and no bean, so it has no form");
        }
    }

    /** A binder whose form is named after the class: {@code PurchaseOrder} gives {@code purchase-order}. */
    public static <T> Binder<T> of(Class<T> type) {
        return of(type, Hydrator.create());
    }

    /** The same, with the names, mappings, strategies, view, groups and validator of a hydrator. */
    public static <T> Binder<T> of(Class<T> type, Hydrator hydrator) {
        Hydrators open = new Hydrators(hydrator);
        String name = open.own.describe(type).label().toLowerCase(Locale.ROOT).replace(' ', '-');
        return new Binder<>(type, open, new Layout.Choices(name, "", List.of(), false, Set.of()));
    }

    /** Renames the form and its main segment. */
    public Binder<T> withName(String name) {
        return with(name, choices.prefix(), choices.leftOut());
    }

    /** Puts a prefix before the segments of nested objects, for when another form's segment has the same name. */
    public Binder<T> withSegmentPrefix(String prefix) {
        return with(choices.name(), prefix, choices.leftOut());
    }

    /**
     * Returns a binder whose form has the paths of release 0.1.0, in which a nested object's fields are under the name of
     * its segment: {@code customer_address.city} and not {@code customer.address.city}.
     */
    public Binder<T> withJoinedPaths() {
        return new Binder<>(type, hydrators, choices.withJoined());
    }

    /**
     * Keeps properties off the form, and never fills or binds them.
     *
     * @param paths such as {@code id}, {@code address.country} or {@code lines.*.cost}
     * @throws IllegalArgumentException if one names no property
     */
    public Binder<T> without(String... paths) {
        return with(
                choices.name(),
                choices.prefix(),
                Stream.concat(choices.leftOut().stream(), Stream.of(paths)).toList());
    }

    /**
     * A segment for the class, one for each nested object and one for the rows of each list of objects or map.
     *
     * @throws IllegalStateException if no input can be derived for a property; see {@link #without}
     */
    public Schema schema() {
        return new Derivation(layouts.own.root, choices).schema();
    }

    /**
     * The writable properties in their order, and a submit button. The form, and every form that is made from it in Java,
     * also has the server check the constraints that the browser cannot.
     *
     * @throws IllegalStateException if no input can be derived for a property; see {@link #without}
     */
    public Form form() {
        return new Derivation(layouts.own.root, choices)
                .form()
                .withAttachment(new ClassCheck(type, hydrators, layouts));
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
        return new ObjectRecord(layouts, object);
    }

    /** What shows an object in its form, through {@code Rendering.withInput}. */
    public Input fill(T object) {
        return Input.of(Map.of()).withStored(stored(object));
    }

    /**
     * A new object from a verdict. Its problems are the verdict's errors or, if there are none, what the class's own
     * checks find, at the form's paths. If the verdict is of a stored record, a constraint counts only if the save changes
     * what it is about, so the object may break one.
     */
    public Result<T> bind(Verdict verdict) {
        if (!verdict.valid()) {
            return Result.refused(verdict.errors());
        }
        ObjectData data = new ObjectData(root(verdict), verdict.record(), verdict.written(), null);
        Predicate<Problem> old = problem ->
                verdict.changesStoredRecord() && !data.origins.readsAny(problem, new HashSet<>(verdict.changed()));
        return atFormPaths(hydrators.saving(verdict.locale(), data, old).hydrate(data.data(), type), data, verdict);
    }

    /**
     * Writes to an object what the verdict's caller may write and has changed: a record comes back as a new record, a
     * bean and its collections are changed in place, and a refusal changes nothing. A problem that the object already
     * has stops the save only if the save changes what the problem is about.
     *
     * @param verdict of a post that was validated {@linkplain Input#withStored with} {@link #stored} of this object
     */
    public Result<T> bind(Verdict verdict, T existing) {
        if (!verdict.valid()) {
            return Result.refused(verdict.errors());
        }
        FormPlace root = root(verdict);
        Map<String, Object> before = Filling.marked(root, existing);
        ObjectData changes = new ObjectData(root, verdict.record(), verdict.written(), before, verdict.isEditOnPage());
        if (changes.isEmpty()) {
            return BinderAccess.get().accepted(existing);
        }
        if (!changes.unchangeable.isEmpty()) {
            return Result.refused(changes.unchangeable.stream()
                    .distinct()
                    .map(path -> unchangeable(path, verdict))
                    .toList());
        }
        Hydrator strict = hydrators.saving(verdict.locale(), changes, problem -> false);
        if (changes.data() instanceof SubtypeData other && !other.merges) {
            return atFormPaths(strict.hydrate(other, type), changes, verdict);
        }
        Result<T> result = strict.patch(existing, changes.data());
        Set<Object> old = result.valid() ? Set.of() : oldProblems(root, existing, before);
        if (!old.isEmpty()) {
            Set<String> changed = new HashSet<>(verdict.changed());
            Origins origins = changes.origins;
            result = hydrators
                    .saving(
                            verdict.locale(),
                            changes,
                            problem -> old.contains(origins.identity(problem)) && !origins.readsAny(problem, changed))
                    .patch(existing, changes.data());
        }
        return atFormPaths(result, changes, verdict);
    }

    private Binder<T> with(String name, String prefix, List<String> leftOut) {
        return new Binder<>(type, hydrators, new Layout.Choices(name, prefix, leftOut, choices.joined(), Set.of()));
    }

    private FormPlace root(Verdict verdict) {
        Layouts.Fitted layout = layouts.fitting(verdict.fields());
        EngineRules.requireIn(verdict.fields(), layout.root, layout.engineRules());
        return layout.root;
    }

    /** The {@linkplain Origins#identity identities} of the problems that an object has as it is. */
    private Set<Object> oldProblems(FormPlace root, T existing, Map<String, Object> before) {
        ObjectData unchanged = new ObjectData(root, before, List.of(), before);
        Set<Object> old = new HashSet<>();
        Predicate<Problem> noted = problem -> {
            old.add(unchanged.origins.identity(problem));
            return true;
        };
        Object nothing = root instanceof SubtypePlace ? new SubtypeData(existing.getClass(), true, Map.of()) : Map.of();
        hydrators.saving(Locale.ENGLISH, unchanged, noted).patch(existing, nothing);
        return old;
    }

    /** Moves the problems to the form's fields, and tells the caller nothing of what they cannot edit. */
    private Result<T> atFormPaths(Result<T> result, ObjectData data, Verdict verdict) {
        List<String> written = verdict.written();
        List<Problem> problems = result.problems().stream()
                .map(problem -> Objects.requireNonNullElseGet(
                        data.origins.onForm(problem, written, verdict.fields()),
                        () -> elsewhere(problem, verdict.locale())))
                .distinct()
                .toList();
        return result.valid() ? result : Result.refused(problems);
    }

    private Problem unchangeable(String path, Verdict verdict) {
        String label = ClassMessages.label(path, verdict.fields()).orElse(path);
        Messages messages = Messages.of(hydrators.in(verdict.locale()).locale());
        return new Problem(path, "unchangeable", messages.format("data.unchangeable", Map.of("label", label)));
    }

    private Problem elsewhere(Problem problem, Locale locale) {
        System.getLogger(Binder.class.getName())
                .log(
                        System.Logger.Level.WARNING,
                        "{0} breaks the rule {1}, and the form {2} does not let the caller fix it",
                        problem.path(),
                        problem.rule(),
                        choices.name());
        return new Problem(
                "", "elsewhere", Messages.of(hydrators.in(locale).locale()).format("data.elsewhere", Map.of()));
    }
}
