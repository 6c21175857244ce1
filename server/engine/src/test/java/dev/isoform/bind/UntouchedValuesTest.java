package dev.isoform.bind;

import static dev.isoform.bind.Forms.edit;
import static dev.isoform.bind.Forms.plan;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.isoform.engine.Input;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Verdict;
import dev.isoform.hydrate.Result;
import dev.isoform.hydrate.Secret;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded objects go through their forms, and whatever nobody touched comes back as it was. */
class UntouchedValuesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 40);

    enum Level {
        LOW,
        HIGH
    }

    record Handle(@JsonValue String value) {}

    record Point(Integer x, String label, Boolean shown) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({@JsonSubTypes.Type(Circle.class), @JsonSubTypes.Type(Caption.class)})
    interface Figure {}

    record Circle(double radius, Point centre) implements Figure {}

    record Caption(String text, Boolean bold, List<String> fonts) implements Figure {}

    record Scalars(
            String note,
            String line,
            @Size(max = 900) String prose,
            @Secret String password,
            char initial,
            boolean flag,
            Boolean maybe,
            byte small,
            Long large,
            double ratio,
            Float weight,
            BigDecimal amount,
            BigInteger huge,
            Level level,
            UUID key,
            URI link,
            Locale language,
            Handle handle,
            Optional<String> nickname,
            OptionalInt rank) {}

    record Times(
            String note,
            LocalDate day,
            @JsonFormat(pattern = "dd.MM.yyyy") LocalDate printed,
            LocalTime time,
            LocalDateTime moment,
            YearMonth month,
            Year year,
            Instant instant,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            Duration span,
            Date legacy) {}

    @SuppressWarnings("ArrayRecordComponent") // They are compared item by item.
    record Containers(
            String note,
            List<String> words,
            Set<Level> levels,
            List<Level> order,
            List<BigDecimal> amounts,
            int[] counts,
            List<Handle> handles,
            List<List<String>> table,
            List<Point> points,
            Set<Point> marks,
            Point[] corners,
            Map<String, String> tags,
            Map<Level, Point> byLevel,
            Map<String, List<Integer>> series) {}

    record Nested(
            String note,
            Point origin,
            Optional<Point> target,
            @JsonUnwrapped(prefix = "at_") Point at,
            Figure figure,
            List<Figure> figures,
            Map<String, Figure> named) {}

    /** Most seeds break several of these, as old rows of a database do. */
    record Constrained(
            String note,
            @NotBlank @Size(min = 3, max = 5) String code,
            @Email String email,
            @CreditCardNumber String card,
            @NotNull @Min(1) Integer count,
            @AssertTrue Boolean agreed,
            @NotNull @Valid Point origin,
            @Size(min = 2) List<@NotBlank String> words,
            @Size(min = 1, max = 2) List<@NotNull @Valid Point> points) {}

    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    static class Bean {
        public String note;
        public String theme = "dark";
        public int rows = 25;
        public Boolean maybe = true;
        public Instant created = Instant.now();
        public List<String> words = List.of("first");
        public List<Point> points;
        public Map<String, Integer> scores;
        public Figure figure;

        @JsonIgnore
        public long id;

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        public boolean admin;

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        public String token;

        private boolean isActive;

        public boolean isActive() {
            return isActive;
        }

        public void setActive(boolean active) {
            isActive = active;
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Scalars.class, Times.class, Containers.class, Nested.class, Constrained.class, Bean.class})
    <T> void aSaveChangesOnlyWhatWasEdited(Class<T> type) {
        Binder<T> binder = Binder.of(type);
        Plan plan = plan(binder);
        Map<String, Function<T, Result<T>>> unedited = Map.of(
                "a page", object -> edit(binder, plan, object, Map.of()),
                "JSON", object -> binder.bind(resent(plan, binder.stored(object), Map.of()), object));
        Map<String, Function<T, Result<T>>> edited = Map.of(
                "a page", object -> edit(binder, plan, object, Map.of("note", "edited")),
                "JSON", object -> binder.bind(resent(plan, binder.stored(object), Map.of("note", "edited")), object));

        IntStream.range(0, SEEDS).forEach(seed -> {
            unedited.forEach((way, save) -> assertSaved(type, seed, way, save, SeededObjects.NOTE));
            edited.forEach((way, save) -> assertSaved(type, seed, way, save, "edited"));
        });
    }

    /** A client that reads the record and sends all of it back. */
    private static Verdict resent(Plan plan, Map<String, Object> stored, Map<String, Object> edits) {
        Map<String, Object> posted = new LinkedHashMap<>(plan.reveal(stored));
        posted.putAll(edits);
        return plan.validate(Input.of(posted).withStored(stored));
    }

    private static <T> void assertSaved(Class<T> type, int seed, String way, Function<T, Result<T>> save, String note) {
        T object = new SeededObjects(seed, SeededObjects.NOTE).make(type);
        Result<T> result = save.apply(object);

        assertThat(result.problems()).as("seed %d through %s", seed, way).isEmpty();
        assertThat(result.orThrow())
                .as("seed %d through %s", seed, way)
                .usingRecursiveComparison()
                .withStrictTypeChecking()
                .withComparatorForType(Double::compare, Double.class)
                .withComparatorForType(Float::compare, Float.class)
                .isEqualTo(new SeededObjects(seed, note).make(type));
    }
}
