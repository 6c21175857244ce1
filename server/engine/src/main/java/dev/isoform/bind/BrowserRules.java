package dev.isoform.bind;

import dev.isoform.bind.FormPlace.FieldPlace;
import dev.isoform.bind.FormPlace.ObjectPlace;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.binding.PropertyDescription;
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
import org.jspecify.annotations.Nullable;

/** Picks the rules of a property that mean the same on its field. The others run on the server. */
final class BrowserRules {
    /** The rules whose meaning depends on whether they weigh a number, a length or a count. */
    private static final Set<String> SIZES = Set.of("min", "max", "size", "between", "gt", "gte", "lt", "lte");

    /** What a type asks of a control that does not say it by itself. */
    private static final Map<Property.Kind, String> OF_TEXT =
            Map.of(Property.Kind.INTEGER, "integer", Property.Kind.DECIMAL, "numeric", Property.Kind.DATE, "date");

    private BrowserRules() {}

    /**
     * @param owner the object that has the property; null for the key or the value of a row
     * @param optional the nearest object around it that may be absent, or null
     */
    static List<String> of(FieldPlace field, @Nullable ObjectPlace owner, @Nullable ObjectPlace optional) {
        PropertyDescription property = field.property();
        PropertyDescription item =
                property.kind() == Property.Kind.LIST ? field.source().content().description() : property;
        boolean needsValue = property.type().isPrimitive()
                || owner == null
                || (field.source().isWrapped() && field.source().isNotNull());
        Set<String> rules = new LinkedHashSet<>();
        if (needsValue && property.kind() != Property.Kind.BOOLEAN && property.kind() != Property.Kind.LIST) {
            rules.add("required");
        }
        rules.addAll(ofType(property, item));
        property.rules().stream().filter(rule -> fits(rule, property)).forEach(rules::add);
        if (property.kind() == Property.Kind.LIST) {
            item.rules().stream()
                    .filter(rule -> !SIZES.contains(name(rule)) && !name(rule).startsWith("required"))
                    .forEach(rules::add);
        }
        rules.removeIf(rule -> !reads(rule, property).stream().allMatch(path -> isOnForm(path, owner)));
        List<String> listed = new ArrayList<>(rules);
        if (field.hasOwnDefault()) {
            listed.remove("required");
        } else if (optional != null && listed.remove("required")) {
            String others = othersIn(optional, field, optional.equals(owner));
            listed.addAll(0, others.isEmpty() ? List.of() : List.of("required_with:" + others));
        }
        return listed;
    }

    /** Whether a field has a limit that its form would weigh in another way, such as one on each item of a list. */
    static boolean leavesOutLimits(FieldPlace field) {
        PropertyDescription property = field.property();
        if (property.kind() != Property.Kind.LIST) {
            return property.rules().stream().anyMatch(rule -> SIZES.contains(name(rule)) && !fits(rule, property));
        }
        PropertyDescription item = field.source().content().description();
        // The longest text becomes the size of the field's store.
        return item.rules().stream()
                .map(BrowserRules::name)
                .anyMatch(name -> SIZES.contains(name) && !(name.equals("max") && item.kind() == Property.Kind.TEXT));
    }

    /** The fields that begin an optional object. A box is none, since it has a value even when it is not ticked. */
    private static String othersIn(ObjectPlace optional, FieldPlace field, boolean asNeighbours) {
        Set<String> others = new LinkedHashSet<>();
        optional.forEach("", (path, place) -> {
            if (place instanceof FieldPlace
                    && !path.contains("*")
                    && !path.equals(field.path())
                    && place.property().kind() != Property.Kind.BOOLEAN) {
                boolean inside = asNeighbours && path.startsWith(optional.path() + ".");
                others.add(inside ? path.substring(optional.path().length() + 1) : path);
            }
        });
        return String.join(",", others);
    }

    private static List<String> ofType(PropertyDescription property, PropertyDescription item) {
        boolean typed = property.secret() || property.kind() == Property.Kind.LIST;
        String rule = typed || item.kind() == Property.Kind.INTEGER ? OF_TEXT.get(item.kind()) : null;
        if (property.type().hasRawClass(char.class) || property.type().hasRawClass(Character.class)) {
            return List.of("max:1");
        }
        if (property.kind() == Property.Kind.LIST && item.kind() == Property.Kind.BOOLEAN) {
            // With this rule, lines of text take JSON's true and false too.
            return List.of("list");
        }
        return rule == null ? List.of() : List.of(rule);
    }

    /** A box that is not ticked is false, which satisfies the property's {@code required} but not the field's. */
    private static boolean fits(String rule, PropertyDescription property) {
        String name = name(rule);
        return switch (property.kind()) {
            case BOOLEAN -> !name.startsWith("required") && !name.equals("filled") && !name.equals("present");
            case OTHER, CHOICE -> !SIZES.contains(name) && !name.equals("present");
            default -> !name.equals("present");
        };
    }

    private static List<String> reads(String rule, PropertyDescription property) {
        String kind = DerivedControls.TYPES.getOrDefault(property.kind(), "text");
        return RuleCompiler.compile(RuleSpec.of(kind).rules(List.of(rule)), Messages.of(Locale.ENGLISH))
                .reads()
                .stream()
                .map(CompiledRules.Read::path)
                .toList();
    }

    /** Whether the form has a field for a path that starts at an object, and calls it by the same path. */
    private static boolean isOnForm(String path, @Nullable ObjectPlace owner) {
        if (owner == null) {
            return false;
        }
        String wanted = FormPlace.join(owner.path(), path.replaceAll("\\.\\d+\\.", ".*."));
        List<FormPlace> found = new ArrayList<>();
        owner.forEach("", (own, place) -> {
            if (own.equals(wanted) && !(place instanceof ObjectPlace)) {
                found.add(place);
            }
        });
        return !found.isEmpty() && found.get(0) instanceof FieldPlace;
    }

    static String name(String rule) {
        return RuleText.parse(List.of(rule)).stream()
                .map(Rule::name)
                .findFirst()
                .orElse("");
    }
}
