package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.plan.Node;
import dev.isoform.internal.value.Decimal;
import dev.isoform.model.Access;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one copy of a plan: the JSON that {@link Blueprint} reads. */
final class PlanWriter {
    private static final List<String> SHAPE_FAULTS = List.of("array", "object", "row_id", "concealed");

    private final Outline outline;
    private final Wording wording;
    private final Concealment concealment;
    private final Environment environment;
    private final PlanVariant copy;
    private final FieldWriter fields;

    /** Only the caller's copy is drawn. */
    private final @Nullable Views views;

    PlanWriter(Outline outline, Wording wording, Concealment concealment, Environment environment, boolean complete) {
        this.outline = outline;
        this.wording = wording;
        this.concealment = concealment;
        this.environment = environment;
        copy = new PlanVariant(complete);
        fields = new FieldWriter(copy, wording, concealment);
        views = complete ? null : new Views(wording, concealment, environment);
    }

    Map<String, Object> write() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", outline.form.name());
        json.put("locale", environment.texts().locale().toLanguageTag());
        json.put("root", scope(Node.FORM, outline.root, outline.top));
        json.put("rules", copy.rulesTable());
        PlanVariant.putAll(json, "prefill", Prefills.paths(outline));
        json.put("spelling", wording.messages.spelling());
        Map<String, Object> messages = new LinkedHashMap<>();
        SHAPE_FAULTS.forEach(fault -> messages.put(fault, wording.messages.format("shape." + fault, Map.of())));
        json.put("messages", messages);
        PlanVariant.put(json, "view", views == null ? null : views.tables(outline.form, outline.root));
        if (wording.placeholders != null) {
            PlanVariant.put(json, "placeholders", wording.placeholders.table(json, copy, wording.messages));
        }
        Map<String, @Nullable Object> modules = new LinkedHashMap<>();
        copy.calls.forEach(
                function -> modules.put(function, environment.functions().moduleOf(function)));
        PlanVariant.put(json, "functions", copy.complete || modules.isEmpty() ? null : modules);
        PlanVariant.put(json, "complete", copy.complete ? true : null);
        PlanVariant.put(
                json, "zone", copy.readsToday ? environment.zone().normalized().getId() : null);
        return json;
    }

    private Map<String, Object> scope(String kind, ResolvedScope shape, List<ResolvedElement> children) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", kind);
        PlanVariant.putAll(
                json,
                "fields",
                shape.ordered().stream()
                        .filter(slot -> copy.complete || slot.access != Access.NONE)
                        .map(fields::write)
                        .toList());
        PlanVariant.putAll(
                json,
                "signals",
                shape.signals.stream()
                        .map(signal ->
                                copy.complete || !concealment.needsServer(signal.expr) ? copy.json(signal.expr) : null)
                        .toList());
        PlanVariant.putAll(json, "children", nodes(children));
        return json;
    }

    private List<Map<String, Object>> nodes(List<ResolvedElement> elements) {
        return elements.stream()
                .filter(placed -> copy.complete || placed.isListed())
                .map(this::node)
                .toList();
    }

    private Map<String, Object> node(ResolvedElement placed) {
        Map<String, Object> json = new LinkedHashMap<>();
        String kind = placed.element.type().key();
        PlanVariant.put(json, "kind", kind.equals(Node.FIELD) ? null : kind);
        PlanVariant.put(json, "view", views == null ? null : views.element(placed));
        copy.putCondition(json, "display", placed.display.expr(), true);
        copy.putCondition(json, "enabled", placed.enabled.expr(), true);
        copy.putCondition(json, "readonly", placed.readonly.expr(), false);
        PlanVariant.putAll(json, "lots", views == null ? List.of() : RandomOrder.of(placed));
        ResolvedField slot = placed.slot;
        PlanVariant.put(json, "field", slot == null ? null : Decimal.of(slot.place));
        if (slot != null && slot.row != null) {
            Map<String, Object> row = scope(Node.ROW, slot.row, placed.children);
            PlanVariant.put(row, "view", views == null ? null : views.row(placed));
            json.put("children", List.of(row));
        } else {
            PlanVariant.putAll(json, "children", nodes(placed.children));
        }
        return json;
    }
}
