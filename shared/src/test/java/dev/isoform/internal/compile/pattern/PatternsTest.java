package dev.isoform.internal.compile.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.pattern.Program;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {
    private static Program whole(String pattern) {
        return Program.read(Patterns.whole(pattern));
    }

    private static Program php(String pattern) {
        return Program.read(Patterns.php(pattern));
    }

    private static void assertSeparates(Program program, String valid, String invalid) {
        assertThat(program.match(valid.replace('¶', '\n'))).as(valid).isEqualTo(Program.MATCH);
        assertThat(program.match(invalid.replace('¶', '\n'))).as(invalid).isEqualTo(Program.NO_MATCH);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            [a-z]+ ~ abc ~ abc1
            x|xy ~ xy ~ xyy
            /[a-z]{2}/i ~ aB ~ a1
            /api/users ~ /api/users ~ api
            /a$/m ~ a ~ a¶b
            /a$\\s^b/m ~ a¶b ~ a b
            /a.b/s ~ a¶b ~ ab
            a.b ~ a😀b ~ a¶b
            \\p{Lu}\\p{Ll}+ ~ Ωμέγα ~ ωμέγα
            \\p{Script=Han}+ ~ 漢𠀀 ~ かな
            \\p{scx=Kana}+ ~ カー ~ か
            \\p{Emoji_Presentation} ~ 🫩 ~ 7
            \\P{L}\\u{1F600}\\uD83D\\uDE00 ~ 1😀😀 ~ a😀😀
            /straße/i ~ STRAẞE ~ STRASSE
            (?!admin)\\w+ ~ root ~ admin1
            .+(?<!\\.exe) ~ a.txt ~ a.exe
            \\w+(?<=\\1(\\w)) ~ abb ~ abc
            (?<q>['"]).*\\k<q> ~ 'a' ~ 'a"
            (?:(?<n>a)|(?<n>b))\\k<n> ~ bb ~ ba
            /(é)\\1/i ~ éÉ ~ ée
            (?:(a)|b)+\\1 ~ ab ~ aba
            (?=(a+?))\\1b ~ ab ~ aab
            (?:ab){2,3} ~ ababab ~ abababab
            (a*)*b ~ aab ~ aa
            (?i:a)b ~ Ab ~ AB
            \\d\\-\\d ~ 1-2 ~ 12
            [\\w-.]+ ~ a-.b ~ a,b
            \\@.. ~ @😀 ~ @😀😀
            a{,2}] ~ a{,2}] ~ aa]
            """)
    void aPatternMustMatchTheWholeValue(String pattern, String valid, String invalid) {
        assertSeparates(whole(pattern), valid, invalid);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ; ", quoteCharacter = '`', textBlock = """
            /\\d/ ; a1b ; ab
            ~^a/b$~i ; A/B ; a/bc
            {^a{2}$} ; aa ; aaa
            (^(a|b),$) ; b, ; c,
            /^a\\/\\-$/u ; a/- ; a-
            /\\Aa\\z/m ; a ; a¶
            /^a\\Z/ ; a¶ ; a¶¶
            /^a$/ ; a¶ ; a¶b
            /^a$/D ; a ; a¶
            /^b$/m ; a¶b¶c ; abc
            /^a\\hb\\R\\N$/ ; a b¶c ; a¶b¶c
            /^[\\pL\\pM]+\\PL$/u ; José! ; José
            /^\\p{Greek}\\p{^L}\\p{L&}$/u ; α1a ; a1a
            /^\\w+$/u ; naïve ; a b
            /^\\w+$/ ; naive ; naïve
            /^\\d$/u ; ٣ ; x
            /^\\p{Lu}$/iu ; A ; a
            /^(?P<a>x|y)(?P=a)\\k{a}\\g1\\g{-1}$/ ; yyyyy ; yyyyx
            /^(a)?b\\1$/ ; aba ; b
            /^[[:alpha:]][[:^digit:]_]$/ ; ab ; a1
            /^[]a]+$/ ; ]a ; b
            /^ a \\  b # note/x ; a b ; ab
            /(?i)^ab$/ ; AB ; AC
            /^a(?i)b(?-i)c(?#note)$/ ; aBc ; aBC
            /^\\Qa.b\\E+$/ ; a.bb ; axb
            /^[\\x{4e00}-\\x{9fa5}]\\x41$/u ; 中A ; aA
            /^a++a?b(?>c|cd)e$/ ; aabce ; aabcde
            /^(?>a+)a$/U ; aa ; aaa
            /b/A ; ba ; ab
            """)
    void aRegexRuleSearchesWithPhpsMeaning(String pattern, String valid, String invalid) {
        assertSeparates(php(pattern), valid, invalid);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            whole ~ ab(c ~ 2 ~ "(" is not closed
            whole ~ /ab[c/ ~ 3 ~ "[" is not closed
            whole ~ a) ~ 1 ~ closes no group
            whole ~ a++ ~ 2 ~ nothing to repeat
            whole ~ [z-a] ~ 1 ~ runs backwards
            whole ~ a{3,2} ~ 1 ~ out of order
            whole ~ (?>a) ~ 0 ~ "(?>" is not supported
            whole ~ \\p{Leter} ~ 0 ~ did you mean "Letter"?
            whole ~ \\p{Greek} ~ 0 ~ did you mean "Script=Greek"?
            whole ~ /a\\-/u ~ 2 ~ "\\-" is not supported
            whole ~ /a/v ~ 3 ~ the flag "v"
            whole ~ (?<year>a)\\k<yaer> ~ 10 ~ did you mean "year"?
            whole ~ (?<a>a)(?<a>b) ~ 7 ~ two groups are named "a"
            php ~ abc ~ 0 ~ needs delimiters
            php ~ /abc ~ 0 ~ no closing "/"
            php ~ /a/e ~ 3 ~ the flag "e"
            php ~ /(a(?R))/ ~ 3 ~ "(?R" is not supported
            php ~ /(?(1)a)/ ~ 1 ~ "(?(" is not supported
            php ~ /\\X/ ~ 1 ~ "\\X" is not supported
            php ~ /a\\2/ ~ 2 ~ does not exist
            php ~ /[[:alhpa:]]/ ~ 2 ~ did you mean "alpha"?
            """)
    void anErrorNamesItsPlaceAndCause(String kind, String pattern, int offset, String cause) {
        Function<String, Object> compiler = kind.equals("php") ? Patterns::php : Patterns::whole;

        assertThatExceptionOfType(SyntaxException.class)
                .isThrownBy(() -> compiler.apply(pattern))
                .withMessageContaining(cause)
                .returns(offset, SyntaxException::offset);
    }

    @Test
    void honestLongValuesAreJudged() {
        String text = "ab".repeat(50_000);

        for (String pattern : List.of("(a|b)*", "\\p{L}+", "(ab|c)*", "(ab|){1,}", ".*?", "(?:(?!x).)*", "(ab)\\1*")) {
            assertSeparates(whole(pattern), text, text + "¶");
        }
        for (String pattern : List.of("/.*x/", "/\\w+@/", "/(abc|abd|bax|bay)/i")) {
            assertSeparates(php(pattern), text + "ax@", text);
        }
    }

    @Test
    void aCatastrophicPatternExhaustsItsBudget() {
        for (String pattern : List.of("(a+)+", "(a|aa)*", "(?!(a*)*b).*", "(?:){99999999}")) {
            assertThat(whole(pattern).match("a".repeat(60) + "!")).as(pattern).isEqualTo(Program.EXHAUSTED);
        }
    }

    @Test
    void theStackIsBoundedWhateverStepsAreLeft() {
        assertThat(whole("(a|bc)*").match("a".repeat(1_000_000))).isEqualTo(Program.EXHAUSTED);
    }

    @Test
    void deepAndHugePatternsAreRefused() {
        assertThatExceptionOfType(SyntaxException.class)
                .isThrownBy(() -> Patterns.whole("(".repeat(9_000)))
                .withMessageContaining("nested at most");
        assertThatExceptionOfType(SyntaxException.class)
                .isThrownBy(() -> Patterns.whole("a".repeat(30_000)))
                .withMessageContaining("at most 20000 characters");
    }

    @Test
    void everyTextEndsInAProgramOrAClearError() {
        String[] pieces =
                ("a b 1 0 é 😀 \uD83D ( ( ) ) [ ] [^ { } {2} {1,} , | * + ? . ^ $ - / # \\ \\ \\1 \\k <n> (?<n> (?"
                                + " (?: (?= (?<! (?> (?P (?i) (?i: \\p {L} \\u \\x \\c \\Q \\E \\g \\d \\b [:alpha:] [: ' 99999999999")
                        .split(" ", -1);
        List<Function<String, Object>> compilers =
                List.of(Patterns::whole, Patterns::php, text -> Patterns.php("/" + text + "/xi"));
        Random random = new Random(3);
        int compiled = 0;
        for (int i = 0; i < 15_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(8), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            try {
                Program program = Program.read(compilers.get(i % 3).apply(text.toString()));
                assertThat(program.match("ab1é😀")).as("%s", text).isIn(Program.MATCH, Program.NO_MATCH);
                compiled++;
            } catch (SyntaxException e) {
                assertThat(e.offset()).as("%s", text).isBetween(0, text.length() + 4);
                assertThat(e.getMessage()).as("%s", text).hasSizeGreaterThan(15);
            }
        }

        assertThat(compiled).isBetween(2_000, 10_000);
    }
}
