package dev.isoform.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that an object may take: a fixed list, or a query that the server answers. */
public final class Population extends Part<Population> {
    private Population(Map<String, Object> properties) {
        super(properties);
    }

    /** A fixed list of options, each written as {@code label:value}. */
    public static Population of(String... options) {
        return of(Arrays.stream(options).map(Option::parse).toList());
    }

    public static Population of(List<Option> options) {
        return new Population(Map.of("source", "fixed")).withOptions(options);
    }

    /** Options from the server, which depend on the fields that the parameters name. */
    public static Population remote(String query, String... parameters) {
        return new Population(Map.of("source", "remote", "query", Words.without("", "a query's name", query)))
                .withParameters(List.of(parameters));
    }

    @Override
    Population copy(Map<String, Object> changed) {
        return new Population(changed);
    }

    public boolean isRemote() {
        return query() != null;
    }

    /** The name of the source of a remote population; null for a fixed one. */
    public @Nullable String query() {
        return string("query");
    }

    public List<String> parameters() {
        return get("parameters", List.of());
    }

    public Population withParameters(List<String> paths) {
        if (!paths.isEmpty() && !isRemote()) {
            throw new IllegalArgumentException("only a remote population has parameters; add a query");
        }
        return setList("parameters", paths);
    }

    /** Whether the list is long, so that people search it instead of getting all of it. */
    public boolean search() {
        return get("search", false);
    }

    public Population withSearch(boolean search) {
        return set("search", search, false);
    }

    /** Whether there is a last option {@code other}, with a text {@code NAME_other} that is needed while it is chosen. */
    public boolean other() {
        return get("other", false);
    }

    public Population withOther(boolean other) {
        return set("other", other, false);
    }

    /** Whether the options are shuffled for each visit, written as {@code order: random}. */
    public boolean randomOrder() {
        return get("randomOrder", false);
    }

    public Population withRandomOrder(boolean random) {
        return set("randomOrder", random, false);
    }

    /** The fixed list: choices and groups of them. */
    public List<Option> options() {
        return get("list", List.of());
    }

    /** The fixed list's choices, with those of each group in its place. */
    public List<Option> choices() {
        return options().stream()
                .flatMap(option -> option.isGroup() ? option.options().stream() : Stream.of(option))
                .toList();
    }

    public Population withOptions(List<Option> options) {
        return setList("list", options);
    }

    /** Adds an option at the end. */
    public Population withOption(Option option) {
        return withOptions(Words.plus(options(), option));
    }

    /** Changes the choice that has this value, in a group too. */
    public Population withOption(Object value, UnaryOperator<Option> change) {
        return edit(value, option -> Stream.of(change.apply(option)));
    }

    /** Removes the choice that has this value, from a group too. */
    public Population withoutOption(Object value) {
        return edit(value, option -> Stream.empty());
    }

    private Population edit(Object value, Function<Option, Stream<Option>> change) {
        String wanted = JsonValues.scalar("an option's value", value).toString();
        Words.oneOf(
                "option",
                wanted,
                choices().stream().map(choice -> choice.value().toString()).toList());
        return withOptions(edit(options(), wanted, change));
    }

    private static List<Option> edit(List<Option> options, String wanted, Function<Option, Stream<Option>> change) {
        return options.stream()
                .flatMap(option -> {
                    if (option.isGroup()) {
                        Option group = Option.group(option.label(), edit(option.options(), wanted, change));
                        return Stream.of(option.set("options", group.options()));
                    }
                    return option.value().toString().equals(wanted) ? change.apply(option) : Stream.of(option);
                })
                .toList();
    }

    /** Any JSON value, which the control carries for scripts. */
    public @Nullable Object sidecar() {
        return held().get("sidecar");
    }

    public Population withSidecar(@Nullable Object sidecar) {
        return set("sidecar", JsonValues.copy(sidecar));
    }

    /** Whether the options' labels go through the translator. */
    public boolean translate() {
        return get("translate", true);
    }

    public Population withTranslate(boolean translate) {
        return set("translate", translate, true);
    }
}
