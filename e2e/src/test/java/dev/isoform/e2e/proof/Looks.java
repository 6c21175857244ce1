package dev.isoform.e2e.proof;

import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.Page;
import dev.isoform.internal.view.ViewNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Says as text how elements stand, so that two states can be compared. */
final class Looks {
    private Looks() {}

    /** Every element of a state, in the order of the form. */
    static List<ElementState> elements(State state) {
        List<ElementState> elements = new ArrayList<>();
        collect(state.root.element, elements);
        return elements;
    }

    private static void collect(ElementState element, List<ElementState> into) {
        into.add(element);
        element.children().forEach(child -> collect(child, into));
    }

    /** All that the state knows of one element. */
    static String of(ElementState element) {
        String own = element.node.kind + " displayed=" + element.displayed() + " shown=" + element.shown()
                + " enabled=" + element.enabled() + " readonly=" + element.readonly()
                + " children=" + element.children().size();
        FieldState field = element.field;
        if (field == null) {
            return own;
        }
        List<String> options = field.options().stream()
                .map(option -> option.displayed(field.scope) + "/" + option.enabled(field.scope))
                .toList();
        List<String> errors = Stream.concat(field.violations().stream(), Stream.ofNullable(field.mismatch()))
                .map(violation -> violation.rule() + ": " + violation.message())
                .toList();
        return field.path() + " " + own + " mode=" + field.mode() + " value=" + Json.write(field.value()) + " required="
                + field.required() + " options=" + options + " errors=" + errors + " kept=" + field.isKept()
                + " note=" + field.note() + " discarded=" + field.isDiscarded();
    }

    /** The markup of one element, with the ids of the elements inside it. */
    static String markup(Page page, ElementState element) {
        StringBuilder markup = new StringBuilder();
        write(page.render(element), markup);
        element.children().forEach(child -> markup.append(' ').append(child.id()));
        return markup.toString();
    }

    private static void write(ViewNode node, StringBuilder out) {
        out.append('<').append(node.tag);
        for (int i = 0; i < node.names.length; i++) {
            if (node.values[i] != null) {
                out.append(' ').append(node.names[i]).append('=').append(node.values[i]);
            }
        }
        out.append('>').append(Values.text(node.text));
        for (ViewNode child = node.first; child != null; child = child.next) {
            write(child, out);
        }
        out.append("</>");
    }
}
