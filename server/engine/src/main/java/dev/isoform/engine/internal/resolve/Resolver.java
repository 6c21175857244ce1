package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.question.Trait;
import dev.isoform.model.Access;
import dev.isoform.model.Element;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import dev.isoform.model.Schema;
import dev.isoform.model.TextElement;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a form through the stages that make it a plan. */
public final class Resolver {
    private final Outline outline;
    private final Environment environment;
    private final Findings findings;
    private final ExpressionBinder binder;

    private Resolver(Outline outline, Environment environment, Findings findings) {
        this.outline = outline;
        this.environment = environment;
        this.findings = findings;
        binder = new ExpressionBinder(
                new KnownOptions(environment.sources()), environment.functions().registry(), findings);
    }

    /** The form's fields and repeats, in the order in which {@link #resolve} wants their access. */
    public static List<Guarded> guarded(Schema schema, Form form) {
        return new Outline(schema, form, new Findings())
                .slots.stream()
                        .map(slot -> new Guarded(slot.pattern(), slot.allRoles()))
                        .toList();
    }

    /** A form's own labels, translated, with an ellipsis for each placeholder. */
    public static Labels labels(Schema schema, Form form, Texts texts) {
        return new Wording(schema, form, texts, null).ofForm(new ResolvedScope(null, null, List.of()));
    }

    /** The plan; null if the form has an error, which is then among the findings. */
    public static @Nullable Resolved resolve(
            Schema schema, Form form, List<Access> access, Environment environment, Findings findings) {
        return new Resolver(new Outline(schema, form, findings), environment, findings).resolve(access);
    }

    private @Nullable Resolved resolve(List<Access> access) {
        grant(access);
        Wording wording = new Wording(
                outline.schema,
                outline.form,
                environment.texts(),
                new Placeholders(binder, findings, outline.form.reference() != null));
        outline.elements.forEach(this::readExpressions);
        outline.slots.forEach(this::readParameters);
        outline.slots.forEach(this::readOptions);
        Tables.check(outline, findings);
        new Constraints(outline, wording, binder, environment.rules(), findings).compile();
        if (outline.form.interpolate() || outline.form.reference() != null) {
            readPlaceholders(wording);
        }
        FormerNames.check(outline, findings);
        Prefills.check(outline, findings);
        binder.sidecars.finish(outline);
        for (ResolvedField slot : outline.slots) {
            Defaults.read(slot, binder.options.of(slot), findings);
            ParameterChecks.check(slot, binder.options, findings);
            ComputedRounding.apply(slot);
        }
        Triggers.attach(outline, binder.options, findings);
        outline.slots.forEach(Defaults::followOptions);
        Cycles.settle(outline, findings);
        if (findings.all().stream().anyMatch(Findings.Finding::error)) {
            return null;
        }
        for (ResolvedField slot : outline.slots) {
            if (slot.compute != null) {
                addReader(slot, slot.compute);
            }
            slot.forcedChanges = Change.forcedOn(slot);
            slot.effects = Change.causedBy(slot);
        }
        return write(wording, new Concealment(outline, wording.placeholders, environment.functions()));
    }

    /** Asks for every text now, so that its expressions go through the same stages as all others. */
    private void readPlaceholders(Wording wording) {
        wording.ofForm(outline.root);
        for (ResolvedElement placed : outline.elements) {
            wording.labels(placed);
            if (placed.element instanceof TextElement text) {
                wording.content(text, placed.shape);
            }
        }
        for (ResolvedField slot : outline.slots) {
            slot.options.stream().flatMap(Offered::lineage).forEach(option -> wording.option(slot, option));
        }
    }

    private static void addReader(ResolvedField reader, Expr compute) {
        Ref.forEach(compute, reference -> {
            Ref.Target target = Ref.of(reference).target();
            if (target instanceof Derived total) {
                addReader(reader, total.expr);
            } else if (target instanceof ResolvedField read && read.compute != null) {
                read.readers.add(reader);
            }
        });
    }

    private Resolved write(Wording wording, Concealment concealment) {
        return new Resolved(
                new PlanWriter(outline, wording, concealment, environment, true).write(),
                new PlanWriter(outline, wording, concealment, environment, false).write(),
                concealment.settlesAnything(),
                outline.elements.stream().anyMatch(placed -> placed.element.type() == Element.Type.CAPTCHA),
                outline.slots.stream().map(slot -> FieldInfo.of(slot, wording)).toList(),
                wording.ofForm(outline.root),
                wording.asked);
    }

    private void grant(List<Access> declared) {
        List<Access> access = outline.grant(declared);
        for (int i = 0; i < access.size(); i++) {
            outline.slots.get(i).access = access.get(i);
        }
        // Unlisted fields come last, so that the browser's copy can leave them out and keep every address.
        for (ResolvedScope shape : outline.shapes) {
            int place = 0;
            for (ResolvedField slot : shape.ordered()) {
                slot.place = place++;
            }
        }
    }

    /** What two limits leave. A hidden input carries its value, so it is no lesser form of a mask. */
    public static Access least(Access one, Access other) {
        Access least = one.compareTo(other) < 0 ? one : other;
        return least.revealsValue() && !(one.revealsValue() && other.revealsValue()) ? Access.NONE : least;
    }

    private void readExpressions(ResolvedElement placed) {
        if (placed.slot != null && placed.slot.otherOf != null) {
            return;
        }
        placed.display.when = binder.read(placed.element.when(), placed.shape, placed.element, "when");
        placed.enabled.when = readEnabled(placed.element.enabledWhen(), placed.shape, placed.element);
        if (placed.element instanceof FieldElement field && placed.slot != null && field.initial() != null) {
            readInitial(field, placed.slot);
        }
        if (placed.element instanceof FieldElement field && field.recomputesAlways() && field.compute() == null) {
            findings.warning(field, "recompute", "\"recompute\" has no effect on a field without \"compute\"");
        }
        if (placed.element instanceof FieldElement field && placed.slot != null && field.compute() != null) {
            if (placed.slot.compute != null) {
                findings.error(field, "compute", "\"" + placed.slot.path() + "\" is computed twice; keep one compute");
            }
            placed.slot.compute = binder.read(field.compute(), placed.shape, field, "compute");
        }
    }

    /** The space stands for the "=", so that a problem is reported at the right column. */
    private @Nullable Expr readEnabled(@Nullable String condition, ResolvedScope shape, Object part) {
        return condition == null ? null : binder.read(" " + condition, shape, part, "enabled");
    }

    private void readInitial(FieldElement field, ResolvedField slot) {
        if (slot.isComputed() || Set.of("password", "file").contains(slot.kind())) {
            String what = slot.isComputed() ? "a computed field" : "a " + slot.kind();
            findings.error(field, "initial", what + " cannot have \"initial\"; remove it");
        } else {
            slot.initialExpr = binder.read(field.initial(), slot.shape, field, "initial");
        }
    }

    private void readOptions(ResolvedField slot) {
        for (Offered offered : slot.options) {
            for (Option option : offered.lineage().toList()) {
                offered.display.require(binder.read(option.when(), slot.shape, option, "when"));
                offered.enabled.require(readEnabled(option.enabledWhen(), slot.shape, option));
            }
            if (offered.option.exclusive() && !slot.isMultiple()) {
                findings.warning(
                        offered.option, "exclusive", "\"exclusive\" has no effect where only one can be chosen");
            }
            if (offered.option.image() != null && !slot.questionType().has(Trait.BOXES)) {
                findings.warning(offered.option, "image", "only a radio or a checkbox shows the picture of an option");
            }
        }
        Population population = slot.object.population();
        if (population != null && population.other() && !slot.isChoice()) {
            findings.error(population, "other", "\"other\" is for a radio, a checkbox or a select");
        }
        if (population != null && population.randomOrder() && population.isRemote()) {
            findings.warning(population, "order", "a remote list keeps the order of its source");
        }
    }

    private void readParameters(ResolvedField slot) {
        Population population = slot.object.population();
        String query = population == null ? null : population.query();
        if (population == null || query == null) {
            return;
        }
        if (!environment.sources().containsKey(query)) {
            String hint = Suggestions.hint(query, environment.sources().keySet());
            findings.error(
                    population,
                    "query",
                    "nothing answers the query \"" + query + "\""
                            + (hint.isEmpty()
                                    ? "; put " + query + ".csv beside the forms, or register an option source"
                                    : hint));
        }
        for (String path : population.parameters()) {
            Ref ref = PathLookup.find(path, slot.shape, slot);
            if (ref == null) {
                String key = "parameters." + population.parameters().indexOf(path);
                findings.error(population, key, PathLookup.unknown(path, slot.shape));
            }
            slot.parameters.put(path, ref == null ? Expr.constant(null) : ref.as(Op.FIELD));
        }
    }
}
