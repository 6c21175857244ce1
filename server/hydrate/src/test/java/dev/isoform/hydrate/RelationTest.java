package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The job of hydration-mapping: rows into object graphs. */
class RelationTest {
    record Town(@Rules("required") String name, String zip) {}

    private final Hydrator hydrator = Hydrator.create();

    @Test
    void trueAndFalseHaveWordsOfOnesOwn() {
        record Vote(@Rules("truth:aye/yea,nay") boolean agreed) {}

        assertThat(hydrator.hydrate(Map.of("agreed", "YEA"), Vote.class)
                        .orThrow()
                        .agreed())
                .isTrue();
        assertThat(hydrator.hydrate(Map.of("agreed", "nay"), Vote.class)
                        .orThrow()
                        .agreed())
                .isFalse();
        assertThat(faults(hydrator.hydrate(Map.of("agreed", "yes"), Vote.class)))
                .containsExactly("agreed:in");
    }

    @Test
    void oneTypeIsTriedAndThenAnother() {
        record Cells(List<@Rules("as:int,decimal,string") Object> values) {}

        assertThat(hydrator.hydrate(json("{'values': ['1', '1.5', '99999999999', 'x']}"), Cells.class)
                        .orThrow()
                        .values())
                .containsExactly(1, new BigDecimal("1.5"), new BigDecimal("99999999999"), "x");
        assertThat(faults(hydrator.hydrate(json("{'values': [[]]}"), Cells.class)))
                .containsExactly("values.0:invalid");
    }

    @Test
    void anIntegerThatOverflowsIsRefused() {
        record Counter(int count) {}

        assertThat(faults(hydrator.hydrate(Map.of("count", "2147483648"), Counter.class)))
                .containsExactly("count:range");
    }

    record Person(
            String name,
            Town born,
            @JsonUnwrapped(prefix = "home_") Town home) {}

    @Test
    void anObjectIsNestedUnderAKeyOrEmbeddedInTheRow() {
        Map<String, Object> row =
                json("{'name': 'Ada', 'born': {'name': 'A', 'zip': '1'}, 'home_name': 'B', 'home_zip': '2'}");

        Person person = hydrator.hydrate(row, Person.class).orThrow();

        assertThat(person).isEqualTo(new Person("Ada", new Town("A", "1"), new Town("B", "2")));
        assertThat(hydrator.extract(person)).isEqualTo(row);
        assertThat(hydrator.patch(person, Map.of("home_zip", "3")).orThrow().home())
                .isEqualTo(new Town("B", "3"));
        assertThat(faults(hydrator.hydrate(json("{'born': {}}"), Person.class)))
                .containsExactly("born.name:required", "home_name:required");
    }

    record Tour(
            @Rules("town") Lazy<Town> start,
            List<@Rules("town") Lazy<Town>> stops,
            @Rules("region") Lazy<List<Town>> nearby) {}

    @Test
    void lazyOneAndLazyManyLoadOnFirstUseOnly() {
        List<String> loaded = new ArrayList<>();
        Function<String, Town> find = zip -> {
            loaded.add(zip);
            return new Town("T" + zip, zip);
        };
        Hydrator hydrator = Hydrator.builder()
                .strategy("town", Strategies.lazy(String.class, find))
                .strategy("region", Strategies.lazy(Integer.class, region -> List.of(find.apply(region + "0"))))
                .build();
        Map<String, Object> row = json("{'start': '1', 'stops': ['2', '3'], 'nearby': 4}");

        Tour tour = hydrator.hydrate(row, Tour.class).orThrow();

        assertThat(hydrator.extract(tour)).isEqualTo(row);
        assertThat(hydrator.patch(tour, Map.of("start", "9")).orThrow().start().key())
                .isEqualTo("9");
        assertThat(loaded).isEmpty();
        assertThat(tour.start().get()).isSameAs(tour.start().get());
        assertThat(tour.stops().get(1).get().name()).isEqualTo("T3");
        assertThat(tour.nearby().get()).containsExactly(new Town("T40", "40"));
        assertThat(loaded).containsExactly("1", "3", "40");
        assertThat(faults(hydrator.hydrate(Map.of("nearby", "x"), Tour.class))).containsExactly("nearby:integer");
    }

    static class Team {
        @JsonManagedReference
        public List<Player> players;
    }

    static class Player {
        public String name;

        @JsonBackReference
        public Team team;
    }

    record Club(@JsonManagedReference Coach coach) {}

    static class Coach {
        public String name;

        @JsonBackReference
        public Club club;
    }

    @Test
    void aChildRefersBackToItsOwner() {
        Team team = hydrator.hydrate(json("{'players': [{'name': 'a'}]}"), Team.class)
                .orThrow();
        Club club =
                hydrator.hydrate(json("{'coach': {'name': 'c'}}"), Club.class).orThrow();
        hydrator.patch(team, Map.of("players.1.name", "b")).orThrow();

        assertThat(team.players).hasSize(2).allMatch(player -> player.team == team);
        assertThat(club.coach().club).isSameAs(club);
        assertThat(hydrator.extract(team)).isEqualTo(json("{'players': [{'name': 'a'}, {'name': 'b'}]}"));
    }

    @Test
    void aFallbackTakesThePlaceOfAnyFailure() {
        record Rating(
                @Rules("between:1,5|fallback:-1") int stars,
                @Rules("fallback") Town town) {}

        assertThat(Stream.of("4", "9", "many")
                        .map(stars -> hydrator.hydrate(Map.of("stars", stars, "town", Map.of()), Rating.class)
                                .orThrow()))
                .containsExactly(new Rating(4, null), new Rating(-1, null), new Rating(-1, null));
    }

    @Test
    void aFunctionOfTheWholeRowIsTheMapping() {
        Hydrator deriving = Hydrator.builder()
                .map(Town.class, town -> town.derive("name", row -> row.get("prefix") + " " + row.get("stem")))
                .build();

        assertThat(deriving.hydrate(Map.of("prefix", "New", "stem", "Haven"), Town.class)
                        .orThrow()
                        .name())
                .isEqualTo("New Haven");
    }
}
