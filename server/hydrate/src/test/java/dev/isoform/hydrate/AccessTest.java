package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.InjectableValues;
import tools.jackson.databind.annotation.JsonDeserialize;

/** The job of MetaHydrator, phore, Populator and FromArray: how values reach a class. */
class AccessTest {
    static class Account {
        public String name;
        public Integer age;
        public List<String> tags;
    }

    private final Hydrator hydrator = Hydrator.create();

    @Test
    void aParserAndValidatorsAreSetPerKeyForANewOrAnExistingObject() {
        Hydrator hydrator = Hydrator.builder()
                .map(
                        Account.class,
                        account -> account.rules("name", "trim|required")
                                .strategy("age", Strategies.hydrating(String.class, hex -> Integer.parseInt(hex, 16)))
                                .check("age", Check.<Integer>that(age -> age >= 18, "adult", "Adults only.")))
                .build();

        Account account = hydrator.hydrate(Map.of("name", " Ada ", "age", "24"), Account.class)
                .orThrow();

        assertThat(List.of(account.name, account.age)).containsExactly("Ada", 36);
        assertThat(hydrator.patch(account, Map.of("age", "25")).orThrow()).isSameAs(account);
        assertThat(account.age).isEqualTo(37);
        assertThat(faults(hydrator.hydrate(Map.of("age", "11"), Account.class)))
                .containsExactly("name:required", "age:adult");
        assertThat(faults(hydrator.patch(account, Map.of("age", "zz")))).containsExactly("age:invalid");
    }

    @Test
    void aMappingWithAMisspeltPropertyIsAnError() {
        Hydrator mapped = Hydrator.builder()
                .map(Account.class, account -> account.block("nmae"))
                .build();

        assertThatThrownBy(() -> mapped.hydrate(Map.of(), Account.class))
                .hasMessage("the mapping of Account names no property \"nmae\"; did you mean \"name\"?");
    }

    @Test
    void errorsAreShapedLikeTheInput() {
        record Line(@Rules(value = "min:1", message = "few") int count) {}
        record Order(
                @Rules(value = "required", message = "who") String buyer,
                @Rules(value = "max:1", message = "many") List<Line> lines) {}

        assertThat(hydrator.hydrate(json("{'lines': [{'count': 1}, {'count': 0}]}"), Order.class)
                        .problemTree())
                .isEqualTo(json("{'buyer': ['who'], 'lines': {'1': {'count': ['few']}, '': ['many']}}"));
    }

    static class Layered {
        public String both;
        public String field;
        final Map<String, Integer> rest = new LinkedHashMap<>();

        public void setBoth(String value) {
            both = "set " + value;
        }

        @JsonAnySetter
        void other(String key, Integer value) {
            rest.put(key, value);
        }
    }

    @Test
    void aSetterComesFirstThenAFieldThenTheCatchAll() {
        Layered layered = hydrator.hydrate(Map.of("both", "a", "field", "b", "more", "3"), Layered.class)
                .orThrow();

        assertThat(List.of(layered.both, layered.field, layered.rest)).containsExactly("set a", "b", Map.of("more", 3));
        assertThat(faults(hydrator.hydrate(Map.of("more", 1.5), Layered.class))).containsExactly("more:integer");
    }

    @Test
    void aRecordHasACatchAllTooAndAPatchKeepsIt() {
        record Open(String name, @JsonAnySetter Map<String, Object> rest) {}

        Open open = hydrator.hydrate(Map.of("name", "a", "x", 1), Open.class).orThrow();

        assertThat(hydrator.patch(open, Map.of("y", 2)).orThrow()).isEqualTo(new Open("a", Map.of("x", 1, "y", 2)));
    }

    @Test
    void aPropertyIsOptionalUnlessARuleOrJacksonSaysOtherwise() {
        record Note(
                String title,
                Optional<Integer> stars,
                @JsonProperty(required = true) String body) {}

        assertThat(hydrator.hydrate(Map.of("body", "b"), Note.class).orThrow())
                .isEqualTo(new Note(null, Optional.empty(), "b"));
        assertThat(hydrator.hydrate(Map.of("body", "b", "stars", "3"), Note.class)
                        .orThrow()
                        .stars())
                .contains(3);
        assertThat(faults(hydrator.hydrate(Map.of(), Note.class))).containsExactly("body:present");
    }

    @Test
    void aFilterSeesTheInputFirst() {
        Hydrator migrating = Hydrator.builder()
                .strict(true)
                .map(
                        Account.class,
                        account -> account.before((data, scope) ->
                                data instanceof Map<?, ?> map && map.containsKey("v1") ? map.get("v1") : data))
                .build();

        assertThat(migrating
                        .hydrate(json("{'v1': {'name': 'Ada'}}"), Account.class)
                        .orThrow()
                        .name)
                .isEqualTo("Ada");
    }

    @Test
    void unknownKeysAreListedOrRefusedByHydratorOrByClass() {
        @JsonIgnoreProperties(ignoreUnknown = true)
        record Loose(Account account) {}
        Map<String, Object> data = json("{'x': 1, 'account': {'y': 2}}");

        assertThat(hydrator.hydrate(data, Loose.class).ignored()).containsExactly("x", "account.y");
        assertThat(faults(Hydrator.builder().strict(true).build().hydrate(data, Loose.class)))
                .containsExactly("account.y:unknown");
        assertThat(faults(Hydrator.builder()
                        .map(Loose.class, loose -> loose.strict(true))
                        .build()
                        .hydrate(data, Loose.class)))
                .containsExactly("x:unknown");
    }

    static class Article {
        @JsonIgnore
        public String id = "kept";

        @JsonAlias({"headline", "caption"})
        public String title;

        public Account author;

        @Rules("min:1")
        private int pages = 1;

        @JsonSetter("pages")
        void paginate(int count) {
            pages = count * 2;
        }
    }

    @Test
    void ignoredPropertiesNamedSettersAliasesAndDeepObjectsAreJacksons() {
        Hydrator strict = Hydrator.builder().strict(true).build();

        Article article = strict.hydrate(
                        json("{'id': 'x', 'caption': 'T', 'pages': 2, 'author': {'tags': ['a']}}"), Article.class)
                .orThrow();

        assertThat(List.of(article.id, article.title, article.pages, article.author.tags))
                .containsExactly("kept", "T", 4, List.of("a"));
        assertThat(faults(strict.hydrate(Map.of("pages", 0), Article.class))).containsExactly("pages:min");
    }

    static class Reverse implements Strategy {
        @Override
        public Object hydrate(Object data, Scope scope) {
            return new StringBuilder(data.toString()).reverse().toString();
        }
    }

    @Test
    void aLoaderServesOnePropertyOrAllOfAClass() {
        record One(@Rules(using = Reverse.class) String a, String b) {}
        record All(String a, String b) {}
        Hydrator loading = Hydrator.builder()
                .map(All.class, all -> all.each(new Reverse()))
                .build();
        Map<String, Object> data = Map.of("a", "12", "b", "34");

        assertThat(loading.hydrate(data, One.class).orThrow()).isEqualTo(new One("21", "34"));
        assertThat(loading.hydrate(data, All.class).orThrow()).isEqualTo(new All("21", "43"));
    }

    @Test
    void aTypeCanBeStated() {
        record Stated(
                @JsonDeserialize(as = Long.class) Object id,

                @JsonDeserialize(contentAs = LocalDate.class)
                List<Object> days) {}

        assertThat(hydrator.hydrate(json("{'id': '7', 'days': ['2030-01-02']}"), Stated.class)
                        .orThrow())
                .isEqualTo(new Stated(7L, List.of(LocalDate.of(2030, 1, 2))));
    }

    @Test
    void aClassIsWorkedOutOnceWhereverItIsUsed() {
        record Leaf(@Rules("counted") String text) {}
        record Tree(Leaf first, List<Leaf> rest) {}
        AtomicInteger made = new AtomicInteger();
        Hydrator counting = Hydrator.builder()
                .strategyWith("counted", parameters -> {
                    made.incrementAndGet();
                    return (data, scope) -> data;
                })
                .build();

        for (int i = 0; i < 3; i++) {
            counting.withContext(i)
                    .hydrate(json("{'first': {'text': 'a'}, 'rest': [{}, {}]}"), Tree.class)
                    .orThrow();
            counting.hydrate(Map.of(), Leaf.class).orThrow();
        }

        assertThat(made).hasValue(1);
    }

    @JsonDeserialize(builder = Badge.Builder.class)
    static final class Badge {
        @Rules("required")
        private final String name;

        private final int level;

        private Badge(String name, int level) {
            this.name = name;
            this.level = level;
        }

        public String getName() {
            return name;
        }

        public int getLevel() {
            return level;
        }

        static final class Builder {
            private String name;
            private int level = 1;

            Builder withName(String value) {
                name = value;
                return this;
            }

            Builder withLevel(int value) {
                level = value;
                return this;
            }

            Badge build() {
                return new Badge(name, level);
            }
        }
    }

    @Test
    void aBuilderMakesItsClassAndAPatchMakesAnother() {
        Badge badge = hydrator.hydrate(Map.of("name", "gold"), Badge.class).orThrow();

        assertThat(hydrator.extract(hydrator.patch(badge, Map.of("level", "2")).orThrow()))
                .isEqualTo(Map.of("name", "gold", "level", 2));
        assertThat(badge.getLevel()).isEqualTo(1);
        assertThat(faults(hydrator.hydrate(Map.of(), Badge.class))).containsExactly("name:required");
    }

    @Test
    @SuppressWarnings("UnusedMethod") // Jackson calls the constructor.
    void aConstructorRunsOnlyOnValidDataAndItsRefusalIsAProblem() {
        record Span(
                @Rules("required") Integer from,
                @Rules("required") Integer to) {
            Span {
                if (from > to) {
                    throw new IllegalArgumentException("It ends before it starts.");
                }
            }
        }
        record Plan(List<Span> spans) {}

        Result<Plan> result = hydrator.hydrate(json("{'spans': [{'from': 1}, {'from': 2, 'to': 1}]}"), Plan.class);

        assertThat(faults(result)).containsExactly("spans.0.to:required", "spans.1:invalid");
        assertThat(result.problems().get(1).message()).isEqualTo("It ends before it starts.");
    }

    @Test
    void jacksonInjects() {
        record Stamped(@JacksonInject("origin") String origin, String text) {}
        Hydrator injecting = Hydrator.builder()
                .jackson(mapper -> mapper.injectableValues(new InjectableValues.Std().addValue("origin", "import")))
                .build();

        assertThat(injecting.hydrate(Map.of("text", "a"), Stamped.class).orThrow())
                .isEqualTo(new Stamped("import", "a"));
    }
}
