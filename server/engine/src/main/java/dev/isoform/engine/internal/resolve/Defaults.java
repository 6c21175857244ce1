package dev.isoform.engine.internal.resolve;

import dev.isoform.definition.internal.options.OptionIndex;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.rule.ValueRules;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.model.FieldElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads each field's default as the field would read a post, so that a state can use it as it is. */
final class Defaults {
    private Defaults() {}

    static void read(ResolvedField slot, @Nullable OptionIndex options, Findings findings) {
        Object part = slot.object;
        Object written = slot.object.defaultValue();
        for (ResolvedElement placed : slot.elements) {
            if (placed.element instanceof FieldElement field && field.defaultValue() != null) {
                part = field;
                written = field.defaultValue();
            }
        }
        Object raw = JavaValues.in(written);
        if (Values.isEmpty(raw)) {
            return;
        }
        ValueRules rules = ValueRules.read(slot.rules().compiled.ownJson());
        Converted converted = rules.convert(raw, Spelling.API);
        if (converted.failure() != null && Values.number(raw) != null) {
            converted = rules.convert(Values.text(raw), Spelling.API);
        }
        String hint = hint(slot, options, raw);
        Object value = slot.isChoice() && !slot.isRemote() ? chosen(slot, converted.value()) : converted.value();
        if (slot.presentation().equals("password")) {
            findings.warning(part, "default", "a password has no default, since it is never sent to a page");
        } else if (converted.failure() != null || (value == null && converted.value() != null)) {
            findings.warning(
                    part,
                    "default",
                    "\"" + slot.path() + "\" cannot hold the default " + Json.write(raw) + ", so it has none" + hint);
        } else {
            slot.initial = value;
            if (slot.isChoice()
                    && options != null
                    && !Values.items(value).stream().allMatch(options::offers)) {
                findings.warning(
                        part,
                        "default",
                        "the default " + Json.write(raw) + " is no option of \"" + slot.path() + "\"" + hint);
            }
        }
    }

    /** Has a default count only while it is on offer, as a value of "initial" does. Call it once triggers are attached. */
    static void followOptions(ResolvedField slot) {
        boolean mayGo = slot.options.stream()
                .filter(offered ->
                        Values.indexOf(Values.items(slot.initial), JavaValues.in(offered.option.value())) >= 0)
                .flatMap(offered -> offered.switches().stream())
                .anyMatch(condition -> condition.when != null || !condition.settings.isEmpty());
        if (mayGo && slot.isChoice() && slot.initialExpr == null && slot.compute == null) {
            slot.initialExpr = Expr.constant(slot.initial);
        }
    }

    private static String hint(ResolvedField slot, @Nullable OptionIndex options, @Nullable Object raw) {
        if (options != null && slot.isChoice()) {
            return Values.items(raw).stream()
                    .filter(item -> !options.offers(item))
                    .map(item -> options.hint(Values.text(item)))
                    .findFirst()
                    .orElse("");
        }
        String fault = raw != null && ValueType.of(slot) == ValueType.DATE ? LiteralValues.dateFault(raw) : null;
        return fault == null ? "" : ": " + fault;
    }

    /** The value as the options spell it; null if it is not among them. */
    private static @Nullable Object chosen(ResolvedField slot, @Nullable Object value) {
        List<Object> chosen = new ArrayList<>();
        for (Object item : Values.items(value)) {
            Optional<Object> option = slot.options.stream()
                    .map(offered -> JavaValues.in(offered.option.value()))
                    .filter(candidate -> Values.same(candidate, item))
                    .findFirst();
            if (option.isEmpty()) {
                return null;
            }
            chosen.add(option.get());
        }
        return chosen.isEmpty() ? null : value instanceof List ? chosen : chosen.get(0);
    }
}
