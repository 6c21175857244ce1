package dev.isoform.engine.internal.resolve;

import dev.isoform.engine.internal.bound.BoundClass;
import dev.isoform.engine.internal.resolve.Placeholders.Origin;
import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.compile.rule.CompiledRules;
import dev.isoform.internal.compile.rule.Rule;
import dev.isoform.internal.compile.rule.RuleCompiler;
import dev.isoform.internal.compile.rule.RuleSpec;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Message;
import dev.isoform.internal.state.Interpolation;
import dev.isoform.internal.value.Characters;
import dev.isoform.model.Access;
import dev.isoform.model.DataObject;
import dev.isoform.model.Labels;
import dev.isoform.theme.internal.PlainText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Gathers all that is asked of each field, has it compiled, and reports what is wrong with it. */
final class Constraints {
    private final Outline outline;
    private final Wording wording;
    private final ExpressionBinder binder;
    private final Map<String, String> registered;
    private final Findings findings;
    private final Map<ResolvedField, RuleSpec> specs = new LinkedHashMap<>();

    Constraints(
            Outline outline,
            Wording wording,
            ExpressionBinder binder,
            Map<String, String> registered,
            Findings findings) {
        this.outline = outline;
        this.wording = wording;
        this.binder = binder;
        this.registered = registered;
        this.findings = findings;
    }

    void compile() {
        outline.slots.forEach(slot -> specs.put(slot, describe(slot)));
        outline.slots.forEach(this::askForDistinctRows);
        for (CheckSites.Site site : CheckSites.find(outline, binder, findings)) {
            ResolvedField slot = site.slot();
            ResolvedField own = slot.object.validation().checks().contains(site.check()) ? slot : null;
            Origin origin = new Origin(slot.shape, own, site.check(), "message");
            spec(slot).check(site.test(), wording.message(site.check().message(), origin));
        }
        specs.forEach(this::compile);
    }

    private RuleSpec spec(ResolvedField slot) {
        return Objects.requireNonNull(specs.get(slot));
    }

    private RuleSpec describe(ResolvedField slot) {
        RuleSpec spec = RuleSpec.of(slot.repeat == null ? slot.presentation() : RuleSpec.REPEAT)
                .error(PlainText.of(wording.labels(slot.first()), Labels.Kind.ERROR))
                .functions(binder.functions)
                .siblings(name -> sibling(slot, name));
        if (slot.repeat != null) {
            return spec.property("minValue", slot.repeat.min() == 0 ? null : slot.repeat.min())
                    .property("maxValue", slot.repeat.max());
        }
        DataObject object = slot.object;
        ResolvedField rows = slot.shape.repeat;
        return spec.store(object.store().type(), object.store().size())
                .properties(object.validation().properties())
                .property("required", slot.otherOf == null ? null : true)
                .rules(object.validation().rules())
                .exclusive(exclusiveOptions(slot))
                .options(slot.isChoice())
                .settings(object.presentation())
                .inParts(slot.elements.stream()
                        .anyMatch(placed -> placed.show.appearance().equals("parts")))
                .exact(slot.isChoice()
                        && (slot.isRemote() || slot.options.stream().anyMatch(Constraints::isPadded)))
                .confirm(object.presentation().confirm())
                .messages(messages(slot))
                .column(rows == null ? null : PathLookup.ANCHOR + rows.path() + ".*." + slot.path())
                .translator(pattern -> wording.text(pattern, object));
    }

    private Map<Object, String> exclusiveOptions(ResolvedField slot) {
        Map<Object, String> labels = new LinkedHashMap<>();
        slot.exclusiveOptions().forEach(option -> labels.put(option.value(), wording.option(slot, option)));
        return labels;
    }

    private static boolean isPadded(Offered offered) {
        return offered.option.value() instanceof String text && !text.equals(Characters.trim(text));
    }

    private Map<String, String> messages(ResolvedField slot) {
        Map<String, String> messages =
                new LinkedHashMap<>(slot.object.validation().messages());
        BoundClass bound = BoundClass.of(outline.form);
        messages.replaceAll((rule, text) -> {
            Origin origin = new Origin(slot.shape, slot, slot.object, "validation.messages." + rule);
            String ofClass = bound == null ? null : bound.message(slot.pattern(), rule, text, wording.texts.locale());
            return ofClass == null
                    ? wording.message(text, origin)
                    : BoundClass.withLabel(wording.message(ofClass, origin), "{label}");
        });
        return messages;
    }

    private RuleSpec.Sibling sibling(ResolvedField reader, String name) {
        Ref ref = PathLookup.find(name, reader.shape, reader);
        return ref != null && ref.target() instanceof ResolvedField slot
                ? new RuleSpec.Sibling(
                        slot.access == Access.NONE ? "…" : labelFor(reader, slot), specs.get(slot), slot.isConcealed())
                : new RuleSpec.Sibling(name, null, false);
    }

    /** The placeholders in the label of a row's field have values only inside that row. */
    private String labelFor(ResolvedField reader, ResolvedField slot) {
        return reader.shape.isWithin(slot.shape)
                ? wording.label(slot)
                : Interpolation.withoutValues(wording.label(slot));
    }

    private void askForDistinctRows(ResolvedField slot) {
        if (slot.repeat == null || slot.row == null) {
            return;
        }
        for (String name : slot.repeat.distinct()) {
            ResolvedField column = PathLookup.slot(name, slot.row);
            if (column != null && column.shape == slot.row && column.row == null) {
                spec(column).property("distinct", true);
            } else {
                String hint = Suggestions.hint(name, slot.row.slots.keySet());
                findings.error(slot.repeat, "distinct", "the rows have no field \"" + name + "\"" + hint);
            }
        }
    }

    private void compile(ResolvedField slot, RuleSpec spec) {
        CompiledRules compiled =
                RuleCompiler.compile(spec.registered(registered.keySet()), wording.messages.about(wording.label(slot)));
        compiled.problems()
                .forEach(problem ->
                        report(problem.error(), slot, problem.property(), problem.offset(), problem.message()));
        for (CompiledRules.Read read : compiled.reads()) {
            if (PathLookup.find(read.path(), slot.shape, slot) == null) {
                // A rule belongs to the schema, and may name a field that only other forms have.
                boolean rule = read.property().equals("rules");
                report(!rule, slot, read.property(), read.offset(), PathLookup.unknown(read.path(), slot.shape));
            }
        }
        for (CompiledRules.Written written : compiled.expressions()) {
            new ExpressionChecks(
                            binder.options,
                            slot.shape,
                            slot,
                            (about, message) -> report(false, slot, written.property(), written.offset(), message))
                    .check(written.expr());
        }
        if (compiled.confirmed() && slot.shape.slots.containsKey(slot.path() + Field.CONFIRMATION)) {
            findings.error(
                    slot.first().element,
                    null,
                    "\"" + slot.path() + "\" brings its own confirmation; take \"" + slot.path() + Field.CONFIRMATION
                            + "\" off the form");
        }
        UnaryOperator<Expr> bind = expr -> binder.bind(expr, slot.shape, slot);
        slot.required.declared = bind.apply(compiled.required());
        slot.rules = new FieldRules(compiled, bind, serverRules(slot, compiled));
        PresentationChecks.check(slot, findings);
        BoundClass bound = BoundClass.of(outline.form);
        if (bound != null) {
            slot.checkedByClass = bound.checkedFields().contains(slot.pattern());
            bound.registeredRules(slot.pattern()).forEach(name -> requireRule(slot, name));
        }
    }

    /** A rule that a class declares must not lapse, as an unknown one in a definition does with a warning. */
    private void requireRule(ResolvedField slot, String name) {
        if (slot.rules().serverRules.stream().noneMatch(call -> call.name().equals(name))) {
            Set<String> known = new TreeSet<>(RuleCompiler.names());
            known.addAll(registered.keySet());
            String hint = Suggestions.hint(name, known);
            String fault = registered.containsKey(name)
                    ? ", and the field has lost it; add rules with withRule, since withRules replaces them"
                    : ", which is unknown" + (hint.isEmpty() ? "; register it with the engine or the hydrator" : hint);
            report(
                    true,
                    slot,
                    "rules",
                    0,
                    "the class has the rule \"" + name + "\" on \"" + slot.pattern() + "\"" + fault);
        }
    }

    private List<FieldInfo.RuleCall> serverRules(ResolvedField slot, CompiledRules compiled) {
        List<FieldInfo.RuleCall> calls = new ArrayList<>();
        for (Rule rule : compiled.unknown()) {
            String message = registered.get(rule.name());
            if (message != null) {
                calls.add(new FieldInfo.RuleCall(rule.name(), rule.parameters(), message(slot, rule.name(), message)));
                continue;
            }
            Set<String> known = new TreeSet<>(RuleCompiler.names());
            known.addAll(registered.keySet());
            String hint = Suggestions.hint(rule.name(), known);
            String advice = hint.isEmpty() ? "; register it with the engine, or remove it" : hint;
            report(
                    false,
                    slot,
                    rule.property(),
                    rule.offset(),
                    "unknown rule \"" + rule.name() + "\" is not checked" + advice);
        }
        return calls;
    }

    private String message(ResolvedField slot, String rule, String fallback) {
        String text = messages(slot).get(rule);
        text = text == null ? PlainText.of(wording.labels(slot.first()), Labels.Kind.ERROR) : text;
        String label = wording.label(slot);
        text = text == null
                ? wording.messages
                        .about(label)
                        .fit(wording.text(fallback, slot.object).replace(":attribute", "{label}"))
                : text.replace(":attribute", "{label}");
        return Message.format(text, Map.of("label", label));
    }

    private void report(boolean error, ResolvedField slot, String property, int offset, String message) {
        boolean own = property.equals("store") || property.equals("presentation");
        findings.add(
                slot.repeat != null
                        ? new Findings.Finding(error, slot.repeat, null, 0, message)
                        : new Findings.Finding(
                                error, slot.object, own ? property : "validation." + property, offset, message));
    }
}
