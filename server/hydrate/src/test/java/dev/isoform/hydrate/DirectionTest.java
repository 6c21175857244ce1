package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The job of annotation-aware-hydrator and of Laminas: strategies that go one way or both, and where they are found. */
class DirectionTest {
    record Text(String text) {}

    static class User {
        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        private String invite;

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        private String rank = "novice";
    }

    private final Hydrator hydrator = Hydrator.create();

    private static Hydrator onText(Strategy... strategies) {
        return Hydrator.builder()
                .map(Text.class, text -> text.strategy("text", Strategies.chain(List.of(strategies))))
                .build();
    }

    @Test
    void privatePropertiesGoOneWayOnly() {
        User user = hydrator.hydrate(Map.of("invite", "abc", "rank", "master"), User.class)
                .orThrow();

        assertThat(user.invite).isEqualTo("abc");
        assertThat(user.rank).isEqualTo("novice");
        assertThat(hydrator.extract(user)).isEqualTo(Map.of("rank", "novice"));
    }

    @Test
    void aModifierGoesOneWayOrBoth() {
        Hydrator in = onText(Strategies.hydrating(String.class, text -> text + "!"));
        Hydrator out = onText(Strategies.extracting(String.class, text -> text + "?"));
        Hydrator both = onText(Strategies.of(String.class, text -> text + "!", String.class, text -> text + "?"));

        assertThat(Stream.of(in, out, both)
                        .map(each -> each.hydrate(Map.of("text", "a"), Text.class)
                                .orThrow()
                                .text()))
                .containsExactly("a!", "a", "a!");
        assertThat(Stream.of(in, out, both)
                        .map(each -> each.extract(new Text("a")).get("text")))
                .containsExactly("a", "a?", "a?");
    }

    @Test
    void filtersStandBeforeAndAfterAModifierOnTheWayIn() {
        Hydrator filtered = onText(
                Strategies.hydrateIf(text -> !text.equals("n/a")),
                Strategies.hydrating(String.class, text -> text.replace("-", "")),
                Strategies.hydrateIf(text -> !text.equals("")));

        assertThat(Stream.of("n/a", "--", "a-b")
                        .map(text -> filtered.patch(new Text("old"), Map.of("text", text))
                                .orThrow()
                                .text()))
                .containsExactly("old", "old", "ab");
    }

    @Test
    void filtersStandBeforeAndAfterAModifierOnTheWayOut() {
        Hydrator filtered = onText(
                Strategies.extractIf(length -> !length.equals(0)),
                Strategies.extracting(String.class, String::length),
                Strategies.extractIf(text -> !text.equals("draft")));

        assertThat(Stream.of("draft", "", "abc").map(text -> filtered.extract(new Text(text))))
                .containsExactly(Map.of(), Map.of(), Map.of("text", 3));
    }

    record Legacy(
            @Rules("truth:Y,N") boolean active,
            @Rules("format:dd/MM/yyyy") LocalDate since,
            @Rules("format:yyyyMMdd") LocalDateTime midnight,
            @Rules("split:;") List<Integer> scores,
            @Rules("from_json") Text extra,
            @Rules("from_json|pairs") Map<String, Integer> limits) {}

    @Test
    void theBuiltInStrategiesAndTheirChainsGoBothWays() {
        Map<String, Object> row = Map.of(
                "active", "Y",
                "since", "31/12/2029",
                "midnight", "20300102",
                "scores", "3;4",
                "extra", "{\"text\":\"a\"}",
                "limits", "[{\"key\":\"day\",\"value\":5}]");

        Legacy legacy = hydrator.hydrate(row, Legacy.class).orThrow();

        assertThat(legacy)
                .isEqualTo(new Legacy(
                        true,
                        LocalDate.of(2029, 12, 31),
                        LocalDateTime.of(2030, 1, 2, 0, 0),
                        List.of(3, 4),
                        new Text("a"),
                        Map.of("day", 5)));
        assertThat(hydrator.extract(legacy)).isEqualTo(row);
    }

    @Test
    void eachBuiltInStrategyRefusesWhatItCannotRead() {
        Map<String, Object> row =
                Map.of("active", "?", "since", "31/11/2029", "scores", "3;x", "extra", "{", "limits", "[1]");

        assertThat(faults(hydrator.hydrate(row, Legacy.class)))
                .containsExactly("active:in", "since:date", "scores.1:integer", "extra:json", "limits.0:pair");
    }

    @Test
    void itemsThatHoldTheSeparatorAreNotJoined() {
        record Tags(@Rules("split") List<String> tags) {}
        Tags tags = new Tags(List.of("a,b", "c"));

        assertThat(hydrator.hydrate(hydrator.extract(tags), Tags.class).orThrow())
                .isEqualTo(tags);
    }

    record Suffix(String suffix) implements Strategy {
        @Override
        public Object hydrate(Object data, Scope scope) {
            return data + suffix;
        }
    }

    @Test
    void stepsAreFoundByNameByAliasAndByType() {
        record Found(
                @Rules("add:1") String name, @Rules("shout") String alias, Currency type) {}
        Hydrator registered = Hydrator.builder()
                .strategyWith("add", Suffix::new)
                .check("short", Check.<String>that(text -> text.length() < 4, "short", "Too long."))
                .alias("shout", "upper|add:!|short")
                .strategy(
                        Currency.class,
                        Strategies.hydrating(String.class, land -> Currency.getInstance(new Locale("", land))))
                .build();

        assertThat(registered
                        .hydrate(Map.of("name", "a", "alias", "b", "type", "JP"), Found.class)
                        .orThrow())
                .isEqualTo(new Found("a1", "B!", Currency.getInstance("JPY")));
        assertThat(faults(registered.hydrate(Map.of("alias", "long"), Found.class)))
                .containsExactly("alias:short");
    }

    @Test
    void aContainerSuppliesStepsByNameAndByType() {
        record Wired(
                @Rules("greeting") String a,
                @Rules(using = Suffix.class) String b) {}
        Map<Object, Object> container = Map.of("greeting", new Suffix(" there"), Suffix.class, new Suffix("?"));
        Hydrator wired = Hydrator.builder()
                .findByName(container::get)
                .findByType(container::get)
                .build();

        assertThat(wired.hydrate(Map.of("a", "hi", "b", "you"), Wired.class).orThrow())
                .isEqualTo(new Wired("hi there", "you?"));
    }

    public static class Slugs implements Plugin {
        @Override
        public void configure(Hydrator.Builder builder) {
            builder.strategy("slug", Strategies.hydrating(String.class, text -> text.replace(' ', '-')));
        }
    }

    @Test
    void theServiceLoaderFillsTheRegistry() {
        record Page(@Rules("slug") String path) {}

        assertThat(Hydrator.builder()
                        .loadPlugins()
                        .build()
                        .hydrate(Map.of("path", "a b"), Page.class)
                        .orThrow()
                        .path())
                .isEqualTo("a-b");
    }
}
