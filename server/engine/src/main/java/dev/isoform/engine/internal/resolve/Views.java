package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.rule.CompiledRules;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Access;
import dev.isoform.model.Element;
import dev.isoform.model.Form;
import dev.isoform.model.TextElement;
import dev.isoform.theme.internal.ElementView;
import dev.isoform.theme.internal.ElementView.Behaviour;
import dev.isoform.theme.internal.TableView;
import dev.isoform.theme.internal.ViewCompiler;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the theme all that decides how each element looks. */
final class Views {
    private final ViewCompiler compiler;
    private final Wording wording;
    private final Concealment concealment;

    Views(Wording wording, Concealment concealment, Environment environment) {
        this.wording = wording;
        this.concealment = concealment;
        compiler = new ViewCompiler(environment.markup(), environment.texts().locale(), this::message);
    }

    private String message(String key, Map<String, Object> parameters) {
        return wording.messages.about(Values.text(parameters.get("label"))).format(key, parameters);
    }

    @Nullable
    List<Object> element(ResolvedElement placed) {
        return compiler.element(describe(placed));
    }

    @Nullable
    List<Object> row(ResolvedElement repeat) {
        return compiler.row(describe(repeat));
    }

    /** Ask for this after the last element. */
    Map<String, Object> tables(Form form, ResolvedScope root) {
        compiler.resumable(form.resume());
        return compiler.tables(wording.ofForm(root), form.show());
    }

    private ElementView describe(ResolvedElement placed) {
        List<Element> containers = new ArrayList<>();
        placed.lineage().skip(1).forEach(container -> containers.add(0, container.element));
        Element element = placed.element instanceof TextElement text
                ? text.withValue(wording.content(text, placed.shape))
                : placed.element;
        ResolvedField slot = placed.slot;
        TableView table = Tables.describe(placed, wording);
        return new ElementView(
                element,
                wording.labels(placed),
                placed.show,
                containers,
                slot == null ? Access.WRITE : slot.access,
                slot == null || slot.row != null ? null : control(slot, table),
                table,
                behaviours(placed));
    }

    private Set<Behaviour> behaviours(ResolvedElement placed) {
        Set<Behaviour> behaviours = EnumSet.noneOf(Behaviour.class);
        ResolvedField slot = placed.slot;
        List<Switch> switches = new ArrayList<>(placed.switches());
        if (slot != null && !slot.isLocked()) {
            slot.options.forEach(option -> switches.addAll(option.switches()));
            if (slot.initialExpr != null) {
                behaviours.addAll(List.of(Behaviour.INITIAL, Behaviour.CONDITIONAL));
            }
            if (concealment.isServerChecked(slot)) {
                behaviours.add(Behaviour.SERVER_CHECKED);
            }
        }
        if (switches.stream().anyMatch(condition -> condition.when != null)) {
            behaviours.add(Behaviour.CONDITIONAL);
        }
        if (!RandomOrder.of(placed).isEmpty()) {
            behaviours.add(Behaviour.SHUFFLED);
        }
        return behaviours;
    }

    /** A masked field's options and limits would narrow down its value, so its control gets none. */
    private ElementView.Control control(ResolvedField slot, @Nullable TableView table) {
        boolean boxes = table != null && table.role() == TableView.Role.CHOICE_ROW;
        CompiledRules rules = slot.rules().compiled;
        return new ElementView.Control(
                slot.name,
                wording.label(slot),
                slot.object
                        .presentation()
                        .withType(!boxes ? slot.presentation() : rules.multiple() ? "checkbox" : "radio"),
                slot.isConcealed() ? null : slot.object.population(),
                slot.isConcealed() ? Map.of() : rules.hints(),
                rules.multiple(),
                rules.confirmed());
    }
}
