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
final class Placed implements Vertex {
    final Element element;
    final @Nullable Placed parent;
    final Shape shape;
    final Show show;

    /** Its place among all elements, from the top of the form. */
    final int position;

    /** For a field or a repeat, its value. */
    final @Nullable Slot slot;

    final List<Placed> children = new ArrayList<>();
    final Switch display;
    final Switch enabled;
    final Switch readonly;

    Placed(Element element, @Nullable Placed parent, Shape shape, Show show, int position, @Nullable Slot slot) {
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
    Placed(Placed choice, Element element, int position, Slot slot) {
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
    Stream<Placed> lineage() {
        return Stream.concat(Stream.of(this), parent == null ? Stream.empty() : parent.lineage());
    }

    /** It and all that it holds. */
    Stream<Placed> family() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Placed::family));
    }

    /** Whether the role may know of it. A container goes when all that it held has gone, and its heading with it. */
    boolean isListed() {
        if (slot != null) {
            return slot.access != Access.NONE;
        }
        return children.isEmpty() || children.stream().anyMatch(Placed::isListed);
    }
}
