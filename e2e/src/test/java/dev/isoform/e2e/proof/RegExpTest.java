package dev.isoform.e2e.proof;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.isoform.e2e.Chromium;
import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.compile.pattern.Patterns;
import dev.isoform.internal.pattern.Program;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Our patterns against Chromium's own. An answer is "error", or for each text 1, 0, or a dot if it took too long. */
class RegExpTest {
    /** The sticky flag tries each start itself, since V8's own search may start inside a surrogate pair. */
    private static final String ORACLE = """
            ([json, whole]) => JSON.stringify(JSON.parse(json).map(([source, flags, texts]) => {
              for (const tried of whole ? [flags + 'u', flags] : [flags]) {
                try { new RegExp(source, tried); } catch { continue; }
                const pattern = new RegExp(whole ? `(?:${source})(?![^])` : source, tried + 'y');
                const starts = text => whole ? [0]
                    : (pattern.unicode ? [...text] : text.split('')).reduce((at, c) => [...at, at.at(-1) + c.length], [0]);
                return texts.map(text => +starts(text).some(at => (pattern.lastIndex = at, pattern.test(text)))).join('');
              }
              return 'error';
            }))""";

    private record Case(String source, String flags, List<String> texts) {}

    private static Page page;

    @BeforeAll
    static void open() {
        page = Chromium.browser().newPage();
    }

    @AfterAll
    static void close() {
        page.close();
    }

    @Test
    void aSearchFindsWhatRegExpFinds() {
        List<Case> cases = cases(1, 2_500, true);

        assertAgree(
                cases,
                oracle(cases, false),
                cases.stream()
                        .map(each -> ours(() -> Patterns.search(each.source, each.flags), each.texts))
                        .toList());
    }

    @Test
    void aWholeMatchIsRegExpsWithTheFlagUOrElseWithout() {
        List<Case> cases = cases(2, 2_500, false);

        assertAgree(
                cases,
                oracle(cases, true),
                cases.stream()
                        .map(each -> ours(() -> Patterns.whole("/" + each.source + "/" + each.flags), each.texts))
                        .toList());
    }

    private static List<Case> cases(long seed, int count, boolean mayBeUnicode) {
        Dice dice = new Dice(seed);
        PatternGenerator patterns = new PatternGenerator(dice);
        return dice.several(
                count,
                count,
                () -> new Case(
                        patterns.pattern(),
                        patterns.flags() + (mayBeUnicode && dice.chance(50) ? "u" : ""),
                        dice.several(12, 12, patterns::text)));
    }

    private static List<Object> oracle(List<Case> cases, boolean whole) {
        String json = Json.write(cases.stream()
                .map(each -> List.of(each.source, each.flags, each.texts))
                .toList());
        return Values.list(Json.parse((String) page.evaluate(ORACLE, List.of(json, whole))));
    }

    private static String ours(Supplier<Object> compiler, List<String> texts) {
        try {
            Program program = Program.read(compiler.get());
            return texts.stream()
                    .map(program::match)
                    .map(result -> result == Program.EXHAUSTED ? "." : result.toString())
                    .collect(Collectors.joining());
        } catch (SyntaxException e) {
            return "error";
        }
    }

    private static void assertAgree(List<Case> cases, List<Object> expected, List<String> actual) {
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            if (!Values.text(expected.get(i)).matches(actual.get(i))) {
                differences.add(cases.get(i) + ": RegExp " + expected.get(i) + ", ours " + actual.get(i));
            }
        }
        assertThat(differences.stream().limit(15))
                .as("%d differences", differences.size())
                .isEmpty();
        assertThat(actual.stream().filter(answer -> answer.contains("."))).hasSizeLessThan(5);
        assertThat(actual.stream().filter("error"::equals).count()).isBetween(1L, cases.size() / 2L);
        assertThat(actual.stream().filter(answer -> answer.contains("1") && answer.contains("0")))
                .hasSizeGreaterThan(cases.size() / 4);
    }
}
