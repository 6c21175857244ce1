package dev.isoform.hydrate.internal.step;

import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.context.Binding;
import dev.isoform.hydrate.internal.context.BoundProperty;
import dev.isoform.hydrate.internal.context.EnclosingObject;
import dev.isoform.hydrate.internal.context.ProblemMessages;
import dev.isoform.hydrate.internal.context.ValueScope;
import dev.isoform.hydrate.internal.data.DataKeys;
import dev.isoform.hydrate.internal.data.Optionals;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.compile.rule.StandaloneRules;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs neighbouring rules of forms on one value. */
public final class FormRuleStep implements Step.Rule {
    public static final String CONFIRMATION = "_confirmation";

    /** The rules that change what the others on a value mean, also from another annotation. */
    private static final Set<String> SHAPING = Set.of("numeric", "integer", "decimal", "date_format", "sometimes");

    private static final Map<Property.Kind, String> KINDS = Map.of(
            Property.Kind.INTEGER, "number",
            Property.Kind.DECIMAL, "number",
            Property.Kind.BOOLEAN, "boolean",
            Property.Kind.DATE, "date",
            Property.Kind.TIME, "time",
            Property.Kind.DATE_TIME, "datetime-local",
            Property.Kind.MONTH, "month",
            Property.Kind.CHOICE, "any",
            Property.Kind.LIST, "list",
            Property.Kind.MAP, "list");

    private final @Nullable Binding binding;
    private final StandaloneRules rules;

    /** Where no type says what the value is: the rules for what it turns out to be, unless that is text. */
    private final Map<Property.Kind, StandaloneRules> byKind = new EnumMap<>(Property.Kind.class);

    /** The shaping rules of other steps, which report for themselves. */
    private final List<String> borrowed;

    private final boolean comparesItems;
    private final boolean confirmed;

    /**
     * @param all these rules, and the others that stand between the same two strategies
     * @param binding what has converted the value, or null while it is still data
     */
    FormRuleStep(
            List<String> words, List<String> all, @Nullable Binding binding, HydratorSettings settings, String where) {
        List<String> shaping = all.stream()
                .filter(word -> SHAPING.contains(StepRegistry.name(word)) && !words.contains(word))
                .toList();
        List<String> texts = Stream.concat(words.stream(), shaping.stream()).toList();
        Function<Property.Kind, StandaloneRules> compile = kind -> StandaloneRules.compile(
                texts, KINDS.getOrDefault(kind, "text"), settings.wording().messages, ProblemMessages::label);
        Property.Kind kind = binding == null ? Property.Kind.ANY : binding.kind();
        this.binding = binding;
        this.borrowed = shaping.stream().map(StepRegistry::name).toList();
        this.comparesItems = words.stream().map(StepRegistry::name).anyMatch("distinct"::equals);
        try {
            this.rules = compile.apply(kind);
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException(where + ": " + e.getMessage(), e);
        }
        this.confirmed = rules.confirmed();
        if (kind == Property.Kind.ANY || kind == Property.Kind.OTHER) {
            for (Property.Kind other : List.of(Property.Kind.DECIMAL, Property.Kind.BOOLEAN, Property.Kind.LIST)) {
                try {
                    byKind.put(other, compile.apply(other));
                } catch (IllegalArgumentException e) {
                    byKind.put(other, rules);
                }
            }
        }
    }

    /** The other properties that the rules name. */
    public List<String> reads() {
        return rules.reads();
    }

    @Override
    public boolean test(@Nullable Object value, ValueScope scope) {
        SiblingContext siblings = new SiblingContext(scope);
        if (rules.excluded(siblings)) {
            return false;
        }
        Object seen = value == null ? null : seen(value);
        StandaloneRules fitting = byKind.isEmpty() ? rules : byKind.getOrDefault(kindOf(seen), rules);
        List<Violation> violations = fitting.check(seen, siblings, scope.label);
        for (int i = 0; i < violations.size(); i++) {
            report(violations.get(i), siblings, scope);
        }
        if (confirmed && scope.frame != null && scope.given && !Values.isEmpty(seen)) {
            confirm(value, scope.frame, scope);
        }
        return true;
    }

    private @Nullable Object seen(Object value) {
        if (binding == null) {
            return JavaValues.in(value);
        }
        Binding content = comparesItems ? binding.content() : null;
        Object held = content != null && content.kind() == Property.Kind.OBJECT ? Optionals.unwrap(value) : null;
        List<?> objects = held == null ? null : DataKeys.items(held);
        return objects == null ? binding.forRules(value) : numbered(objects);
    }

    /** Rules know no objects, so equal ones are shown to them as equal numbers. */
    private static List<Decimal> numbered(List<?> objects) {
        Map<Object, Decimal> numbers = new HashMap<>();
        List<Decimal> numbered = new ArrayList<>();
        objects.forEach(object -> numbered.add(numbers.computeIfAbsent(object, key -> Decimal.of(numbered.size()))));
        return numbered;
    }

    private static Property.Kind kindOf(@Nullable Object seen) {
        if (seen instanceof List || seen instanceof Map) {
            return Property.Kind.LIST;
        }
        return seen instanceof Decimal
                ? Property.Kind.DECIMAL
                : seen instanceof Boolean ? Property.Kind.BOOLEAN : Property.Kind.TEXT;
    }

    /** A limit that comes from a secret would show it, or its length. */
    private void report(Violation violation, SiblingContext siblings, ValueScope scope) {
        if (borrowed.contains(violation.rule())) {
            return;
        }
        boolean mayShow = siblings.readSecret() && !Set.of("same", "different").contains(violation.rule());
        scope.fail(
                violation.rule(),
                mayShow && !violation.rule().startsWith("required")
                        ? scope.context.wording.say("invalid", scope.label, Map.of())
                        : violation.message());
    }

    /** Both are compared as they were sent, since a strategy changes only the first. */
    private void confirm(@Nullable Object value, EnclosingObject frame, ValueScope scope) {
        BoundProperty slot = frame.property(scope.name());
        Object existing = frame.existing();
        if (slot == null || (existing != null && Objects.equals(value, slot.read(existing)))) {
            return;
        }
        String key = slot.name() + CONFIRMATION;
        if (!Values.same(JavaValues.in(frame.sent(slot.name())), JavaValues.in(frame.sent(key)))) {
            Violation mismatch = rules.mismatch(scope.label);
            frame.scope().inner(key).fail(mismatch.rule(), mismatch.message());
        }
    }
}
