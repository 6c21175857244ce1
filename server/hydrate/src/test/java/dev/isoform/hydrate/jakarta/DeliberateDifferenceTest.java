package dev.isoform.hydrate.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JacksonException;

/** The manual's table of the differences from Jackson followed by Hibernate Validator, with both verdicts. */
class DeliberateDifferenceTest {
    record Inner(@Min(1) int count) {}

    static class Guarded {
        @JsonCreator
        Guarded(@JsonProperty("count") @Min(1) int count) {}
    }

    static class Counted {
        @NotNull
        public OptionalInt count;
    }

    static class Sample {
        public Inner unmarked;
        public Guarded parameter;

        @Valid
        public Counted counted;

        @Size(max = 2)
        public String text;

        @Digits(integer = 2, fraction = 1)
        public BigDecimal price;

        @Digits(integer = 0, fraction = 2)
        public BigDecimal share;

        @DecimalMax("0.1")
        public float ratio;

        @Email
        public String email;

        public int whole;
        public boolean flag;
        public Set<String> set;
        public Date date;
        public LocalDate day;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    'unmarked': {'count': 0}  | unmarked.count  |
                    'parameter': {'count': 0} | parameter.count |
                    'counted': {}             | counted.count   |
                    'text': '😀😀'            |                 | text
                    'price': 1.50             |                 | price
                    'share': 0                |                 | share
                    'ratio': 0.1              |                 | ratio
                    'email': 'a@b_c.org'      | email           |
                    'whole': 1.5              | whole           |
                    'set': ['a', 'a']         | set             |
                    'date': '2030-02-30'      | date            |
                    'flag': 'yes'             |                 | stops
                    'day': 'x', 'whole': 'x'  | day whole       | stops
                    """)
    void theVerdictsDiffer(String entries, String ours, String theirs) {
        String json = "{" + entries.replace('\'', '"') + "}";

        assertThat(Peers.paths(Peers.HYDRATOR.hydrateJson(json, Sample.class))).isEqualTo(words(ours));
        assertThat(peersPaths(json)).isEqualTo(words(theirs));
    }

    private static List<String> peersPaths(String json) {
        try {
            return Peers.violations(json, Sample.class).stream()
                    .map(Peers::path)
                    .toList();
        } catch (JacksonException e) {
            return List.of("stops");
        }
    }

    private static List<String> words(String text) {
        return text == null ? List.of() : List.of(text.split(" ", -1));
    }
}
