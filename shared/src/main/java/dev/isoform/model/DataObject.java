package dev.isoform.model;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One value that forms can ask for, with all that is the same on every form. */
public final class DataObject extends Part<DataObject> {
    private DataObject(Map<String, Object> properties) {
        super(properties);
    }

    public static DataObject of(String name) {
        return new DataObject(Map.of()).withName(name);
    }

    @Override
    DataObject copy(Map<String, Object> changed) {
        return new DataObject(changed);
    }

    public String name() {
        return get("name", "");
    }

    public DataObject withName(String name) {
        return set("name", Words.name("an object's name", name));
    }

    /** The names that it had before. Stored records that use one are read under {@link #name()}. */
    public List<String> formerly() {
        return get("formerly", List.of());
    }

    public DataObject withFormerly(List<String> names) {
        names.forEach(name -> Words.name("a former name", name));
        return setList("formerly", names);
    }

    /**
     * The segment whose objects are inside this one, as {@code city} is in {@code home.city}; null for an object that is
     * one value.
     */
    public @Nullable String segment() {
        return string("segment");
    }

    public DataObject withSegment(@Nullable String segment) {
        return set("segment", segment == null ? null : Words.name("a segment's name", segment));
    }

    /** A note for authors, which no form shows. */
    public @Nullable String description() {
        return string("description");
    }

    public DataObject withDescription(@Nullable String description) {
        return set("description", description);
    }

    /** Its own labels. {@link Schema#labelsOf} adds those that it inherits. */
    public Labels labels() {
        return get("labels", Labels.empty());
    }

    public DataObject withLabels(Labels labels) {
        return set("labels", labels);
    }

    /** Sets one label and keeps the others. */
    public DataObject withLabel(Labels.Kind kind, @Nullable String text) {
        return withLabels(labels().with(kind, text));
    }

    public DataObject withHeading(String heading) {
        return withLabel(Labels.Kind.HEADING, heading);
    }

    public Presentation presentation() {
        return get("presentation", Presentation.empty());
    }

    public DataObject withPresentation(Presentation presentation) {
        return set("presentation", presentation);
    }

    public DataObject withPresentation(String compact) {
        return withPresentation(Presentation.parse(compact));
    }

    public @Nullable Population population() {
        return find("population", Population.class);
    }

    public DataObject withPopulation(@Nullable Population population) {
        return set("population", population);
    }

    /** A fixed population of options, each written as {@code label:value}. */
    public DataObject withOptions(String... options) {
        return withPopulation(Population.of(options));
    }

    /** Changes the population, which starts as an empty list if there is none. */
    public DataObject withOptions(UnaryOperator<Population> change) {
        return withPopulation(change.apply(get("population", Population.of())));
    }

    public Store store() {
        return get("store", Store.empty());
    }

    public DataObject withStore(Store store) {
        return set("store", store);
    }

    public DataObject withStore(String compact) {
        return withStore(Store.parse(compact));
    }

    public Validation validation() {
        return get("validation", Validation.empty());
    }

    public DataObject withValidation(Validation validation) {
        return set("validation", validation);
    }

    /** Replaces the rule string and keeps the rest of the validation. To add a rule, use {@link #withRule}. */
    public DataObject withRules(String rules) {
        return withValidation(validation().withRules(rules));
    }

    /** Adds one rule, such as {@code unique:users}, after those that it has. */
    public DataObject withRule(String rule) {
        return withValidation(validation().withRule(rule));
    }

    /** Its own roles. {@link Segment#rolesOf} falls back to the segment's. */
    public Roles roles() {
        return get("roles", Roles.empty());
    }

    public DataObject withRoles(Roles roles) {
        return set("roles", roles);
    }

    public DataObject withRoles(String compact) {
        return withRoles(Roles.parse(compact));
    }

    /** The JSON value of a new field whose element gives no default. */
    public @Nullable Object defaultValue() {
        return held().get("default");
    }

    public DataObject withDefault(@Nullable Object value) {
        return set("default", JsonValues.copy(value));
    }
}
