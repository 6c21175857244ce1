package dev.isoform.hydrate.jakarta;

import static dev.isoform.hydrate.Faults.faults;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.Result;
import jakarta.validation.Constraint;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.MapperFeature;

public class BuiltInConstraintTest {
    public record Optionals(
            @Size(min = 2, max = 3) String text,
            @Size(min = 1) List<@NotBlank String> list,
            @Min(1) @Max(9) Integer whole,

            @DecimalMin(value = "0.5", inclusive = false) @DecimalMax("1.5")
            BigDecimal part,

            @Positive Long positive,
            @PositiveOrZero Double notNegative,
            @Negative Integer negative,
            @NegativeOrZero Integer notPositive,
            @Digits(integer = 2, fraction = 1) BigDecimal digits,
            @Email String email,

            @Pattern(regexp = "[a-z]\\d\\-/", flags = Pattern.Flag.CASE_INSENSITIVE)
            String pattern,

            @Pattern(regexp = "\\p{Alpha}++") String javaPattern,
            @Past LocalDate past,
            @PastOrPresent LocalDate notFuture,
            @Future Instant future,
            @FutureOrPresent YearMonth notPast,
            @AssertTrue Boolean yes,
            @AssertFalse Boolean no,
            @Null String nothing) {}

    private static final Hydrator HYDRATOR = Hydrator.builder()
            .clock(Clock.fixed(Instant.parse("2030-06-15T12:00:00Z"), ZoneOffset.UTC))
            .build();

    static Stream<Object[]> cases() {
        return Stream.of(
                new Object[] {"text", "😀😀😀", "", "text:min"},
                new Object[] {"text", "ab", "abc ", "text:max"},
                new Object[] {"list", List.of("a"), List.of(), "list:min"},
                new Object[] {"list", null, List.of(" "), "list.0:required"},
                new Object[] {"whole", 1, 0, "whole:min"},
                new Object[] {"whole", 9, 10, "whole:max"},
                new Object[] {"part", "0.51", "0.50", "part:gt"},
                new Object[] {"part", "1.5", "1.51", "part:max"},
                new Object[] {"positive", 1, 0, "positive:gt"},
                new Object[] {"notNegative", 0, -0.1, "notNegative:min"},
                new Object[] {"negative", -1, 0, "negative:lt"},
                new Object[] {"notPositive", 0, 1, "notPositive:max"},
                new Object[] {"digits", "-99.90", "1.25", "digits:decimal"},
                new Object[] {"digits", "0", "100", "digits:digits"},
                new Object[] {"email", "a@example.org", "a", "email:email"},
                new Object[] {"pattern", "A1-/", "A1-/x", "pattern:pattern"},
                new Object[] {"pattern", "a1-/", "", "pattern:pattern"},
                new Object[] {"javaPattern", "ab", "é", "javaPattern:pattern"},
                new Object[] {"past", "2030-06-14", "2030-06-15", "past:before"},
                new Object[] {"notFuture", "2030-06-15", "2030-06-16", "notFuture:before_or_equal"},
                new Object[] {"future", "2030-06-15T12:00:01Z", "2030-06-15T12:00:00Z", "future:after"},
                new Object[] {"notPast", "2030-06", "2030-05", "notPast:after_or_equal"},
                new Object[] {"yes", true, false, "yes:accepted"},
                new Object[] {"no", false, true, "no:declined"},
                new Object[] {"nothing", null, "", "nothing:prohibited"});
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aConstraintPassesOneValueAndRefusesItsNeighbour(String key, Object good, Object bad, String fault) {
        Result<Optionals> refused = HYDRATOR.hydrate(Map.of(key, bad), Optionals.class);

        assertThat(HYDRATOR.hydrate(Collections.singletonMap(key, good), Optionals.class)
                        .problems())
                .isEmpty();
        assertThat(faults(refused)).containsExactly(fault);
        assertThat(refused.problems().get(0).message()).doesNotContain("{", "rule.");
    }

    @Test
    void nullEmptyAndBlankAreThreeThings() {
        record Names(
                @NotNull String a,
                @NotEmpty String b,
                @NotBlank String c) {}

        assertThat(faults(HYDRATOR.hydrate(Map.of(), Names.class)))
                .containsExactly("a:required", "b:required", "c:required");
        assertThat(faults(HYDRATOR.hydrate(Map.of("a", "", "b", "", "c", ""), Names.class)))
                .containsExactly("b:required", "c:required");
        assertThat(faults(HYDRATOR.hydrate(Map.of("a", " ", "b", " ", "c", " "), Names.class)))
                .containsExactly("c:required");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = {})
    @NotBlank
    @Size(max = 2)
    @interface Initials {}

    interface Review {}

    static class Draft {
        @Size(min = 3, message = "At least {min}, please.")
        @NotNull(groups = Review.class)
        public String title;

        private String author;

        @Initials
        public String getAuthor() {
            return author;
        }
    }

    @Test
    void messagesGroupsGettersAndComposedConstraintsWork() {
        Hydrator reviewing = Hydrator.builder()
                .jackson(mapper -> mapper.enable(MapperFeature.DEFAULT_VIEW_INCLUSION))
                .build()
                .withView(Review.class);

        assertThat(HYDRATOR.hydrate(Map.of("title", "a", "author", "AL"), Draft.class)
                        .problems())
                .containsExactly(new Problem("title", "min", "At least 3, please."));
        assertThat(faults(HYDRATOR.hydrate(Map.of("author", "Ada"), Draft.class)))
                .containsExactly("author:max");
        assertThat(faults(reviewing.hydrate(Map.of(), Draft.class)))
                .containsExactly("title:required", "author:required");
    }

    @Test
    void onlyAPatternThatJavaScriptReadsAlikeIsGivenToForms() {
        Map<String, List<String>> rules = HYDRATOR.describe(Optionals.class).properties().stream()
                .collect(Collectors.toMap(Property::name, Property::rules));

        assertThat(rules)
                .containsEntry("pattern", List.of("pattern:/[a-z]\\d\\x2d\\//ui"))
                .containsEntry("javaPattern", List.of());
    }
}
