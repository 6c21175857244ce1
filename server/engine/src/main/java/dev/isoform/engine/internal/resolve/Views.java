package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.rule.CompiledRules;
import dev.isoform.model.Access;
import dev.isoform.model.Element;
import dev.isoform.model.Form;
import dev.isoform.model.TextElement;
import dev.isoform.theme.internal.ElementView;
import dev.isoform.theme.internal.ViewCompiler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the theme all that decides how each element looks. */
final class Views {
    private final ViewCompiler compiler;
    private final Wording wording;

    Views(Wording wording, Environment environment) {
        this.wording = wording;
        compiler = new ViewCompiler(environment.markup(), environment.texts().locale(), wording.messages::format);
    }

    @Nullable
    List<Object> element(Placed placed) {
        return compiler.element(describe(placed));
    }

    @Nullable
    List<Object> row(Placed repeat) {
        return compiler.row(describe(repeat));
    }

    /** Ask for this after the last element. */
    Map<String, Object> tables(Form form, Shape root) {
        return compiler.tables(wording.ofForm(root), form.show());
    }

    private ElementView describe(Placed placed) {
        List<Element> containers = new ArrayList<>();
        placed.lineage().skip(1).forEach(container -> containers.add(0, container.element));
        Element element = placed.element instanceof TextElement text
                ? text.withValue(wording.content(text, placed.shape))
                : placed.element;
        Slot slot = placed.slot;
        return new ElementView(
                element,
                wording.labels(placed),
                placed.show,
                containers,
                slot == null ? Access.WRITE : slot.access,
                slot == null || slot.row != null ? null : control(slot));
    }

    /** A masked field's options and limits would narrow down its value, so its control gets none. */
    private ElementView.Control control(Slot slot) {
        CompiledRules rules = slot.rules().compiled;
        return new ElementView.Control(
                slot.name,
                wording.label(slot),
                slot.object.presentation().withType(slot.presentation()),
                slot.isConcealed() ? null : slot.object.population(),
                slot.isConcealed() ? Map.of() : rules.hints(),
                rules.multiple(),
                rules.confirmed());
    }
}
