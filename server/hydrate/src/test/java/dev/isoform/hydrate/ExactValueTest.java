package dev.isoform.hydrate;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.OptBoolean;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import javax.xml.datatype.XMLGregorianCalendar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.InjectableValues;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;

/** No value is made up for data that is wrong or missing. */
class ExactValueTest {
    private final Hydrator hydrator = Hydrator.create();

    @SuppressWarnings("ArrayRecordComponent")
    record Rare(
            Date date,
            Calendar calendar,
            java.sql.Date day,
            Timestamp stamp,
            Time time,
            XMLGregorianCalendar xml,
            @JsonFormat(pattern = "dd.MM.yyyy") Date spelt,
            @JsonFormat(pattern = "dd.MM.yyyy") List<Date> dates,

            @JsonFormat(pattern = "dd.MM.yyyy", timezone = "UTC")
            LocalDate zoned,

            @JsonFormat(pattern = "yyyy-MM-dd HH:mm", timezone = "UTC")
            Instant instant,

            @JsonFormat(pattern = "HH:mmXXX") OffsetTime hour,
            @JsonFormat(pattern = "dd.MM") MonthDay birthday,
            TimeZone zone,
            ZoneId zoneId,
            Locale locale,
            Currency currency,
            Year year,
            Month month,
            Duration duration,
            UUID id,
            byte[] bytes,
            OptionalInt optionalInt,
            OptionalLong optionalLong,
            OptionalDouble optionalDouble,
            AtomicInteger atomicInt,
            AtomicLong atomicLong,
            AtomicBoolean atomicBoolean,
            Map<Date, String> byDate) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    date           | '2026-02-28'                    | '2026-02-30'
                    date           | '2026-02-28T23:00:00.000+01:00' | '2026-02-28T25:00:00.000+01:00'
                    date           | 'Sat, 28 Feb 2026 10:00:00 GMT' | 'Mon, 30 Feb 2026 10:00:00 GMT'
                    date           | 1772236800000                   | 1.5
                    date           | '1772236800000'                 | '2026-02-28 or so'
                    calendar       | '2024-02-29'                    | '2026-02-29'
                    day            | '2026-12-01'                    | '2026-13-01'
                    stamp          | '2026-04-30T10:00:00Z'          | '2026-04-31T10:00:00Z'
                    time           | '23:59:59'                      | '24:61:00'
                    xml            | '2026-02-28'                    | '2026-02-30'
                    spelt          | '28.02.2026'                    | '30.02.2026'
                    spelt          | '28.02.2026'                    | '28.02.2026 or so'
                    dates          | ['28.02.2026']                  | ['30.02.2026']
                    zoned          | '28.02.2026'                    | '30.02.2026'
                    instant        | '2026-02-28 10:00'              | '2026-02-30 10:00'
                    hour           | '23:00+01:00'                   | '24:00+01:00'
                    birthday       | '29.02'                         | '30.02'
                    zone           | 'Europe/Paris'                  | 'Europe/Pariss'
                    zone           | 'GMT+2'                         | 'GMT+25'
                    zone           | 'GMT'                           | 7
                    zoneId         | 'Europe/Paris'                  | 'Europe/Pariss'
                    locale         | 'de_CH'                         | 'not a locale'
                    locale         | 'zh-Hant-TW'                    | 'de/CH'
                    currency       | 'EUR'                           | 'EURO'
                    year           | 2026                            | 2026.5
                    year           | '2026'                          | 4294969322
                    month          | 'MAY'                           | 13
                    duration       | 'PT5M'                          | 'five'
                    id             | '123e4567-e89b-12d3-a456-426614174000' | '1-2-3-4-5'
                    bytes          | [1, -2]                         | [1, null]
                    bytes          | 'AQI='                          | [1, 300]
                    optionalInt    | 1                               | 1.5
                    optionalInt    | '1'                             | 4294967297
                    optionalLong   | 4294967297                      | 1.5
                    optionalDouble | 1.5                             | 1e999
                    atomicInt      | 1                               | 4294967297
                    atomicLong     | 4294967297                      | 1.5
                    atomicBoolean  | true                            | 7
                    byDate         | {'2026-02-28': 'a'}             | {'2026-02-30': 'a'}
                    """)
    void dataThatNamesNoValueIsAProblem(String key, String good, String bad) {
        Result<Rare> accepted = hydrator.hydrate(json("{'" + key + "': " + good + "}"), Rare.class);
        Result<Rare> refused = hydrator.hydrate(json("{'" + key + "': " + bad + "}"), Rare.class);

        assertThat(accepted.problems()).isEmpty();
        assertThat(hydrator.extract(accepted.orThrow()).get(key)).isNotNull();
        assertThat(refused.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.path()).startsWith(key);
            assertThat(problem.message()).doesNotContain("{", "rule.");
        });
    }

    @Test
    void aFormatThatAsksForLeniencyGetsIt() {
        record Loose(
                @JsonFormat(pattern = "yyyy-MM-dd", lenient = OptBoolean.TRUE)
                Date date) {}

        assertThat(hydrator.extract(hydrator.hydrate(Map.of("date", "2026-02-30"), Loose.class)
                        .orThrow()))
                .containsEntry("date", "2026-03-02");
    }

    @Test
    void splitMakesAtMostItsLimitOfPartsAndJoinsOnlyWhatReadsBack() {
        record Header(
                @Rules("split:;,2") List<String> parts,
                @Rules("split:,,2") List<String> commas,
                @Rules("split:,") List<String> all) {}
        Map<String, Object> data = Map.of("parts", "a;b;c", "commas", "a,b,c", "all", "a,b,c");

        Header header = hydrator.hydrate(data, Header.class).orThrow();

        assertThat(header).isEqualTo(new Header(List.of("a", "b;c"), List.of("a", "b,c"), List.of("a", "b", "c")));
        assertThat(hydrator.extract(header)).isEqualTo(data);
        assertThat(hydrator.extract(new Header(header.all(), null, null))).containsEntry("parts", header.all());
    }

    record Counts(
            int plain,
            boolean flag,
            @JsonProperty(defaultValue = "0") int given,
            @JsonIgnore int ignored,
            @JacksonInject("shard") int shard,
            Integer boxed) {}

    static class Bean {
        public int plain;
        public int initial = 5;
    }

    @lombok.Builder
    @JsonDeserialize(builder = Built.BuiltBuilder.class)
    static class Built {
        final int plain;

        @lombok.Builder.Default
        final boolean flag = false;

        @JsonPOJOBuilder(withPrefix = "")
        static class BuiltBuilder {}
    }

    @JsonDeserialize(builder = Sized.Builder.class)
    record Sized(int plain, int initial) {
        static class Builder {
            private int plain;
            private int initial = 5;

            Builder withPlain(int plain) {
                this.plain = plain;
                return this;
            }

            Builder withInitial(int initial) {
                this.initial = initial;
                return this;
            }

            Sized build() {
                return new Sized(plain, initial);
            }
        }
    }

    @Test
    void requirePrimitivesRefusesAMissingKeyUnlessThereIsADefault() {
        Hydrator requiring = Hydrator.builder()
                .requirePrimitives(true)
                .jackson(mapper -> mapper.injectableValues(new InjectableValues.Std().addValue("shard", 3)))
                .build();

        assertThat(faults(requiring.hydrate(Map.of(), Counts.class)))
                .containsExactly("plain:required", "flag:required");
        for (Class<?> type : List.of(Bean.class, Built.class, Sized.class)) {
            assertThat(faults(requiring.hydrate(Map.of(), type))).containsExactly("plain:required");
            assertThat(faults(requiring.hydrate(Map.of("plain", 0), type))).isEmpty();
            assertThat(faults(hydrator.hydrate(Map.of(), type))).isEmpty();
        }
        assertThat(faults(requiring.patch(new Bean(), Map.of("initial", 6)))).isEmpty();
    }
}
