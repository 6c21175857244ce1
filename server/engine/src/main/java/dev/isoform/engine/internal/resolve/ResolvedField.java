package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.rule.RuleCompiler;
import dev.isoform.internal.compile.rule.RuleSpec;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.plan.Node;
import dev.isoform.internal.question.QuestionType;
import dev.isoform.internal.question.QuestionTypes;
import dev.isoform.internal.question.Trait;
import dev.isoform.model.Access;
import dev.isoform.model.DataObject;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import dev.isoform.model.RepeatElement;
import dev.isoform.model.Roles;
import dev.isoform.model.Segment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One value of a form or row, a field or a repeat, and all that the stages of resolving learn about it. */
final class ResolvedField implements Vertex, Ref.Target {

    /** Whether its value breaks a rule. Two fields may check each other, so this is a vertex of its own. */
    record Validity(ResolvedField slot) implements Vertex {
        Stream<Expr> inputs() {
            return Stream.concat(slot.required.inputs(), slot.rules().reads().stream());
        }
    }

    record Script(TriggerCondition firing, String function) {}

    final ResolvedScope shape;

    /** The path of the object that it stands in, or empty. */
    final String holder;

    final ObjectFinder.Holder way;

    final String name;
    final Segment segment;

    /** A repeat stands for itself with an object that has only its names. */
    final DataObject object;

    final @Nullable RepeatElement repeat;
    final @Nullable ResolvedScope row;
    final Validity validity = new Validity(this);
    final List<ResolvedElement> elements = new ArrayList<>();
    final List<Offered> options = new ArrayList<>();
    final Switch required;

    /** Its own triggers, and what they do once. */
    final List<TriggerCondition> firings = new ArrayList<>();

    final List<Assignment> assigns = new ArrayList<>();
    final List<Script> scripts = new ArrayList<>();

    /** What triggers do to its value. */
    final List<Assignment> assigned = new ArrayList<>();

    /** What its remote list depends on, by the author's names. */
    final Map<String, Expr> parameters = new LinkedHashMap<>();

    final TypedSidecars typedSidecars = new TypedSidecars();

    Access access = Access.WRITE;

    @Nullable
    Expr compute;

    /** The computed fields that read it, if it is computed too. */
    final Set<ResolvedField> readers = new LinkedHashSet<>();

    @Nullable
    FieldRules rules;

    /** Whether the class of a derived form has constraints on it that only the server runs. */
    boolean checkedByClass;

    /** Its default, as a value. */
    @Nullable
    Object initial;

    /** What gives its value in a new record or row until somebody edits it. */
    @Nullable
    Expr initialExpr;

    /** For the text of an {@code other} option, the field that has the option. */
    @Nullable
    ResolvedField otherOf;

    /** The actions on it and by it, ready for the plan. */
    List<Change> forcedChanges = List.of();

    List<Change> effects = List.of();

    /** Whether a trigger in a cycle reads what was entered into it, or into its rows. */
    boolean readAsEntered;

    /** Its place in the order in which triggers apply. */
    int rank;

    /** Its place among the fields of its shape in the plan. */
    int place;

    ResolvedField(ResolvedScope shape, ObjectFinder.Holder holder, DataObject object) {
        this(shape, holder, holder.segment(), object, null);
        Population population = object.population();
        for (Option option : population == null ? List.<Option>of() : population.options()) {
            if (option.isGroup()) {
                option.options().forEach(member -> options.add(new Offered(this, member, option)));
            } else {
                options.add(new Offered(this, option, null));
            }
        }
        if (population != null && !population.isRemote() && OtherAnswer.addsOption(population)) {
            // After the options that can go with it, and before "None of these".
            int place = options.size();
            while (place > 0 && options.get(place - 1).option.exclusive() && options.get(place - 1).group == null) {
                place--;
            }
            options.add(place, new Offered(this, OtherAnswer.OPTION, null));
        }
    }

    ResolvedField(ResolvedScope shape, ObjectFinder.Holder holder, Segment segment, RepeatElement repeat) {
        this(
                shape,
                holder,
                segment,
                DataObject.of(repeat.name().substring(repeat.name().lastIndexOf('.') + 1))
                        .withFormerly(repeat.formerly()),
                repeat);
    }

    private ResolvedField(
            ResolvedScope shape,
            ObjectFinder.Holder holder,
            Segment segment,
            DataObject object,
            @Nullable RepeatElement repeat) {
        this.shape = shape;
        this.holder = holder.path();
        way = holder;
        this.segment = segment;
        this.object = object;
        this.repeat = repeat;
        name = object.name();
        required = new Switch(shape, false);
        row = repeat == null ? null : new ResolvedScope(this, segment.name(), repeat.checks());
    }

    @Override
    public ResolvedScope shape() {
        return shape;
    }

    @Override
    public int place() {
        return place;
    }

    /** Its path from its form or row. */
    String path() {
        return holder.isEmpty() ? name : holder + "." + name;
    }

    /** Its path from the form, with {@code *} for any row. */
    String pattern() {
        return shape.repeat == null ? path() : shape.repeat.pattern() + ".*." + path();
    }

    ResolvedElement first() {
        return elements.get(0);
    }

    FieldRules rules() {
        return Objects.requireNonNull(rules);
    }

    Roles roles() {
        if (otherOf != null && object.roles().isEmpty()) {
            return otherOf.roles();
        }
        return repeat == null ? segment.rolesOf(object) : repeat.roles();
    }

    /** Its own roles and those of each object that it is inside. A caller gets the least that any of them gives. */
    List<Roles> allRoles() {
        Stream<Roles> around =
                otherOf == null ? way.outer().stream().map(ObjectFinder.Found::roles) : otherOf.allRoles().stream();
        return Stream.concat(around, Stream.of(roles()))
                .filter(roles -> !roles.isEmpty())
                .toList();
    }

    /** Its path from its form or row, and then those that it or the objects around it had before. */
    List<String> paths() {
        int named = way.steps().size() - way.outer().size();
        List<String> paths = List.of(String.join(".", way.steps().subList(0, named)));
        for (DataObject step : Stream.concat(way.outer().stream().map(ObjectFinder.Found::object), Stream.of(object))
                .toList()) {
            paths = paths.stream()
                    .flatMap(start -> Stream.concat(Stream.of(step.name()), step.formerly().stream())
                            .map(name -> start.isEmpty() ? name : start + "." + name))
                    .toList();
        }
        return paths;
    }

    /** An object that has options and names no control is a choice among them. */
    String presentation() {
        return object.population() != null && !object.presentation().hasType()
                ? "select"
                : object.presentation().type();
    }

    QuestionType questionType() {
        return QuestionTypes.get(presentation());
    }

    /** What its value is, as {@code Rules.kind()} names it. This is known before its rules are compiled. */
    String kind() {
        return rules == null ? RuleCompiler.kind(ownRules()) : rules.compiled.kind();
    }

    boolean isMultiple() {
        return rules == null ? RuleCompiler.isMultiple(ownRules()) : rules.compiled.multiple();
    }

    private RuleSpec ownRules() {
        return RuleSpec.of(repeat == null ? presentation() : RuleSpec.REPEAT, object)
                .options(isChoice());
    }

    /** Its presentation, or "repeat". */
    String type() {
        return row == null ? presentation() : Node.REPEAT;
    }

    boolean isComputed() {
        return elements.stream()
                .anyMatch(placed -> placed.element instanceof FieldElement field && field.compute() != null);
    }

    boolean recomputesAlways() {
        return elements.stream()
                .anyMatch(placed -> placed.element instanceof FieldElement field && field.recomputesAlways());
    }

    boolean isRemote() {
        Population population = object.population();
        return population != null && population.isRemote();
    }

    boolean offersOther() {
        Population population = object.population();
        return population != null && population.other();
    }

    List<Option> exclusiveOptions() {
        return options.stream()
                .map(offered -> offered.option)
                .filter(Option::exclusive)
                .toList();
    }

    boolean isLoneCheckbox() {
        return presentation().equals("checkbox") && options.isEmpty() && !isRemote();
    }

    /** Whether its value must be among its options. On other controls they are suggestions. */
    boolean isChoice() {
        return questionType().has(Trait.CHOICE) && !isLoneCheckbox();
    }

    /** Whether it is drawn as a button, and so has no value. */
    boolean isButton() {
        return questionType().has(Trait.BUTTON);
    }

    boolean isLocked() {
        return access != Access.WRITE || isButton();
    }

    /** A masked repeat shows how many rows it has, and masks each of their fields. */
    boolean isConcealed() {
        return row == null ? !access.revealsValue() : access == Access.NONE;
    }

    /** The assignments that decide its value, which they do only while nobody can edit it. */
    List<Assignment> forced() {
        boolean fixable = isLocked()
                || elements.stream()
                        .flatMap(ResolvedElement::lineage)
                        .anyMatch(placed -> placed.element.readonly() || !placed.readonly.settings.isEmpty());
        return fixable && compute == null ? assigned : List.of();
    }

    /** What its result reads, besides its elements. */
    Stream<Expr> inputs() {
        return Stream.of(
                        Stream.ofNullable(compute),
                        Stream.ofNullable(initialExpr),
                        Stream.of(rules().excluded),
                        parameters.values().stream(),
                        forced().stream().map(assignment -> assignment.firing().seenFrom(shape)),
                        options.stream()
                                .flatMap(option -> option.switches().stream())
                                .flatMap(Switch::inputs))
                .flatMap(Function.identity())
                .filter(expr -> expr.op() != Op.CONSTANT);
    }
}
