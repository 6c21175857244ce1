package dev.isoform.model;

import dev.isoform.annotation.Beta;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Elements laid out over a schema's objects.
 *
 * <p>The transforms find an element, at any depth, by a reference: its name, {@code #id}, or a field's object (with or
 * without its segment; in a repeat also {@code lines.price}). A reference must match exactly one element.
 */
public final class Form extends Part<Form> {
    private final @Nullable Object attachment;

    private Form(Map<String, Object> properties, @Nullable Object attachment) {
        super(properties);
        this.attachment = attachment;
    }

    public static Form of(String name, Element... elements) {
        return new Form(Map.of(), null).withName(name).withElements(List.of(elements));
    }

    @Override
    Form copy(Map<String, Object> changed) {
        return new Form(changed, attachment);
    }

    /** What a binder keeps with the form that it has derived; else null. It is never written, and equality ignores it. */
    @Beta
    public @Nullable Object attachment() {
        return attachment;
    }

    /** Returns this form with an attachment, which stays through every other change. */
    @Beta
    public Form withAttachment(@Nullable Object value) {
        return new Form(held(), value);
    }

    /** The name in its routes. */
    public String name() {
        return get("name", "");
    }

    public Form withName(String name) {
        if (name.equals(".") || name.equals("..")) {
            throw new IllegalArgumentException(
                    "a form's name must be usable in an address, and \"" + name + "\" is not");
        }
        return set("name", Words.without("/\\?#%", "a form's name", name));
    }

    /** The segment of each object that is named without one; its fields stand at the top of the data. */
    public @Nullable String useSegment() {
        return string("useSegment");
    }

    public Form withUseSegment(@Nullable String segment) {
        return set("useSegment", segment == null ? null : Words.name("a segment's name", segment));
    }

    /** The title (heading), the introduction (help) and the text after a successful submit (accept). */
    public Labels labels() {
        return get("labels", Labels.empty());
    }

    public Form withLabels(Labels labels) {
        return set("labels", labels);
    }

    /** The settings that its elements inherit. */
    public Show show() {
        return get("show", Show.empty());
    }

    public Form withShow(Show show) {
        return set("show", show);
    }

    public Form withShow(String compact) {
        return withShow(Show.parse(compact));
    }

    public Permissions access() {
        return get("access", Permissions.defaults());
    }

    public Form withAccess(Permissions access) {
        return set("access", access);
    }

    /** Whether the browser keeps a half-filled form, all but passwords and files, so that a reload does not lose it. */
    public boolean draft() {
        return get("draft", false);
    }

    public Form withDraft(boolean draft) {
        return set("draft", draft, false);
    }

    /** Whether <code>{{ expression }}</code> in its labels, messages and texts is replaced by the expression's value. */
    public boolean interpolate() {
        return get("interpolate", false);
    }

    public Form withInterpolate(boolean interpolate) {
        return set("interpolate", interpolate, false);
    }

    /** Whether people can save their answers on the server, and go on later. */
    @Beta
    public boolean resume() {
        return get("resume", false);
    }

    @Beta
    public Form withResume(boolean resume) {
        return set("resume", resume, false);
    }

    /** How each new record gets a reference: {@code random}, or a pattern such as {@code PO-#####}; null for none. */
    @Beta
    public @Nullable String reference() {
        return string("reference");
    }

    @Beta
    public Form withReference(@Nullable String reference) {
        return set("reference", reference == null ? null : checkReference(reference));
    }

    /** Returns its argument if that can be a form's {@link #reference()}, and else throws an {@link IllegalArgumentException}. */
    @Beta
    public static String checkReference(String reference) {
        boolean numbered = reference.length() <= 40 && reference.matches("[\\p{L}\\p{N} ./_-]*#+[\\p{L}\\p{N} ./_-]*");
        if (!numbered && !reference.equals("random")) {
            throw new IllegalArgumentException(
                    "a reference is random, or a pattern in quotes such as \"PO-#####\": one run"
                            + " of # among letters, digits, spaces and . / _ -, with 40 characters at most; this is \""
                            + reference + "\"");
        }
        return reference;
    }

    /** What must hold across its fields. */
    public List<Check> checks() {
        return get("checks", List.of());
    }

    public Form withChecks(List<Check> checks) {
        return setList("checks", checks);
    }

    public List<Element> elements() {
        return get("elements", List.of());
    }

    public Form withElements(List<? extends Element> elements) {
        return setList("elements", elements);
    }

    /** The element that a reference names. */
    public Element element(String reference) {
        return ElementPlace.find(this, reference).element();
    }

    /** Adds an element at the end of the form. */
    public Form add(Element element) {
        return withElements(Words.plus(elements(), element));
    }

    /** Adds an element at the end of a container. */
    public Form addInto(String container, Element element) {
        return replace(container, old -> old.withElements(Words.plus(old.elements(), element)));
    }

    public Form addBefore(String reference, Element element) {
        return splice(reference, old -> List.of(element, old));
    }

    public Form addAfter(String reference, Element element) {
        return splice(reference, old -> List.of(old, element));
    }

    public Form remove(String reference) {
        return splice(reference, old -> List.of());
    }

    public Form replace(String reference, Element element) {
        return replace(reference, old -> element);
    }

    /** Replaces an element with what the function makes of it. */
    public Form replace(String reference, UnaryOperator<Element> change) {
        return splice(reference, old -> List.of(change.apply(old)));
    }

    /** Replaces a field with what the function makes of it. */
    public Form replaceField(String reference, UnaryOperator<FieldElement> change) {
        if (!(element(reference) instanceof FieldElement field)) {
            throw new IllegalArgumentException("\"" + reference + "\" is not a field");
        }
        return replace(reference, change.apply(field));
    }

    public Form moveBefore(String reference, String other) {
        return taken(reference, other).addBefore(other, element(reference));
    }

    public Form moveAfter(String reference, String other) {
        return taken(reference, other).addAfter(other, element(reference));
    }

    /** Moves an element to the end of a container. */
    public Form moveInto(String reference, String container) {
        return taken(reference, container).addInto(container, element(reference));
    }

    private Form taken(String reference, String destination) {
        if (ElementPlace.find(this, destination).isWithin(ElementPlace.find(this, reference))) {
            throw new IllegalArgumentException(
                    "\"" + reference + "\" cannot move to \"" + destination + "\", which would move with it");
        }
        return remove(reference);
    }

    private Form splice(String reference, Function<Element, List<Element>> change) {
        ElementPlace place = ElementPlace.find(this, reference);
        return withElements(place.spliced(elements(), change.apply(place.element())));
    }
}
