package dev.isoform.definition.internal.read;

import dev.isoform.model.DataObject;
import dev.isoform.model.Labels;
import dev.isoform.model.Presentation;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import dev.isoform.model.Store;
import dev.isoform.model.Validation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/** Reads a schema, down to each object's presentation, store and validation. */
final class SchemaReader {
    /** Stands in for a name that is missing or faulty, so that the rest of its part is still checked. */
    private static final String UNNAMED = "?";

    static final MappingKeys<Presentation> PRESENTATION = new MappingKeys<Presentation>("a presentation")
            .key("type", Value::text, Presentation::withType)
            .key("cols", Value::integer, Presentation::withCols)
            .key("rows", Value::integer, Presentation::withRows)
            .key("confirm", Value::flag, Presentation::withConfirm)
            .key("autocomplete", Value::text, Presentation::withAutocomplete)
            .key("currency", Value::text, Presentation::withCurrency)
            .key("format", Value::name, Presentation::withFormat)
            .key("widget", Value::text, Presentation::withWidget);

    static final MappingKeys<Store> STORE = new MappingKeys<Store>("a store")
            .key("type", (store, value) -> store.withType(value.name()))
            .key("size", (store, value) -> store.withSize(value.name()));

    static final MappingKeys<Validation> VALIDATION = new MappingKeys<Validation>("a validation")
            .key("rules", SchemaReader::withRules)
            .key(
                    "required",
                    (validation, value) -> value.condition() == null
                            ? validation.withRequired(value.flag())
                            : validation.withRequiredWhen(value.condition()))
            .key("minLength", Value::scalar, Validation::withMinLength)
            .key("maxLength", Value::scalar, Validation::withMaxLength)
            .key("minValue", Value::scalar, Validation::withMinValue)
            .key("maxValue", Value::scalar, Validation::withMaxValue)
            .key("step", Value::scalar, Validation::withStep)
            .key("pattern", Value::text, Validation::withPattern)
            .key("translatePattern", Value::flag, Validation::withTranslatePattern)
            .key("multiple", Value::flag, Validation::withMultiple)
            .key("accept", Value::texts, Validation::withAccept)
            .key("capture", (validation, value) -> validation.withCapture(value.name()))
            .key(
                    "messages",
                    (validation, value) ->
                            value.fold(validation, (so, rule) -> message -> so.withMessage(rule, message.text())))
            .key("checks", CommonReader::checks, Validation::withChecks)
            .key("async", (validation, value) -> {
                if (value.flag()) {
                    value.warning("\"async\" has no effect: a rule that only the server knows is always asked there");
                }
                return validation;
            });

    static final MappingKeys<DataObject> OBJECT = new MappingKeys<DataObject>("an object")
            .own("name")
            .key("formerly", Value::texts, DataObject::withFormerly)
            .key("segment", Value::text, DataObject::withSegment)
            .key("description", Value::text, DataObject::withDescription)
            .nullableKey("labels", (object, value) -> object.withLabels(CommonReader.labels(value)))
            .key(
                    "presentation",
                    (object, value) -> object.withPresentation(
                            value.isScalar()
                                    ? value.mark(Presentation.parse(value.text()))
                                    : PRESENTATION.read(value, Presentation.empty())))
            .key("population", PopulationReader::population, DataObject::withPopulation)
            .key(
                    "store",
                    (object, value) -> object.withStore(
                            value.isScalar()
                                    ? value.mark(Store.parse(value.text()))
                                    : STORE.read(value, Store.empty())))
            .key("validation", SchemaReader::validation, DataObject::withValidation)
            .key("roles", (object, value) -> object.withRoles(CommonReader.roles(value)))
            .key("default", (object, value) -> object.withDefault(value.json()));

    static final MappingKeys<Labels> DEFAULT =
            new MappingKeys<Labels>("\"default\"").key("labels", (labels, value) -> CommonReader.labels(value));

    static final MappingKeys<Segment> SEGMENT = new MappingKeys<Segment>("a segment")
            .own("name", "objects")
            .key("primary", SchemaReader::withPrimary)
            .key("autoLabels", CommonReader::labels, Segment::withAutoLabels)
            .key("default", SchemaReader::defaultLabels, Segment::withDefaultLabels)
            .key("roles", CommonReader::roles, Segment::withRoles);

    static final MappingKeys<Schema> SCHEMA = new MappingKeys<Schema>("a schema")
            .key("default", SchemaReader::defaultLabels, Schema::withDefaultLabels)
            .key("segments", SchemaReader::segments, Schema::withSegments);

    private SchemaReader() {}

    private static Labels defaultLabels(Value value) {
        return DEFAULT.read(value, Labels.empty());
    }

    private static List<Segment> segments(Value list) {
        UniqueNames names = new UniqueNames("segment");
        return list.each(item -> {
            Segment named = item.required("a segment", "name", name -> Segment.of(name.text()));
            Segment start = (named == null ? Segment.of(UNNAMED) : named)
                    .withObjects(item.optional("objects", List.of(), SchemaReader::objects));
            Segment segment = SEGMENT.read(item, start);
            return named != null && names.claim(segment.name(), item, "name") ? segment : null;
        });
    }

    private static Segment withPrimary(Segment segment, Value value) {
        return segment.withPrimary(value.oneOrEach(
                key -> segment.withPrimary(List.of(key.text())).primary().get(0)));
    }

    /** A name alone is a text field. */
    private static List<DataObject> objects(Value list) {
        UniqueNames names = new UniqueNames("object");
        return list.each(item -> {
            DataObject named = item.isScalar()
                    ? item.mark(DataObject.of(item.text()))
                    : item.required("an object", "name", name -> DataObject.of(name.text()));
            DataObject object =
                    item.isScalar() ? named : OBJECT.read(item, named == null ? DataObject.of(UNNAMED) : named);
            return named != null && names.claim(named.name(), item, "name") ? object : null;
        });
    }

    private static Validation withRules(Validation validation, Value rules) {
        return rules.isList() ? validation.withRules(rules.texts()) : validation.withRules(rules.text());
    }

    private static Validation validation(Value value) {
        if (value.isScalar() || value.isList()) {
            return value.mark(withRules(Validation.empty(), value));
        }
        Validation validation = VALIDATION.read(value, Validation.empty());
        for (String measure : List.of("Length", "Value")) {
            if (validation.properties().get("min" + measure) instanceof BigDecimal min
                    && validation.properties().get("max" + measure) instanceof BigDecimal max
                    && min.compareTo(max) > 0) {
                Objects.requireNonNullElse(value.get("min" + measure), value)
                        .error("min" + measure + " (" + min + ") is above max" + measure + " (" + max
                                + "), so no value is valid");
            }
        }
        return validation;
    }
}
