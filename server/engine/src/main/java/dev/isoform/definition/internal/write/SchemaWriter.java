package dev.isoform.definition.internal.write;

import dev.isoform.model.DataObject;
import dev.isoform.model.Labels;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import dev.isoform.model.Presentation;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import dev.isoform.model.Store;
import dev.isoform.model.Validation;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a schema, down to each object's options. */
public final class SchemaWriter {
    private SchemaWriter() {}

    public static Map<String, ?> schema(Schema schema) {
        return new Keys()
                .put("default", defaultLabels(schema.defaultLabels()))
                .put(
                        "segments",
                        schema.segments().stream().map(SchemaWriter::segment).toList())
                .map();
    }

    private static @Nullable Object defaultLabels(Labels labels) {
        return new Keys().put("labels", CommonWriter.labels(labels)).orNull();
    }

    private static Object segment(Segment segment) {
        return new Keys()
                .put("name", segment.name())
                .words("primary", segment.primary())
                .put("autoLabels", CommonWriter.labels(segment.autoLabels()))
                .put("default", defaultLabels(segment.defaultLabels()))
                .put("roles", CommonWriter.roles(segment.roles()))
                .list("objects", segment.objects(), SchemaWriter::object)
                .map();
    }

    private static Object object(DataObject object) {
        Population population = object.population();
        return new Keys()
                .put("name", object.name())
                .words("formerly", object.formerly())
                .put("segment", object.segment())
                .put("description", object.description())
                .put("labels", CommonWriter.labels(object.labels()))
                .put("presentation", presentation(object.presentation()), "")
                .put("store", store(object.store()), "")
                .put("validation", validation(object.validation()), Map.of())
                .put("roles", CommonWriter.roles(object.roles()))
                .put("default", object.defaultValue())
                .put("population", population == null ? null : population(population))
                .orOnly("name");
    }

    private static String presentation(Presentation presentation) {
        return compact(new Keys()
                .put("type", presentation.hasType() ? presentation.type() : null)
                .put("cols", presentation.cols())
                .put("rows", presentation.rows())
                .put("confirm", presentation.confirm(), false)
                .put("autocomplete", presentation.autocomplete())
                .put("currency", presentation.currency())
                .put("format", presentation.format())
                .put("widget", presentation.widget()));
    }

    private static String store(Store store) {
        return compact(new Keys().put("type", store.type()).put("size", store.size()));
    }

    private static String compact(Keys settings) {
        return settings.map().entrySet().stream()
                .map(setting -> switch (setting.getKey()) {
                    case "type" -> String.valueOf(setting.getValue());
                    case "confirm" -> "confirm";
                    default -> setting.getKey() + ":" + setting.getValue();
                })
                .collect(Collectors.joining("|"));
    }

    /** The properties are sorted, so that the order in which they were set does not show. */
    private static Object validation(Validation validation) {
        Keys keys = new Keys().put("rules", validation.rules());
        new TreeMap<>(validation.properties()).forEach(keys::put);
        return keys.put("messages", new TreeMap<>(validation.messages()), Map.of())
                .list("checks", validation.checks(), CommonWriter::check)
                .orOnly("rules");
    }

    private static Object population(Population population) {
        Keys keys = new Keys()
                .put("source", population.isRemote() ? "remote" : null)
                .put("query", population.query())
                .put("parameters", population.parameters(), List.of())
                .put("search", population.search(), false)
                .put("other", population.other(), false)
                .put("order", population.randomOrder() ? "random" : null)
                .put("translate", population.translate(), true)
                .put("sidecar", population.sidecar())
                .list("list", population.options(), SchemaWriter::option);
        return keys.map().isEmpty() ? List.of() : keys.orOnly("list");
    }

    private static Object option(Option option) {
        for (String compact : List.of(option.label(), option.label() + ":" + option.value())) {
            if (Option.parse(compact).equals(option)) {
                return compact;
            }
        }
        Object value = option.isGroup()
                ? option.options().stream().map(SchemaWriter::option).toList()
                : option.value();
        return new Keys()
                .put("label", option.label())
                .put("value", value, option.label())
                .put("name", option.name())
                .words("formerly", option.formerly())
                .words("memberOf", option.memberOf())
                .put("enabled", option.enabledWhen() == null ? option.enabled() : "=" + option.enabledWhen(), true)
                .put("when", option.when())
                .put("exclusive", option.exclusive(), false)
                .put("image", option.image())
                .put("show", CommonWriter.show(option.show()))
                .put("sidecar", option.sidecar())
                .map();
    }
}
