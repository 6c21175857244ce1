package dev.isoform.describe;

import static dev.isoform.describe.Schemas.ANYTHING;

import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.engine.internal.resolve.OtherAnswer;
import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.compile.rule.CompiledRules;
import dev.isoform.internal.compile.rule.RuleCompiler;
import dev.isoform.internal.compile.rule.RuleSpec;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.question.QuestionTypes;
import dev.isoform.internal.question.Trait;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The schema of one field's value. */
final class ValueSchema {

    private final Plan plan;
    private final PlanField field;

    /** The values of its options. One that is empty, such as that of "Choose one", is no answer. */
    private final List<Object> options;

    ValueSchema(Plan plan, PlanField field) {
        this.plan = plan;
        this.field = field;
        options = field.options().stream()
                .map(Option::value)
                .filter(value -> !value.equals(""))
                .distinct()
                .toList();
    }

    /** Returns the schema of its type alone. */
    Map<String, Object> types() {
        Map<String, Object> item = itemType();
        if (field.kind().equals("date") && !mayHaveTime()) {
            item.put("format", "date");
        }
        return field.multiple() ? listOf(item) : item;
    }

    CompiledRules rules() {
        boolean choice = field.kind().equals("scalar")
                && field.object().population() != null
                && QuestionTypes.has(field.type(), Trait.CHOICE);
        RuleSpec spec = RuleSpec.of(field.type(), field.object())
                .options(choice)
                .confirm(field.object().presentation().confirm())
                .translator(plan::message);
        return RuleCompiler.compile(spec, Messages.of(Locale.ENGLISH));
    }

    /**
     * Returns the schema of a posted value that is not empty, with its limits.
     *
     * @param optionsCanBeEnabled whether a trigger might put a disabled option on offer
     */
    Map<String, Object> limited(CompiledRules rules, boolean optionsCanBeEnabled) {
        Map<String, Object> item = Schemas.and(itemType(), itemShape(optionsCanBeEnabled));
        Map<String, Object> schema = field.multiple() ? listOf(item) : item;
        if (QuestionTypes.has(field.type(), Trait.RANKS)) {
            schema.put("uniqueItems", true);
            schema.put("description", "Every option that is on offer, once, from the first rank to the last.");
        }
        // An upload travels beside the JSON, and is counted and weighed there.
        if (field.kind().equals("file")
                || (rules.excluded().op() == Op.CONSTANT
                        && Values.isTrue(rules.excluded().constant()))) {
            return types();
        }
        CheckTranslator single = new CheckTranslator(
                field.kind(), field.kind().equals("boolean") ? List.of(true, false) : options, null);
        CheckTranslator translator =
                field.multiple() ? new CheckTranslator(CheckTranslator.LIST, List.of(), single) : single;
        Map<String, Object> limits =
                rules.fixedChecks().stream().map(translator::schema).reduce(required(), Schemas::and);
        if (isTick() && !field.required() && limits.equals(Schemas.oneOf(List.of(true)))) {
            limits = ANYTHING;
        }
        // The decimal rule is a pattern for the number as written, and JSON Schema has no patterns for numbers.
        Integer places = rules.places();
        if (places != null) {
            limits = Schemas.and(limits, Multiples.of(BigDecimal.ONE.movePointLeft(places)));
        }
        return withIntegers(limits.equals(Schemas.NOTHING) ? plus(schema, limits) : Schemas.and(schema, limits));
    }

    private boolean isTick() {
        return field.kind().equals("boolean") && field.type().equals("checkbox");
    }

    private Map<String, Object> required() {
        if (!field.required()) {
            return ANYTHING;
        }
        if (field.multiple() || isTick()) {
            return isTick() ? Schemas.oneOf(List.of(true)) : Map.of("minItems", BigDecimal.ONE);
        }
        boolean text = field.kind().equals("text")
                || field.kind().equals("password")
                || (field.kind().equals("scalar") && options.isEmpty());
        return text ? Map.of("minLength", BigDecimal.ONE) : ANYTHING;
    }

    private static Map<String, Object> plus(Map<String, Object> schema, Map<String, Object> more) {
        Map<String, Object> both = new LinkedHashMap<>(schema);
        both.putAll(more);
        return both;
    }

    /** Says {@code type: integer}, which code generators understand, for {@code multipleOf: 1}. */
    private static Map<String, Object> withIntegers(Map<String, Object> schema) {
        Map<String, Object> plain = new LinkedHashMap<>(schema);
        plain.computeIfPresent("items", (key, items) -> withIntegers(Schemas.cast(items)));
        if ("number".equals(plain.get("type"))
                && plain.get("multipleOf") instanceof BigDecimal step
                && step.scale() <= 0) {
            plain.put("type", "integer");
            plain.remove("multipleOf", BigDecimal.ONE);
        }
        return plain;
    }

    private static Map<String, Object> listOf(Map<String, Object> item) {
        return plus(Map.of("type", "array"), Map.of("items", item));
    }

    /** A text input with the date rule may hold a time too. */
    private boolean mayHaveTime() {
        return !field.type().equals("date")
                && !"date".equals(field.object().store().type());
    }

    private Map<String, Object> itemType() {
        Map<String, Object> schema = new LinkedHashMap<>();
        switch (field.kind()) {
            case "number", "boolean" -> schema.put("type", field.kind());
            case "scalar" -> schema.put("type", typesOfOptions());
            case "file" -> file(schema);
            case "password" -> {
                schema.put("type", "string");
                schema.put("format", "password");
                schema.put("writeOnly", true);
            }
            default -> schema.put("type", "string");
        }
        return schema;
    }

    private Map<String, Object> itemShape(boolean optionsCanBeEnabled) {
        return switch (field.kind()) {
            case "date" -> mayHaveTime() ? Map.of("pattern", DatePatterns.of("date")) : DatePatterns.ANY_DATE;
            case "datetime-local", "month", "week", "time" -> Map.of("pattern", DatePatterns.of(field.kind()));
            case "scalar" -> {
                List<Object> offered = optionsCanBeEnabled ? options : enabledOptions();
                yield offered.isEmpty() ? ANYTHING : Schemas.oneOf(offered);
            }
            default -> ANYTHING;
        };
    }

    private List<Object> enabledOptions() {
        Population population = field.object().population();
        List<Object> enabled = new ArrayList<>();
        for (Option option : population == null ? List.<Option>of() : population.options()) {
            (option.isGroup() ? option.options() : List.of(option))
                    .stream()
                            .filter(member -> member.enabled() && option.enabled())
                            .forEach(member -> enabled.add(member.value()));
        }
        if (population != null && OtherAnswer.addsOption(population)) {
            enabled.add(OtherAnswer.OPTION.value());
        }
        enabled.retainAll(Set.copyOf(options));
        return enabled;
    }

    private Object typesOfOptions() {
        List<String> types = options.isEmpty()
                ? List.of("string", "number", "boolean")
                : options.stream()
                        .map(value -> value instanceof Boolean
                                ? "boolean"
                                : value instanceof BigDecimal ? "number" : "string")
                        .distinct()
                        .toList();
        return types.size() == 1 ? types.get(0) : types;
    }

    private static void file(Map<String, Object> schema) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (String key : List.of("id", "name", "size", "type")) {
            properties.put(key, Map.of("type", key.equals("size") ? "integer" : "string"));
        }
        schema.put("type", "object");
        schema.put("description", "A stored file. A new one is sent as a part of a multipart body.");
        schema.put("properties", properties);
    }
}
