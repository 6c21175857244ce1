package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The job of Configurable and of Hydration: configuration files into nested classes. */
class ConfigurationTest {
    record Shelf(String code, int size) {
        String tag() {
            return code + size;
        }
    }

    record Library(String name, List<Shelf> shelves) {}

    private final Hydrator hydrator = Hydrator.create();

    @Test
    void jsonYamlAndAMapGiveTheSameNestedObject() {
        Library expected = new Library("Town", List.of(new Shelf("a", 3)));

        assertThat(hydrator.hydrateJson(
                                "{\"name\": \"Town\", \"shelves\": [{\"code\": \"a\", \"size\": 3}]}", Library.class)
                        .orThrow())
                .isEqualTo(expected);
        assertThat(hydrator.hydrateYaml("name: Town\nshelves:\n  - {code: a, size: 3}", Library.class)
                        .orThrow())
                .isEqualTo(expected);
        assertThat(hydrator.hydrate(json("{'name': 'Town', 'shelves': [{'code': 'a', 'size': 3}]}"), Library.class)
                        .orThrow())
                .isEqualTo(expected);
    }

    @Test
    void aListBecomesAMapKeyedByAPropertyOrAMethod() {
        record Index(
                @Rules("key_by:code") Map<String, Shelf> byCode,
                @Rules("key_by:tag") Map<String, Shelf> byTag) {}
        Map<String, Object> data = json("{'byCode': [{'code': 'a', 'size': 1}], 'byTag': [{'code': 'b', 'size': 2}]}");

        Index index = hydrator.hydrate(data, Index.class).orThrow();

        assertThat(index).isEqualTo(new Index(Map.of("a", new Shelf("a", 1)), Map.of("b2", new Shelf("b", 2))));
        assertThat(hydrator.extract(index)).isEqualTo(data);
    }

    @Test
    void duplicateKeysAreRefusedUnlessTheLastIsToWin() {
        record Unique(@Rules("key_by:code") Map<String, Shelf> shelves) {}
        record Last(@Rules("key_by:code,last") Map<String, Shelf> shelves) {}
        Map<String, Object> data = json("{'shelves': [{'code': 'a', 'size': 1}, {'code': 'a', 'size': 2}]}");

        assertThat(faults(hydrator.hydrate(data, Unique.class))).containsExactly("shelves.1:duplicate");
        assertThat(hydrator.hydrate(data, Last.class).orThrow().shelves()).isEqualTo(Map.of("a", new Shelf("a", 2)));
        assertThat(faults(hydrator.hydrate(json("{'shelves': [{'size': 1}, {'size': 'x'}]}"), Last.class)))
                .containsExactly("shelves.0:key", "shelves.1.size:integer");
    }

    @Test
    void dottedKeysFillAMapAsDeepAsItsValuesGo() {
        record Site(Map<String, String> hosts, Map<String, Shelf> shelves, Map<String, Object> rest) {}

        assertThat(hydrator.hydrate(
                                json("{'hosts.example.org': 'up', 'shelves.top.size': '4', 'rest.a.b': 1}"), Site.class)
                        .orThrow())
                .isEqualTo(new Site(
                        Map.of("example.org", "up"), Map.of("top", new Shelf(null, 4)), Map.of("a", Map.of("b", 1))));
    }

    @Test
    void ignoreWinsOverBlockAndBlockOverAllow() {
        record Gated(String a, String b, String c, String d) {}
        Consumer<Mapping<Gated>> gates =
                gated -> gated.allow("a", "b", "c").block("b", "c").ignore("c", "comment");
        Map<String, Object> data = json("{'a': '1', 'b': '2', 'c': '3', 'd': '4', 'comment': '5'}");

        Result<Gated> lenient =
                Hydrator.builder().map(Gated.class, gates).build().hydrate(data, Gated.class);
        Result<Gated> strict =
                Hydrator.builder().strict(true).map(Gated.class, gates).build().hydrate(data, Gated.class);

        assertThat(lenient.orThrow()).isEqualTo(new Gated("1", null, null, null));
        assertThat(lenient.ignored()).containsExactly("b", "d");
        assertThat(faults(strict)).containsExactly("b:unknown", "d:unknown");
    }

    @Test
    void jacksonsAnnotationsGateToo() {
        @JsonIncludeProperties("a")
        record Gated(String a, String b) {}

        assertThat(hydrator.hydrate(Map.of("a", "1", "b", "2"), Gated.class).orThrow())
                .isEqualTo(new Gated("1", null));
    }

    @Test
    void aStrictRefusalCanBeAnExceptionOfOnesOwn() {
        Result<Shelf> result = Hydrator.builder().strict(true).build().hydrate(Map.of("colour", "red"), Shelf.class);

        assertThatThrownBy(() -> result.orThrow(
                        problems -> new IOException(problems.get(0).path())))
                .isInstanceOf(IOException.class)
                .hasMessage("colour");
    }

    @Test
    void hooksRunBeforeThenPerPropertyThenAfter() {
        List<String> calls = new ArrayList<>();
        Hydrator hooked = Hydrator.builder()
                .map(
                        Shelf.class,
                        shelf -> shelf.before((data, scope) -> {
                                    calls.add("before");
                                    return data;
                                })
                                .each((data, scope) -> {
                                    calls.add(scope.name());
                                    return data;
                                })
                                .after((made, scope) -> {
                                    calls.add("after " + made.tag());
                                    scope.refuse("size", "full", "No room.");
                                }))
                .build();

        Result<Library> result = hooked.hydrate(json("{'shelves': [{'code': 'a', 'size': 1}]}"), Library.class);

        assertThat(calls).containsExactly("before", "code", "size", "after a1");
        assertThat(result.problems()).containsExactly(new Problem("shelves.0.size", "full", "No room."));
    }

    interface Loan {}

    record Book(@Rules("required") String isbn) implements Loan {}

    record Film(int minutes) implements Loan {}

    @Test
    void aFunctionChoosesTheClassFromTheData() {
        record Bag(List<Loan> loans) {}
        Hydrator choosing = Hydrator.builder()
                .strategy(Loan.class, (data, scope) -> {
                    Class<? extends Loan> type =
                            data instanceof Map<?, ?> map && map.containsKey("minutes") ? Film.class : Book.class;
                    return scope.hydrate(data, type).orThrow();
                })
                .build();

        assertThat(choosing.hydrate(json("{'loans': [{'isbn': '1'}, {'minutes': 90}]}"), Bag.class)
                        .orThrow()
                        .loans())
                .containsExactly(new Book("1"), new Film(90));
        assertThat(faults(choosing.hydrate(json("{'loans': [{}, {'minutes': 'x'}]}"), Bag.class)))
                .containsExactly("loans.0.isbn:required", "loans.1.minutes:integer");
    }

    record Code(@JsonValue @Rules("size:2") String text) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Code {}
    }

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Point(int x, @Rules("min:0") int y) {}

    @Test
    void anObjectIsConstructedFromAScalarOrAnUnpackedList() {
        record Place(
                Code code,
                Duration stay,
                Point point,
                @Rules("unpack:code,size") Shelf shelf) {}
        Map<String, Object> data = json("{'code': 'NO', 'stay': 'PT2H', 'point': [1, 2], 'shelf': ['a', 3]}");

        Place place = hydrator.hydrate(data, Place.class).orThrow();

        assertThat(place).isEqualTo(new Place(new Code("NO"), Duration.ofHours(2), new Point(1, 2), new Shelf("a", 3)));
        assertThat(hydrator.extract(place)).isEqualTo(data);
        assertThat(faults(hydrator.hydrate(
                        json("{'code': 'NOR', 'stay': 'x', 'point': [1, -2], 'shelf': ['a', 3, 4]}"), Place.class)))
                .containsExactly("code:size", "stay:invalid", "point.y:min", "shelf.2:unknown");
    }

    static class Branch {
        public String prefix;
        public Shelf shelf;
    }

    @Test
    void theParentAndTheCallersContextAreAtHand() {
        Hydrator aware = Hydrator.builder()
                .map(
                        Shelf.class,
                        shelf -> shelf.strategy(
                                "code",
                                (data, scope) -> scope.context(Locale.class)
                                        + "/" + scope.outer().orElseThrow().sibling("prefix")
                                        + "/" + scope.parent(Branch.class).isPresent()
                                        + "/" + data))
                .build();
        Map<String, Object> data = json("{'prefix': 'east', 'shelf': {'code': 'a'}}");

        assertThat(aware.withContext(Locale.ITALIAN)
                        .hydrate(data, Branch.class)
                        .orThrow()
                        .shelf
                        .code())
                .isEqualTo("it/east/true/a");
        assertThatThrownBy(() -> aware.hydrate(data, Branch.class)).hasMessageContaining("withContext");
    }

    @Test
    void aFactoryMakesAClassThatIsNotOurs() {
        record Lookup(Pattern pattern, BitSet flags) {}
        Hydrator hydrator = Hydrator.builder()
                .strategy(BitSet.class, Strategies.of(long[].class, BitSet::valueOf, BitSet.class, BitSet::toLongArray))
                .strategy(
                        Pattern.class,
                        Strategies.hydrating(String.class, text -> Pattern.compile(text, Pattern.LITERAL)))
                .build();

        Lookup lookup = hydrator.hydrate(json("{'pattern': '(', 'flags': [5]}"), Lookup.class)
                .orThrow();

        assertThat(lookup.pattern().matcher("(").matches()).isTrue();
        assertThat(lookup.flags().stream()).containsExactly(0, 2);
        assertThat(hydrator.extract(lookup)).isEqualTo(Map.of("pattern", "(", "flags", List.of(5L)));
        assertThat(faults(hydrator.hydrate(json("{'flags': ['x']}"), Lookup.class)))
                .containsExactly("flags.0:integer");
    }

    @Rules("shorthand:name/type=text")
    record Column(@Rules("alpha_dash") String name, String type, Integer width) {}

    record Table(List<Column> columns) {}

    @Test
    void aStringIsShorthandForAnObjectAndIsWrittenBackWhereNothingIsLost() {
        Map<String, Object> data =
                json("{'columns': ['title', 'due/date', {'name': 'notes', 'type': 'text', 'width': 9}]}");

        Table table = hydrator.hydrate(data, Table.class).orThrow();

        assertThat(table.columns())
                .containsExactly(
                        new Column("title", "text", null),
                        new Column("due", "date", null),
                        new Column("notes", "text", 9));
        assertThat(hydrator.extract(table)).isEqualTo(data);
        assertThat(hydrator.extractValue(new Column("a", "b/c", null))).isInstanceOf(Map.class);
        assertThat(faults(hydrator.hydrate(json("{'columns': ['no good']}"), Table.class)))
                .containsExactly("columns.0.name:alpha_dash");
    }

    @Test
    void aShorthandInAPatchReplacesTheWholeObject() {
        assertThat(hydrator.patch(new Column("due", "date", 4), "title").orThrow())
                .isEqualTo(new Column("title", "text", null));
    }
}
