package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.type.TypeReference;

/** The job of array-to-object: types are read exactly, or the data is refused. */
class ConversionTest {
    enum Size {
        SMALL(10),
        LARGE(20);

        @JsonValue
        final int centimetres;

        Size(int centimetres) {
            this.centimetres = centimetres;
        }
    }

    enum Colour {
        @JsonProperty("r")
        RED,
        @JsonAlias("verde")
        GREEN
    }

    private static final Hydrator HYDRATOR = Hydrator.create();

    static Stream<Object[]> readable() {
        return Stream.of(
                new Object[] {int.class, "+42", 42},
                new Object[] {int.class, "-007", -7},
                new Object[] {int.class, 3.0, 3},
                new Object[] {long.class, "9223372036854775807", Long.MAX_VALUE},
                new Object[] {double.class, "0.1", 0.1},
                new Object[] {double.class, "2e23", Double.valueOf("2e23")},
                new Object[] {float.class, 0.1, 0.1f},
                new Object[] {BigDecimal.class, "1234567890123456789.10", new BigDecimal("1234567890123456789.10")},
                new Object[] {String.class, new BigDecimal("1.10"), "1.10"},
                new Object[] {String.class, " as it is ", " as it is "},
                new Object[] {char.class, "x", 'x'},
                new Object[] {LocalDate.class, "2024-02-29", LocalDate.of(2024, 2, 29)},
                new Object[] {LocalDateTime.class, "2024-02-29 13:45:01", LocalDateTime.of(2024, 2, 29, 13, 45, 1)},
                new Object[] {Instant.class, "1970-01-01T01:00+01:00", Instant.EPOCH},
                new Object[] {
                    OffsetDateTime.class, "2024-01-01T00:00-08:00", OffsetDateTime.parse("2024-01-01T00:00-08:00")
                },
                new Object[] {UUID.class, new UUID(1, 2).toString(), new UUID(1, 2)},
                new Object[] {Size.class, "LARGE", Size.LARGE},
                new Object[] {Size.class, 10, Size.SMALL},
                new Object[] {Size.class, "20", Size.LARGE},
                new Object[] {Colour.class, "r", Colour.RED},
                new Object[] {Colour.class, "RED", Colour.RED},
                new Object[] {Colour.class, "verde", Colour.GREEN},
                new Object[] {int[].class, List.of("1", 2), new int[] {1, 2}});
    }

    @ParameterizedTest
    @MethodSource("readable")
    void dataIsReadAsItsType(Class<?> type, Object data, Object expected) {
        Object value = HYDRATOR.hydrate(data, type).orThrow();

        assertThat(value).isEqualTo(expected);
        assertThat((Object) HYDRATOR.hydrate(HYDRATOR.extractValue(value), type).orThrow())
                .isEqualTo(expected);
    }

    static Stream<Object[]> unreadable() {
        return Stream.of(
                new Object[] {int.class, 1.5, "integer"},
                new Object[] {int.class, "1.5", "integer"},
                new Object[] {int.class, "+-1", "integer"},
                new Object[] {int.class, "١٢", "integer"},
                new Object[] {int.class, true, "integer"},
                new Object[] {int.class, List.of(1), "integer"},
                new Object[] {int.class, 2147483648L, "range"},
                new Object[] {byte.class, 200, "range"},
                new Object[] {long.class, "9223372036854775808", "range"},
                new Object[] {BigInteger.class, "1e999999999", "range"},
                new Object[] {double.class, 9007199254740993L, "range"},
                new Object[] {double.class, "1e400", "range"},
                new Object[] {double.class, "1e-400", "range"},
                new Object[] {double.class, "NaN", "numeric"},
                new Object[] {float.class, 16777217, "range"},
                new Object[] {boolean.class, 2, "boolean"},
                new Object[] {boolean.class, "maybe", "boolean"},
                new Object[] {char.class, "xy", "invalid"},
                new Object[] {String.class, Map.of(), "string"},
                new Object[] {LocalDate.class, "2023-02-29", "date"},
                new Object[] {LocalDate.class, "2024-01-01T10:00", "date"},
                new Object[] {LocalDate.class, 19000, "date"},
                new Object[] {LocalDateTime.class, "2024-01-01T10:00Z", "date"},
                new Object[] {Colour.class, 0, "in"},
                new Object[] {Colour.class, "1", "in"},
                new Object[] {Size.class, 10.5, "in"},
                new Object[] {int[].class, "1", "array"});
    }

    @ParameterizedTest
    @MethodSource("unreadable")
    void nothingIsLostSilently(Class<?> type, Object data, String rule) {
        assertThat(faults(HYDRATOR.hydrate(data, type))).containsExactly(":" + rule);
    }

    @Test
    void theUsualWordsAreBooleans() {
        TypeReference<List<Boolean>> flags = new TypeReference<>() {};

        assertThat(HYDRATOR.hydrate(List.of(1, "1", "true", "y", "YES", true), flags)
                        .orThrow())
                .containsOnly(true);
        assertThat(HYDRATOR.hydrate(List.of(0, "0", "false", "n", "No", false), flags)
                        .orThrow())
                .containsOnly(false);
    }

    @Test
    void jacksonsDatePatternRefusesADayThatDoesNotExist() {
        record Due(@JsonFormat(pattern = "dd.MM.yyyy") LocalDate day) {}

        assertThat(HYDRATOR.hydrate(Map.of("day", "28.02.2023"), Due.class)
                        .orThrow()
                        .day())
                .isEqualTo("2023-02-28");
        assertThat(faults(HYDRATOR.hydrate(Map.of("day", "30.02.2023"), Due.class)))
                .containsExactly("day:date");
    }

    @Test
    void collectionsAndMapsTakeTheirDeclaredTypes() {
        record Parcel(Size size) {}
        record Load(
                List<Parcel> parcels,
                SortedSet<Integer> stops,
                EnumSet<Colour> colours,
                Map<Size, Long> counts,
                Map<UUID, String> notes) {}
        UUID id = new UUID(1, 2);

        assertThat(HYDRATOR.hydrate(
                                json(
                                        "{'parcels': [{'size': 10}], 'stops': ['2', 1], 'colours': ['r'], 'counts': {'20': 1}, 'notes': {'"
                                                + id + "': 'a'}}"),
                                Load.class)
                        .orThrow())
                .isEqualTo(new Load(
                        List.of(new Parcel(Size.SMALL)),
                        new TreeSet<>(Set.of(1, 2)),
                        EnumSet.of(Colour.RED),
                        Map.of(Size.LARGE, 1L),
                        Map.of(id, "a")));
        assertThat(faults(HYDRATOR.hydrate(
                        json("{'stops': [1, '1'], 'counts': {'20': 1, 'LARGE': 2}, 'notes': {'x': 'a'}}"), Load.class)))
                .containsExactly("stops:distinct", "counts.LARGE:duplicate", "notes.x:invalid");
    }

    static class Preferences {
        @Rules("required")
        public String theme = "light";

        public int rows = 25;
    }

    @Test
    void defaultsAreKeptAndSatisfyRequired() {
        record Query(
                @JsonProperty(defaultValue = "20") int limit,
                @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> tags) {}

        assertThat(HYDRATOR.extract(
                        HYDRATOR.hydrate(Map.of(), Preferences.class).orThrow()))
                .isEqualTo(Map.of("theme", "light", "rows", 25));
        assertThat(HYDRATOR.hydrate(Map.of(), Query.class).orThrow()).isEqualTo(new Query(20, List.of()));
        assertThat(faults(HYDRATOR.hydrate(Map.of("theme", ""), Preferences.class)))
                .containsExactly("theme:required");
    }

    interface Vehicle {}

    @Test
    void aTypeThatDoesNotSayWhichClassIsRefused() {
        record Garage(Vehicle vehicle) {}

        assertThat(faults(HYDRATOR.hydrate(json("{'vehicle': {'wheels': 2}}"), Garage.class)))
                .containsExactly("vehicle:ambiguous");
    }
}
