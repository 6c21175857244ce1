package dev.isoform.e2e.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.e2e.ShippedScript;
import dev.isoform.e2e.conformance.Recorded;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The verdicts that Laravel and Chromium gave, against those of the shipped isoform.js. */
class ShippedConformanceTest {
    @Test
    void theScriptFindsTheFieldsInvalidThatLaravelDoes() {
        assertThat(disagreements(Recorded.ofLaravel())).isEmpty();
    }

    @Test
    void theScriptJudgesAnInputAsChromiumDoes() {
        assertThat(disagreements(Recorded.ofChromium())).isEmpty();
    }

    private static List<String> disagreements(List<Recorded> recordings) {
        assertThat(recordings).isNotEmpty();
        Map<String, List<Recorded>> byForm = recordings.stream()
                .collect(Collectors.groupingBy(Recorded::definition, LinkedHashMap::new, Collectors.toList()));
        List<String> disagreements = new ArrayList<>();
        try (ShippedScript script = new ShippedScript()) {
            byForm.forEach((definition, lines) -> {
                Plan plan = Isoform.of(Definitions.parse("recorded.json", definition))
                        .plan(Recorded.FORM);
                List<String> verdicts = script.verdicts(
                        plan.json(),
                        lines.stream().map(line -> Json.write(line.data())).toList(),
                        "{}");
                for (int i = 0; i < lines.size(); i++) {
                    List<String> paths = Verdicts.errors(Values.map(Json.parse(verdicts.get(i))), "path");
                    if (!Set.copyOf(paths).equals(lines.get(i).invalid())) {
                        disagreements.add(lines.get(i).line() + " gave " + verdicts.get(i));
                    }
                }
            });
        }
        return disagreements;
    }
}
