package dev.isoform.engine.internal.resolve;

import dev.isoform.model.Access;
import dev.isoform.model.Element;
import dev.isoform.model.Show;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element in its place on the form. */
final class ResolvedElement implements Vertex {
    final Element element;
    final @Nullable ResolvedElement parent;
    final ResolvedScope shape;
    final Show show;

    /** Its place among all elements, from the top of the form. */
    final int position;

    /** For a field or a repeat, its value. */
    final @Nullable ResolvedField slot;

    final List<ResolvedElement> children = new ArrayList<>();
    final Switch display;
    final Switch enabled;
    final Switch readonly;

    ResolvedElement(
            Element element,
            @Nullable ResolvedElement parent,
            ResolvedScope shape,
            Show show,
            int position,
            @Nullable ResolvedField slot) {
        this.element = element;
        this.parent = parent;
        this.shape = shape;
        this.show = show;
        this.position = position;
        this.slot = slot;
        display = new Switch(shape, element.display());
        enabled = new Switch(shape, element.enabled());
        readonly = new Switch(shape, element.readonly());
    }

    /** The text of a field's {@code other} option, which is disabled and readonly whenever the field is. */
    ResolvedElement(ResolvedElement choice, Element element, int position, ResolvedField slot) {
        this.element = element;
        this.position = position;
        this.slot = slot;
        parent = choice.parent;
        shape = choice.shape;
        show = choice.show;
        display = new Switch(shape, true);
        display.when = OtherAnswer.isChosenIn(Objects.requireNonNull(choice.slot));
        enabled = choice.enabled;
        readonly = choice.readonly;
    }

    List<Switch> switches() {
        return List.of(display, enabled, readonly);
    }

    /** It and its containers, innermost first. */
    Stream<ResolvedElement> lineage() {
        return Stream.concat(Stream.of(this), parent == null ? Stream.empty() : parent.lineage());
    }

    /** It and all that it holds. */
    Stream<ResolvedElement> family() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(ResolvedElement::family));
    }

    /** Whether the role may know of it. A container goes when all that it held has gone, and its heading with it. */
    boolean isListed() {
        if (slot != null) {
            return slot.access != Access.NONE;
        }
        return children.isEmpty() || children.stream().anyMatch(ResolvedElement::isListed);
    }
}
