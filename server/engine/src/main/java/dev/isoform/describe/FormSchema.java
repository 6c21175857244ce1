package dev.isoform.describe;

import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.internal.compile.rule.CompiledRules;
import dev.isoform.internal.question.QuestionTypes;
import dev.isoform.internal.question.Trait;
import dev.isoform.model.Access;
import dev.isoform.model.Action;
import dev.isoform.model.Element;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Labels;
import dev.isoform.model.RepeatElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Nests the schemas of a plan's fields as its data is nested: in segments, objects and rows. */
final class FormSchema {
    /** Which data is described. */
    enum Use {
        CREATE,
        /** Nothing is required, since what is absent stays as it is. */
        PATCH,
        /** Types only: a verdict's data may be invalid, and a record may be older than the rules. */
        REPLY
    }

    private static final String ANY_ROW = ".*.";

    private static final Set<String> REFUSE_EMPTY =
            Set.of("enum", "minLength", "pattern", "minItems", "contains", "not", "anyOf", "allOf");

    private final Plan plan;
    private final Use use;

    /** The fields of the form, under "", and of each repeat's rows, under its path. */
    private final Map<String, List<PlanField>> scopes = new HashMap<>();

    /** Whether any trigger enables or disables something, which may be an option. */
    private final boolean hasEnableActions;

    private FormSchema(Plan plan, Use use) {
        this.plan = plan;
        this.use = use;
        for (PlanField field : plan.fields()) {
            if (field.access().revealsValue()
                    && !(use == Use.REPLY && field.kind().equals("password"))) {
                String scope =
                        field.path().substring(0, Math.max(0, field.path().lastIndexOf(ANY_ROW)));
                scopes.computeIfAbsent(scope, key -> new ArrayList<>()).add(field);
            }
        }
        hasEnableActions = hasEnableActions(plan.form().elements());
    }

    private static boolean hasEnableActions(List<Element> elements) {
        return elements.stream()
                .anyMatch(element -> element instanceof FieldElement field
                        ? field.triggers().stream()
                                .flatMap(trigger -> trigger.actions().stream())
                                .anyMatch(action -> action.subject() == Action.Subject.ENABLE)
                        : hasEnableActions(element.elements()));
    }

    /** Whether a posted value can count. A field that starts disabled or readonly is, since a trigger may free it. */
    private static boolean isWritable(PlanField field) {
        return field.access() == Access.WRITE && !field.computed() && !QuestionTypes.has(field.type(), Trait.BUTTON);
    }

    static Map<String, Object> of(Plan plan, Use use) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("title", title(plan));
        schema.putAll(new FormSchema(plan, use).scope("").schema());
        return schema;
    }

    /** The form's heading, unless that is markup. */
    static String title(Plan plan) {
        String heading = plan.labels().text(Labels.Kind.HEADING);
        return heading == null || plan.labels().isHtml(Labels.Kind.HEADING) ? plan.name() : heading;
    }

    private Members scope(String path) {
        Members members = new Members();
        for (PlanField field : scopes.getOrDefault(path, List.of())) {
            String name = field.path().substring(path.isEmpty() ? 0 : path.length() + ANY_ROW.length());
            List<String> steps = List.of(name.split("\\.", -1));
            Members holder = members;
            for (String step : steps.subList(0, steps.size() - 1)) {
                holder = holder.segment(step);
            }
            add(holder, steps.get(steps.size() - 1), field);
        }
        return members;
    }

    private void add(Members members, String name, PlanField field) {
        boolean posted = use != Use.REPLY && isWritable(field);
        // An upload travels beside the JSON, so the JSON cannot be asked for it.
        boolean required =
                use == Use.CREATE && field.required() && !field.kind().equals("file");
        ValueSchema value = new ValueSchema(plan, field);
        boolean repeat = field.kind().equals("rows");
        CompiledRules rules = posted && !repeat ? value.rules() : null;
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("title", field.label());
        schema.putAll(
                repeat ? rows(field, posted) : rules == null ? value.types() : value.limited(rules, hasEnableActions));
        if (posted && (!field.required() || field.kind().equals("file"))) {
            allowEmpty(schema);
        }
        if (!isWritable(field)) {
            schema.put("readOnly", true);
        }
        members.add(name, schema, required);
        if (rules != null && rules.confirmed()) {
            Map<String, Object> again = new LinkedHashMap<>(schema);
            again.put("description", "The same as " + name + ", whenever that is new.");
            again.put("writeOnly", true);
            members.add(name + "_confirmation", again, required);
        }
    }

    private Map<String, Object> rows(PlanField field, boolean posted) {
        Members row = scope(field.path());
        if (use != Use.CREATE) {
            Map<String, Object> id = new LinkedHashMap<>();
            id.put("type", use == Use.PATCH ? List.of("string", "null") : "string");
            id.put("description", "Identifies a stored row. Send it back with the row, and none with a new row.");
            row.add("_id", id, false);
        }
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("type", "array");
        RepeatElement repeat = field.repeat().orElseThrow();
        if (posted && repeat.min() > 0) {
            schema.put("minItems", repeat.min());
        }
        if (posted && repeat.max() != null) {
            schema.put("maxItems", repeat.max());
        }
        schema.put("items", row.schema());
        return schema;
    }

    /** Null clears a field, and so does empty text or an empty list. No limit applies to those. */
    private static void allowEmpty(Map<String, Object> schema) {
        Object type = schema.getOrDefault("type", "null");
        List<?> types = type instanceof List<?> list ? list : List.of(type);
        List<?> empties = plus(
                types.contains("string") ? List.of("") : types.contains("array") ? List.of(List.of()) : List.of(),
                null);
        schema.put("type", plus(types, "null"));
        Map<String, Object> ofFilled = new LinkedHashMap<>(schema);
        ofFilled.keySet().retainAll(REFUSE_EMPTY);
        if (ofFilled.size() == 1 && schema.get("enum") instanceof List<?> values) {
            schema.put("enum", Stream.concat(values.stream(), empties.stream()).toList());
        } else if (!ofFilled.isEmpty()) {
            schema.keySet().removeAll(REFUSE_EMPTY);
            schema.put("anyOf", List.of(Map.of("enum", empties), ofFilled));
        }
    }

    private static List<?> plus(List<?> items, @Nullable Object item) {
        List<@Nullable Object> more = new ArrayList<>(items);
        more.add(item);
        return more;
    }

    /** The properties of one object. */
    private final class Members {

        private final Map<String, Object> properties = new LinkedHashMap<>();
        private final List<String> required = new ArrayList<>();

        void add(String name, Map<String, Object> schema, boolean needed) {
            properties.put(name, schema);
            if (needed) {
                required.add(name);
            }
        }

        Members segment(String name) {
            return (Members) properties.computeIfAbsent(name, key -> new Members());
        }

        Map<String, Object> schema() {
            boolean posted = use != Use.REPLY;
            Map<String, Object> written = new LinkedHashMap<>(properties);
            List<String> needed = new ArrayList<>(required);
            properties.forEach((name, member) -> {
                if (member instanceof Members segment) {
                    Map<String, Object> inner = segment.schema();
                    written.put(name, inner);
                    if (inner.containsKey("required")) {
                        needed.add(name);
                    } else if (posted) {
                        allowEmpty(inner);
                    }
                }
            });
            Map<String, Object> schema = new LinkedHashMap<>();
            schema.put("type", "object");
            if (!needed.isEmpty()) {
                schema.put("required", needed);
            }
            schema.put("properties", written);
            return schema;
        }
    }
}
