package dev.isoform.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComputedRoundingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            store: "decimal|size:12,2"                                   ¦ a * 0.2  ¦ 19.99 ¦ 4.00
            store: "decimal|size:12,2", presentation: hidden             ¦ a        ¦ -1.005 ¦ -1.01
            store: int                                                   ¦ a / 2    ¦ 5     ¦ 3
            store: "decimal|size:12,4", validation: "decimal:0,1"        ¦ a / 3    ¦ 1     ¦ 0.3
            presentation: number, validation: "decimal:2"                ¦ a * 2    ¦ 2     ¦ 4.00
            presentation: number, validation: {step: 0.01, minValue: 0}  ¦ a / 3    ¦ 1     ¦ 0.33
            presentation: number                                         ¦ a * 0.2  ¦ 19.99 ¦ 3.998
            presentation: number, validation: {step: 6}                  ¦ a * 2    ¦ 2     ¦ [out:step]
            presentation: number, validation: integer                    ¦ a / 2    ¦ 5     ¦ [out:integer]
            store: "decimal|size:4,2"                                    ¦ a * 1    ¦ 99.999 ¦ [out:max]
            store: "decimal|size:4,2"                                    ¦ a        ¦ soon  ¦ [out:numeric]
            """)
    void aComputedNumberGetsThePlacesOfItsFieldAndKeepsItsOtherChecks(
            String keys, String compute, String a, String expected) {
        Verdict verdict = Fixtures.plan("""
                useSegment: s
                segments: [{name: s, objects: [a, {name: out, %s}]}]
                elements: [a, {object: out, compute: %s}]
                """.formatted(keys, compute)).validate(Map.of("a", a));

        assertThat(verdict.errors().isEmpty() ? verdict.data().get("out") : Fixtures.errors(verdict))
                .hasToString(expected);
    }
}
