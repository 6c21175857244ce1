package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.rule.CompiledRules;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.question.QuestionType;
import dev.isoform.internal.question.Trait;
import dev.isoform.internal.value.Decimal;
import dev.isoform.model.Access;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the JSON that {@link Field} reads. */
final class FieldWriter {
    private final PlanVariant copy;
    private final Wording wording;
    private final Concealment concealment;

    FieldWriter(PlanVariant copy, Wording wording, Concealment concealment) {
        this.copy = copy;
        this.wording = wording;
        this.concealment = concealment;
    }

    Map<String, Object> write(ResolvedField slot) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", slot.name);
        PlanVariant.put(json, "segment", slot.holder.isEmpty() ? null : slot.holder);
        json.put("label", wording.label(slot));
        putNumber(json, "flags", flags(slot));
        boolean known = copy.complete || !slot.isConcealed();
        writeRules(slot, known && (!slot.isLocked() || slot.compute != null), json);
        if (slot.repeat != null) {
            putNumber(json, "min", slot.repeat.min());
            PlanVariant.put(json, "max", JavaValues.in(slot.repeat.max()));
        }
        if (known) {
            writeValue(slot, json);
        }
        return json;
    }

    private void writeRules(ResolvedField slot, boolean validated, Map<String, Object> json) {
        FieldRules rules = slot.rules();
        Map<String, Object> written = rules.toJson(
                reference -> !validated || (!copy.complete && concealment.needsServer(reference)), copy::addressed);
        if (!validated) {
            written.remove("checks");
        }
        putNumber(json, "rules", copy.rules(written));
        if (validated && !rules.compiled.references().isEmpty()) {
            json.put("ownRules", Decimal.of(copy.rules(rules.compiled.ownJson())));
        }
        if (validated) {
            copy.putCondition(json, "required", slot.required.expr(), false);
        }
    }

    private void writeValue(ResolvedField slot, Map<String, Object> json) {
        PlanVariant.putAll(
                json, "options", slot.options.stream().map(this::option).toList());
        PlanVariant.putAll(
                json,
                "options",
                slot.rules().compiled.scale().stream()
                        .map(point -> Map.of("value", point, "label", wording.messages.number(point)))
                        .toList());
        PlanVariant.put(json, "default", slot.initial);
        PlanVariant.put(json, "initial", slot.initialExpr == null ? null : copy.json(slot.initialExpr));
        if (slot.compute != null) {
            // A bare null would read as no compute at all.
            Object compute = copy.json(slot.compute);
            json.put("compute", compute == null ? "" : compute);
            // Both copies name the same readers, so that the page shows what will be stored.
            PlanVariant.putAll(
                    json,
                    "readers",
                    slot.readers.stream()
                            .filter(reader -> slot.isConcealed() || !reader.isConcealed())
                            .map(reader -> Ref.between(slot.shape, reader).address())
                            .toList());
        }
        PlanVariant.putAll(
                json,
                "parameters",
                slot.parameters.values().stream()
                        .map(read -> copy.complete || !concealment.needsServer(read) ? copy.json(read) : null)
                        .toList());
        PlanVariant.putAll(json, "forced", changes(slot.forcedChanges, null));
        PlanVariant.putAll(json, "effects", copy.complete ? List.of() : changes(slot.effects, slot.shape));
    }

    private Map<String, Object> option(Offered offered) {
        Map<String, Object> json = Choices.json(
                offered.slot.typedSidecars.addTo(offered.option),
                offered.group,
                option -> wording.option(offered.slot, option));
        PlanVariant.put(json, "image", copy.complete ? null : offered.option.image());
        PlanVariant.put(json, "exclusive", offered.option.exclusive() ? true : null);
        copy.putCondition(json, "display", offered.display.expr(), true);
        copy.putCondition(json, "enabled", offered.enabled.expr(), true);
        return json;
    }

    /** @param source where their targets are addressed from; null when they stand with their target */
    private List<Map<String, Object>> changes(List<Change> changes, @Nullable ResolvedScope source) {
        List<Map<String, Object>> written = new ArrayList<>();
        for (Change change : changes) {
            Map<String, Object> json = new LinkedHashMap<>();
            PlanVariant.put(json, "when", copy.json(change.when()));
            ResolvedField target = change.target();
            if (target == null) {
                json.put("script", change.script());
            } else if (source != null) {
                json.put("target", Ref.between(source, target).address());
            }
            PlanVariant.put(json, "value", copy.json(change.value()));
            PlanVariant.put(json, "option", change.option());
            written.add(json);
        }
        return written;
    }

    private int flags(ResolvedField slot) {
        CompiledRules rules = slot.rules().compiled;
        QuestionType type = slot.questionType();
        return flag(Field.LOCKED, slot.isLocked())
                | flag(Field.CONCEALED, slot.isConcealed())
                | flag(Field.UNLISTED, slot.access == Access.NONE)
                | flag(Field.SECRET, type.isOfKind("password"))
                | flag(Field.CONFIRMED, rules.confirmed() && !slot.isLocked())
                | flag(Field.CHOICE, slot.isChoice())
                | flag(Field.TICKED, slot.isLoneCheckbox() || (slot.isChoice() && rules.multiple()))
                | flag(Field.REMOTE, slot.isRemote() && !(slot.isConcealed() && !copy.complete))
                | flag(Field.SERVER_CHECKED, concealment.isServerChecked(slot))
                | flag(
                        Field.EXCLUSIVE,
                        rules.multiple()
                                && !slot.isConcealed()
                                && !slot.exclusiveOptions().isEmpty())
                | flag(Field.FILE, rules.kind().equals("file"))
                | flag(Field.REPEAT, slot.row != null)
                | flag(Field.GUARDED_ROWS, copy.complete && guardsRows(slot))
                | flag(Field.RECOMPUTED, slot.compute != null && slot.recomputesAlways())
                | flag(Field.MULTILINE, type.has(Trait.MULTILINE))
                | flag(Field.RANKED, type.has(Trait.RANKS))
                | flag(Field.UNSETTLES, !copy.complete && concealment.isUnsettledBy(slot))
                | flag(Field.ALWAYS_POSTED, !copy.complete && isAlwaysPosted(slot));
    }

    /** A password or a file that does not count never leaves the page. */
    private boolean isAlwaysPosted(ResolvedField slot) {
        boolean read = slot.readAsEntered || concealment.isUnsettledBy(slot);
        return read && !slot.isLocked() && !Set.of("password", "file").contains(slot.kind());
    }

    private static boolean guardsRows(ResolvedField slot) {
        return slot.row != null
                && slot.row.slots.values().stream()
                        .anyMatch(
                                field -> (field.access != Access.WRITE && field.compute == null) || guardsRows(field));
    }

    private static int flag(int flag, boolean set) {
        return set ? flag : 0;
    }

    private static void putNumber(Map<String, Object> json, String key, int number) {
        PlanVariant.put(json, key, number == 0 ? null : Decimal.of(number));
    }
}
