package dev.isoform.engine;

import dev.isoform.definition.internal.options.SearchText;
import dev.isoform.engine.internal.resolve.Choices;
import dev.isoform.engine.internal.resolve.OtherAnswer;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.plan.Choice;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.RemoteOptions;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import dev.isoform.spi.Caller;
import dev.isoform.spi.OptionSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks the application's option sources on behalf of one caller, for one request. */
final class RemoteLists implements RemoteOptions {
    private static final int SEARCHED_LIMIT = 50;
    private static final int WHOLE_LIMIT = 1000;

    private record Question(
            Map<String, @Nullable Object> parameters,
            String search,
            List<Object> values,
            int limit,
            Locale locale,
            Caller caller)
            implements OptionSource.Query {}

    private final Map<String, OptionSource> sources;
    private final Prepared plan;
    private final Caller caller;

    /** Many rows may ask the same. */
    private final Map<List<Object>, List<Map<String, Object>>> answers = new HashMap<>();

    RemoteLists(Map<String, OptionSource> sources, Prepared plan, Caller caller) {
        this.sources = sources;
        this.plan = plan;
        this.caller = caller;
    }

    @Override
    public List<Choice> among(Field field, List<@Nullable Object> parameters, List<Object> chosen) {
        return Choice.readAll(chosen(field, parameters, chosen));
    }

    /** The options that a page shows for a field of the server's state, and whether there are more. */
    Map<String, Object> list(FieldState state, String search) {
        Field field = state.field;
        Population population = population(field);
        int limit = population.search() ? SEARCHED_LIMIT : WHOLE_LIMIT;
        String sought = SearchText.fold(search.strip());
        List<Map<String, Object>> options = field.is(Field.LOCKED)
                ? new ArrayList<>()
                : ask(field, state.parameters(), search.strip(), List.of(), limit + 1).stream()
                        .filter(option -> sought.isEmpty()
                                || SearchText.fold(label(option)).contains(sought))
                        .limit(limit + 1)
                        .collect(Collectors.toCollection(ArrayList::new));
        boolean more = options.size() > limit;
        if (more) {
            options.remove(limit);
        }
        if (!field.is(Field.LOCKED)) {
            addOther(field, options);
        }
        if (field.is(Field.CHOICE)) {
            List<Object> missing = Values.items(state.value()).stream()
                    .filter(value -> options.stream().noneMatch(option -> Values.same(option.get("value"), value)))
                    .toList();
            missing.forEach(value -> options.add(0, optionFor(state, value)));
        }
        Map<String, Object> reply = new LinkedHashMap<>();
        reply.put("options", options);
        reply.put("more", more);
        return reply;
    }

    /** A stored choice stays valid when its source no longer has it, and is then its own label. */
    private Map<String, Object> optionFor(FieldState state, Object value) {
        List<Map<String, Object>> found = chosen(state.field, state.parameters(), List.of(value));
        return found.isEmpty() ? Map.of("value", value) : found.get(0);
    }

    private List<Map<String, Object>> chosen(Field field, List<@Nullable Object> parameters, List<Object> chosen) {
        List<Map<String, Object>> options = new ArrayList<>(ask(field, parameters, "", chosen, Integer.MAX_VALUE));
        addOther(field, options);
        return options.stream()
                .filter(option -> chosen.stream().anyMatch(value -> Values.same(option.get("value"), value)))
                .toList();
    }

    /** It is offered whatever was searched for, since it is the answer when nothing is found. */
    private void addOther(Field field, List<Map<String, Object>> options) {
        Object value = OtherAnswer.OPTION.value();
        if (population(field).other() && options.stream().noneMatch(option -> value.equals(option.get("value")))) {
            options.add(Choices.json(OtherAnswer.OPTION, null, other -> plan.texts.format(other.label(), Map.of())));
        }
    }

    private List<Map<String, Object>> ask(
            Field field, List<@Nullable Object> parameters, String search, List<Object> values, int limit) {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        for (String name : plan.info(field).parameters()) {
            named.put(name, JavaValues.out(parameters.get(named.size())));
        }
        Question question =
                new Question(named, search, Values.list(JavaValues.out(values)), limit, plan.texts.locale(), caller);
        return answers.computeIfAbsent(List.of(field, question), key -> answer(field, question));
    }

    private List<Map<String, Object>> answer(Field field, Question question) {
        Population population = population(field);
        OptionSource source = Objects.requireNonNull(sources.get(population.query()));
        Function<Option, String> translate =
                option -> population.translate() ? plan.texts.text(option.label()) : option.label();
        List<Map<String, Object>> options = new ArrayList<>();
        for (Option option : source.options(question)) {
            for (Option member : option.isGroup() ? option.options() : List.of(option)) {
                Map<String, Object> json = Choices.json(
                        plan.info(field).typedSidecars().addTo(member), option.isGroup() ? option : null, translate);
                if (!member.enabled() || !option.enabled()) {
                    json.put("enabled", false);
                }
                options.add(json);
            }
        }
        return options;
    }

    private Population population(Field field) {
        return Objects.requireNonNull(plan.info(field).object().population());
    }

    private static String label(Map<String, Object> option) {
        return Values.text(option.getOrDefault("label", option.get("value")));
    }
}
