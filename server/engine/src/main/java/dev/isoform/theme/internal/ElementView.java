package dev.isoform.theme.internal;

import dev.isoform.model.Access;
import dev.isoform.model.Element;
import dev.isoform.model.Labels;
import dev.isoform.model.Population;
import dev.isoform.model.Presentation;
import dev.isoform.model.Show;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that decides how one element looks.
 *
 * @param element the element; a static or html one with its value already translated
 * @param labels merged and translated, those of the confirmation too
 * @param show its own settings over those that it inherits
 * @param containers what it stands in, outermost first
 * @param access the caller's access to a field or a repeat; {@code WRITE} for other elements
 * @param control what a field's object adds; null for other elements
 * @param table what it is in a grid or a table; null outside of them
 * @param behaviours what it does that its markup must provide for
 */
public record ElementView(
        Element element,
        Labels labels,
        Show show,
        List<Element> containers,
        Access access,
        @Nullable Control control,
        @Nullable TableView table,
        Set<Behaviour> behaviours) {
    /** Something that an element does as the form is filled in. */
    public enum Behaviour {
        /** It, or one of its options, depends on answers. */
        CONDITIONAL,
        /** Its options or its children come in a random order. */
        SHUFFLED,
        /** Its value follows an expression until it is edited. */
        INITIAL,
        /** It has a rule that only the server can run. */
        SERVER_CHECKED
    }

    /**
     * What a field's object adds.
     *
     * @param name the object's name, from which {@code autocomplete} is guessed
     * @param label what messages call the field, which names the control when it has no heading
     * @param population as the definition has it; its options' labels come from the plan's field
     * @param hints the values of min, max, step, accept, capture and inputmode, as far as the rules give them
     * @param multiple whether the value is a list
     * @param confirm whether the value is entered twice, by the presentation or by a rule
     */
    public record Control(
            String name,
            String label,
            Presentation presentation,
            @Nullable Population population,
            Map<String, ?> hints,
            boolean multiple,
            boolean confirm) {}

    boolean isIn(Element.Type type) {
        return containers.stream().anyMatch(container -> container.type() == type);
    }
}
