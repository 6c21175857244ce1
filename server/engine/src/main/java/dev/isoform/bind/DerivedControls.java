package dev.isoform.bind;

import dev.isoform.bind.FormPlace.FieldPlace;
import dev.isoform.bind.FormPlace.SubtypePlace;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.binding.PropertyDescription;
import dev.isoform.hydrate.internal.context.ProblemMessages;
import dev.isoform.internal.compile.rule.Rule;
import dev.isoform.internal.compile.rule.RuleText;
import dev.isoform.internal.value.Values;
import dev.isoform.model.DataObject;
import dev.isoform.model.Labels;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import dev.isoform.model.Validation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the control for a property, from its type and its rules. */
final class DerivedControls {
    /** Text that may be longer than this gets several lines. */
    private static final int LONGEST_LINE = 255;

    static final Map<Property.Kind, String> TYPES = Map.of(
            Property.Kind.INTEGER, "number",
            Property.Kind.DECIMAL, "number",
            Property.Kind.BOOLEAN, "checkbox",
            Property.Kind.DATE, "date",
            Property.Kind.TIME, "time",
            Property.Kind.DATE_TIME, "datetime-local",
            Property.Kind.MONTH, "month",
            Property.Kind.CHOICE, "select");

    private DerivedControls() {}

    static DataObject object(FieldPlace place, List<String> rules) {
        PropertyDescription property = place.property();
        boolean several = property.kind() == Property.Kind.LIST;
        PropertyDescription item = several ? place.source().content().description() : property;
        boolean choice = item.kind() == Property.Kind.CHOICE && !property.secret();
        String type = several ? (choice ? "checkbox" : "textarea") : type(property, RuleText.parse(rules));
        Validation validation = Validation.empty().withRules(rules);
        for (Map.Entry<String, String> message : messages(place).entrySet()) {
            validation = validation.withMessage(message.getKey(), message.getValue());
        }
        DataObject object = DataObject.of(place.formName())
                .withLabels(labels(place))
                .withPresentation(type)
                .withValidation(several && !choice ? validation.withMultiple(true) : validation)
                .withDefault(property.secret() || place.hasOwnDefault() ? null : initial(property));
        if (choice) {
            return object.withPopulation(Population.of(item.options().entrySet().stream()
                    .map(option -> Option.of(option.getValue(), option.getKey()))
                    .toList()));
        }
        // A store's size binds each item, where the rule would count them.
        OptionalInt longest = several ? longest(RuleText.parse(item.rules())) : OptionalInt.empty();
        return item.kind() == Property.Kind.TEXT
                ? object.withStore(longest.isPresent() ? "string|size:" + longest.getAsInt() : "string")
                : object;
    }

    /** The messages of a property and of its items, by rule. */
    static Map<String, String> messages(FieldPlace place) {
        Map<String, String> messages = new LinkedHashMap<>();
        if (place.property().kind() == Property.Kind.LIST) {
            messages.putAll(place.source().content().description().messages());
        }
        messages.putAll(place.property().messages());
        return messages;
    }

    /** The choice of kind. It may be left empty where the class takes null. */
    static DataObject selector(SubtypePlace place, String path, boolean alwaysThere) {
        boolean required = place.path().isEmpty()
                || (alwaysThere
                        && (place.property().name().isEmpty()
                                || place.source().isNotNull()
                                || place.property().rules().contains("required")));
        String name = path.substring(path.lastIndexOf('.') + 1);
        return DataObject.of(name)
                .withHeading(ProblemMessages.label(name.replace("@", "")))
                .withPopulation(Population.of(place.kinds().entrySet().stream()
                        .map(kind -> Option.of(kind.getValue().property().label(), kind.getKey()))
                        .toList()))
                .withRules(required ? "required" : "");
    }

    static Labels labels(FormPlace place) {
        PropertyDescription property = place.property();
        boolean inRow = property.name().isEmpty() && !place.path().isEmpty();
        Labels labels = Labels.of(inRow ? ProblemMessages.label(place.formName()) : property.label());
        return property.description()
                .map(help -> labels.with(Labels.Kind.HELP, help))
                .orElse(labels);
    }

    private static String type(PropertyDescription property, List<Rule> rules) {
        if (property.secret()) {
            return "password";
        }
        String plain = longest(rules).orElse(0) > LONGEST_LINE ? "textarea" : "text";
        String text = rules.stream()
                .map(Rule::name)
                .filter(name -> name.equals("email") || name.equals("url"))
                .findFirst()
                .orElse(plain);
        return TYPES.getOrDefault(property.kind(), text);
    }

    private static OptionalInt longest(List<Rule> rules) {
        boolean numeric = rules.stream()
                .anyMatch(rule -> Set.of("numeric", "integer", "decimal").contains(rule.name()));
        return rules.stream()
                .filter(rule -> !numeric && Set.of("max", "size", "between").contains(rule.name()))
                .map(rule -> rule.parameters().get(rule.parameters().size() - 1))
                .filter(limit -> limit.matches("\\d{1,9}"))
                .mapToInt(Integer::parseInt)
                .min();
    }

    private static @Nullable Object initial(PropertyDescription property) {
        return property.defaultValue()
                .map(value -> Filling.shown(property, value))
                .filter(value -> !Values.isEmpty(value))
                .orElse(null);
    }
}
