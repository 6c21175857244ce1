package dev.isoform.e2e.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.e2e.proof.Sample.Sort;
import dev.isoform.internal.compile.rule.RuleCompiler;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.plan.Node;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated forms hold what the proofs claim to cover. A new rule fails here until it is generated too. */
class CorpusTest {
    private static final int SEVERAL = 5;

    private static List<String> definitions() {
        return Corpus.entries().stream().map(form -> form.sample().json()).toList();
    }

    @Test
    void everyRuleIsUsed() {
        Pattern name = Pattern.compile("(?<=[\"|])\\w+(?=[\"|:])");

        Set<String> words = definitions().stream()
                .flatMap(json -> name.matcher(json).results().map(MatchResult::group))
                .collect(Collectors.toSet());

        assertThat(RuleCompiler.names())
                .filteredOn(rule -> !words.contains(rule))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"when\":",
                "\"compute\":",
                "\"checks\":",
                "\"maxValue\":\"=",
                "\"minValue\":\"=",
                "\"distinct\":",
                "\"default\":",
                "\"type\":\"step\"",
                "\"type\":\"section\"",
                "\"type\":\"cell\"",
                "\"event\":\"valid\"",
                "\"event\":\"invalid\"",
                "\"{g0}:",
                "\"&field",
                "\"#e",
                ":display:",
                ":enable:",
                ":readonly:",
                ":required:",
                ":value:",
                ":checked:",
                ":unchecked",
                "\"object\":\"part.part.field",
                "\"name\":\"part.rows",
                ".*.part.",
                ".sidecar.",
                ".*.",
                ".0.",
                "days(",
                "round(",
                ".matches("
            })
    void severalFormsUse(String construct) {
        assertThat(definitions().stream()
                        .filter(json -> json.contains(construct))
                        .count())
                .isGreaterThan(SEVERAL);
    }

    @Test
    void severalFormsNestRepeats() {
        assertThat(Corpus.entries().stream()
                        .filter(form -> form.sample().fields().stream()
                                .flatMap(field -> field.row().stream())
                                .anyMatch(field -> field.sort() == Sort.REPEAT))
                        .count())
                .isGreaterThan(SEVERAL);
    }

    /** Only a trigger in a cycle reads a field as it was entered. */
    @Test
    void severalFormsHaveCyclesOfTriggers() {
        assertThat(Corpus.entries().stream()
                        .filter(form -> signals(form.blueprint().root).anyMatch(CorpusTest::readsEntry))
                        .count())
                .isGreaterThan(SEVERAL);
    }

    private static Stream<Expr> signals(Node node) {
        return Stream.concat(node.signals.stream(), node.children.stream().flatMap(CorpusTest::signals));
    }

    private static boolean readsEntry(Expr expr) {
        return expr.op() == Op.ENTERED || expr.args().stream().anyMatch(CorpusTest::readsEntry);
    }
}
