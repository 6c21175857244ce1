package dev.isoform.hydrate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.hydrate.jakarta.BuiltInConstraintTest;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever stands at whatever key, the answer is a result and never an exception. */
class AnyDataTest {
    @SuppressWarnings("ArrayRecordComponent") // Applications have them all the same.
    record Rare(
            UUID id,
            URI link,
            Duration stay,
            Year year,
            Date stamp,
            Locale locale,
            Currency currency,
            OptionalInt count,
            Number number,
            byte[] bytes,
            char[] letters,
            long[] marks,
            Queue<String> queue,
            SortedSet<String> sorted,
            TreeMap<Integer, List<Boolean>> table,
            Optional<List<Rare>> others,
            @Rules("required|min:1|distinct") Object anything) {}

    private static final List<Object> VALUES = Arrays.asList(
            null,
            "",
            " ",
            "x",
            "-1",
            "1e999999999",
            "\u0000\ud800",
            "{",
            "a/b",
            0,
            -1,
            1.5,
            Double.NaN,
            Long.MAX_VALUE,
            new BigDecimal("1e999999999"),
            true,
            List.of(),
            List.of("a", 1),
            List.of(List.of()),
            Arrays.asList(null, null),
            Map.of(),
            Map.of("0", "a"),
            Map.of("kind", 1),
            Map.of("a", Map.of()),
            Collections.singletonMap(null, null),
            List.of(Map.of()));

    private final Hydrator hydrator = Hydrator.create();

    @ParameterizedTest
    @ValueSource(
            classes = {
                Rare.class, BuiltInConstraintTest.Optionals.class, DirectionTest.Legacy.class,
                        ConfigurationTest.Table.class,
                SubtypeTest.Sale.class, SubtypeTest.Stop.class, TransferTest.Car.class, RelationTest.Person.class
            })
    void everyValueAtEveryKeyGivesAnObjectOrProblems(Class<?> type) {
        List<String> thrown = new ArrayList<>();
        for (Property property : hydrator.describe(type).properties()) {
            for (String suffix : List.of("", ".0", "[]", ".a.b")) {
                for (Object value : VALUES) {
                    Map<String, Object> data = Collections.singletonMap(property.name() + suffix, value);
                    try {
                        Result<?> result = hydrator.hydrate(data, type);
                        assertThat(result.value().isPresent())
                                .isEqualTo(result.problems().isEmpty());
                        result.value().ifPresent(made -> hydrator.patch(made, data));
                    } catch (RuntimeException e) {
                        thrown.add(data + ": " + e);
                    }
                }
            }
        }

        assertThat(thrown).isEmpty();
    }
}
