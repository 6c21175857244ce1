package dev.isoform.hydrate.jakarta;

import static dev.isoform.hydrate.Faults.faults;
import static dev.isoform.hydrate.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Problem;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.Data;
import lombok.NonNull;
import org.junit.jupiter.api.Test;

/** One problem does not hide another, and each has a message that a person can act on. */
class ReportedProblemsTest {
    private final Hydrator hydrator = Hydrator.create();

    @Data
    public static class Open {
        @NotBlank
        private String name;

        @Size(max = 1)
        private Map<String, Object> extra = new HashMap<>();

        @JsonAnySetter
        void put(String key, Object value) {
            extra.put(key, value);
        }
    }

    record Padded(@NotBlank String name, @Size(max = 1) ArrayList<String> tags) {
        Padded {
            tags.add("more");
        }
    }

    @Test
    void aContainerThatTheObjectFillsIsJudgedBesideAnotherProblem() {
        assertThat(faults(hydrator.hydrate(json("{'name': '', 'p': 1, 'q': 2}"), Open.class)))
                .containsExactly("name:required", "extra:max");
        assertThat(faults(hydrator.hydrate(json("{'name': '', 'tags': ['a']}"), Padded.class)))
                .containsExactly("name:required", "tags:max");
    }

    @Test
    void textThatIsNoNumberHasNoDigitsToCount() {
        record Code(@Digits(integer = 5, fraction = 0) String code) {}

        assertThat(hydrator.hydrate(Map.of("code", "1234x"), Code.class).problems())
                .containsExactly(new Problem("code", "numeric", "Code must be a number, such as 12."));
    }

    @Data
    public static class Named {
        @NonNull
        private String name = "Ada";
    }

    record Titled(@NonNull String name) {}

    @Test
    void lomboksNonNullIsRequired() {
        List<Problem> required = List.of(new Problem("name", "required", "Name is required."));

        assertThat(hydrator.patch(new Named(), json("{'name': null}")).problems())
                .isEqualTo(required);
        assertThat(hydrator.hydrate(Map.of(), Titled.class).problems()).isEqualTo(required);
    }
}
