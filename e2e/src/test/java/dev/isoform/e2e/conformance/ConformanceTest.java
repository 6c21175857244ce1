package dev.isoform.e2e.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.hydrate.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The recorded verdicts, on the JVM. */
class ConformanceTest {
    @Test
    void theSameFieldsAreInvalidAsInLaravel() {
        assertAgreement(Recorded.ofLaravel());
    }

    @Test
    void theSameValuesAreInvalidAsInChromium() {
        assertAgreement(Recorded.ofChromium());
    }

    private static void assertAgreement(List<Recorded> verdicts) {
        Map<String, Plan> plans = new HashMap<>();
        assertThat(verdicts).isNotEmpty().allSatisfy(recorded -> {
            Plan plan = plans.computeIfAbsent(
                    recorded.definition(),
                    json -> Isoform.of(Definitions.parse("recorded.json", json)).plan(Recorded.FORM));

            assertThat(plan.validate(recorded.data()).errors().stream()
                            .map(Problem::path)
                            .distinct())
                    .as(recorded.line())
                    .containsExactlyInAnyOrderElementsOf(recorded.invalid());
        });
    }
}
