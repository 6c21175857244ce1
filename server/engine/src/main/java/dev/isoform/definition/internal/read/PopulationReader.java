package dev.isoform.definition.internal.read;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Reads a population and its options. */
final class PopulationReader {
    private static final List<String> SOURCES = List.of("fixed", "remote", "static", "local");

    static final MappingKeys<Option> OPTION = new MappingKeys<Option>("an option")
            .own("label", "value")
            .key("name", (option, value) -> option.withName(value.name()))
            .key("formerly", (option, value) -> option.withFormerly(value.oneOrEach(Value::scalar)))
            .key("memberOf", Value::texts, Option::withMemberOf)
            .key(
                    "enabled",
                    (option, value) -> value.condition() == null
                            ? option.withEnabled(value.flag())
                            : option.withEnabledWhen(value.condition()))
            .key("when", Value::text, Option::withWhen)
            .key("exclusive", Value::flag, Option::withExclusive)
            .key("image", ImageReader::address, Option::withImage)
            .key("sidecar", (option, value) -> option.withSidecar(value.json()))
            .key("show", CommonReader::show, Option::withShow);

    static final MappingKeys<Population> POPULATION = new MappingKeys<Population>("a population")
            .own("source", "query")
            .key("list", PopulationReader::withList)
            .key("parameters", Value::texts, Population::withParameters)
            .key("search", Value::flag, Population::withSearch)
            .key("other", Value::flag, Population::withOther)
            .key("order", Value::isRandom, Population::withRandomOrder)
            .key("sidecar", (population, value) -> population.withSidecar(value.json()))
            .key("translate", Value::flag, Population::withTranslate);

    private PopulationReader() {}

    /** A list alone is the fixed list of options. */
    static Population population(Value value) {
        if (value.isScalar()) {
            throw value.expected("a list of options or a mapping");
        }
        if (value.isList()) {
            return value.mark(withList(Population.of(), value));
        }
        String query = value.optional("query", "", Value::text);
        String source = value.optional("source", query.isEmpty() ? "fixed" : "remote", PopulationReader::source);
        if (source.equals("remote") && query.isEmpty()) {
            value.error("a remote population needs the key \"query\"");
        } else if (!source.equals("remote") && !query.isEmpty()) {
            value.error("a population with a \"query\" needs \"source: remote\", not \"" + source + "\"");
        }
        return POPULATION.read(value, query.isEmpty() ? Population.of() : Population.remote(query));
    }

    /** NextForm accepts {@code static} and {@code local} too, and draws their list as it does a fixed one. */
    private static String source(Value value) {
        if (!SOURCES.contains(value.text())) {
            String hint = Suggestions.hint(value.text(), SOURCES);
            throw new IllegalArgumentException(
                    "unknown source \"" + value.text() + "\"" + (hint.isEmpty() ? "; expected fixed or remote" : hint));
        }
        return value.text();
    }

    private static Population withList(Population population, Value list) {
        Set<String> values = new HashSet<>();
        List<Option> options = list.each(item -> option(item, values));
        if (population.isRemote() && !options.isEmpty()) {
            list.warning("a remote population gets its options from its query, so this list is not used");
        }
        return population.withOptions(options);
    }

    private static Option option(Value item, Set<String> values) {
        Option option = item.isScalar() ? item.mark(compactOption(item)) : OPTION.read(item, bareOption(item, values));
        if (!option.isGroup() && !values.add(option.value().toString())) {
            item.warning("duplicate option value \"" + option.value() + "\"; the two cannot be told apart once chosen");
        }
        return option;
    }

    private static Option compactOption(Value item) {
        return item.scalar() instanceof String compact ? Option.parse(compact) : Option.of(item.text(), item.scalar());
    }

    private static Option bareOption(Value item, Set<String> values) {
        Value value = item.get("value");
        if (value != null && value.isScalar()) {
            return Option.of(item.optional("label", value.text(), Value::text), value.scalar());
        }
        String label = Objects.requireNonNullElse(item.required("an option", "label", Value::text), "");
        Option plain = Option.of(label, label);
        if (value == null) {
            return plain;
        }
        return value.attempt(plain, group -> {
            if (!group.isList()) {
                throw group.expected("text, a number, true, false or a list of options");
            }
            return Option.group(label, group.each(member -> option(member, values)));
        });
    }
}
