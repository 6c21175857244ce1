package dev.isoform.bind;

import dev.isoform.hydrate.Property;
import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.compile.rule.CompiledRules;
import dev.isoform.internal.compile.rule.Rule;
import dev.isoform.internal.compile.rule.RuleCompiler;
import dev.isoform.internal.compile.rule.RuleSpec;
import dev.isoform.internal.compile.rule.RuleText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Picks the rules of a property that mean the same on its field. The others still run when a verdict is bound. */
final class BrowserRules {
    /** The rules whose meaning depends on whether they weigh a number, a length or a count. */
    private static final Set<String> SIZES = Set.of("min", "max", "size", "between", "gt", "gte", "lt", "lte");

    /** What a type asks of a control that does not say it by itself. */
    private static final Map<Property.Kind, String> OF_TEXT =
            Map.of(Property.Kind.INTEGER, "integer", Property.Kind.DECIMAL, "numeric", Property.Kind.DATE, "date");

    private BrowserRules() {}

    static List<String> of(Place field, Place owner) {
        Property property = field.property();
        Set<String> rules = new LinkedHashSet<>();
        if (property.type().isPrimitive() && property.kind() != Property.Kind.BOOLEAN) {
            rules.add("required");
        }
        rules.addAll(ofType(property));
        property.rules().stream().filter(rule -> fits(rule, property)).forEach(rules::add);
        property.content()
                .ifPresent(item -> item.rules().stream()
                        .filter(rule ->
                                !SIZES.contains(name(rule)) && !name(rule).startsWith("required"))
                        .forEach(rules::add));
        rules.removeIf(rule -> !reads(rule, property).stream().allMatch(path -> isOnForm(path, owner)));
        List<String> listed = new ArrayList<>(rules);
        if (owner.sort() == Place.Sort.SEGMENT && owner.isOptional() && listed.remove("required")) {
            String others = owner.inner().stream()
                    .filter(place ->
                            place.sort() == Place.Sort.FIELD && !place.name().equals(field.name()))
                    .map(Place::name)
                    .collect(Collectors.joining(","));
            listed.addAll(0, others.isEmpty() ? List.of() : List.of("required_with:" + others));
        }
        return listed;
    }

    private static List<String> ofType(Property property) {
        Property item = property.content().orElse(property);
        boolean typed = property.secret() || property.kind() == Property.Kind.LIST;
        String rule = typed || item.kind() == Property.Kind.INTEGER ? OF_TEXT.get(item.kind()) : null;
        if (property.type().hasRawClass(char.class) || property.type().hasRawClass(Character.class)) {
            return List.of("max:1");
        }
        return rule == null ? List.of() : List.of(rule);
    }

    /** A box that is not ticked is false, which satisfies the property's {@code required} but not the field's. */
    private static boolean fits(String rule, Property property) {
        String name = name(rule);
        return switch (property.kind()) {
            case BOOLEAN -> !name.startsWith("required") && !name.equals("filled") && !name.equals("present");
            case OTHER, CHOICE -> !SIZES.contains(name) && !name.equals("present");
            default -> !name.equals("present");
        };
    }

    private static List<String> reads(String rule, Property property) {
        String kind = Controls.TYPES.getOrDefault(property.kind(), "text");
        return RuleCompiler.compile(RuleSpec.of(kind).rules(List.of(rule)), Messages.of(Locale.ENGLISH))
                .reads()
                .stream()
                .map(CompiledRules.Read::path)
                .toList();
    }

    /** Whether the form has a field for a path that starts at an object, and calls it by the same path. */
    private static boolean isOnForm(String path, Place owner) {
        String[] parts = path.split("\\.(?:(?:\\*|\\d+)\\.)?", 2);
        Place place = owner.find(parts[0]);
        if (place == null || parts.length == 1) {
            return place != null && place.sort() == Place.Sort.FIELD;
        }
        return place.path().equals(place.name()) && isOnForm(parts[1], place);
    }

    private static String name(String rule) {
        return RuleText.parse(List.of(rule)).stream()
                .map(Rule::name)
                .findFirst()
                .orElse("");
    }
}
