package dev.isoform.internal.compile.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.expr.Context;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionsTest {
    private static final Map<String, Object> VALUES = Values.map(Json.parse("""
            {"PATH price": 2.5, "PATH country": "DE", "PATH lines.*.amount": [1.005, null, 2], "PATH lines.0.amount": 7,
             "PATH rows.1.cells.2.n": 9, "PATH first-name": "Zoë😀", "PATH größe": 3, "PATH today": "field",
             "PATH start": "2024-02-27", "SIDECAR level": {"fee": {"default": 30}, "tiers": [5, 6]}}"""));

    private static final Context CONTEXT = new Context() {
        @Override
        public @Nullable Object read(Expr reference) {
            return VALUES.get(reference.op() + " " + reference.constant());
        }

        @Override
        public String today() {
            return "2024-03-01";
        }
    };

    /** Evaluates as the browser would: from the JSON in a plan. */
    private static String result(String text) {
        String json = Json.write(Expressions.parse(text).toJson());
        return Json.write(Expr.read(Json.parse(json)).evaluate(CONTEXT));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            1 + 2 * 3 - 4 % 3 ~ 6
            10 - 2 - 3 ~ 5
            (.1 + 0.2) * 1e1 == 3 ~ true
            -price - -1 ~ -1.5
            price*.5 > 1 // the rest is a comment ~ true
            true || false && false ~ true
            !empty(price) && !!country && 1 < 2 == true ~ true
            country in ['DE', "FR",] && price > 100 ~ false
            2.5 in [1, price] ~ true
            country == 'FR' ? 1 : country == 'DE' ? 2 : 3 ~ 2
            missing * 2 ~ null
            1 / 0 ~ null
            missing == null ~ true
            round(sum(lines.*.amount), 2) ~ 3.01
            count(lines[*].amount) + lines.0.amount + lines[0].amount ~ 16
            rows.1.cells.2.n ~ 9
            max(min(price, 2), 1) ~ 2
            days(start, today()) + days(today, start) * 2 ~ -3
            size(`first-name`) + `first-name`.length() + größe ~ 11
            `today` ~ "field"
            sidecar(level).fee.default + level.sidecar.fee['default'] + level.sidecar.tiers.1 ~ 66
            'it\\'s \\u00e9\\n' + r'\\d' ~ "it's é\\n\\\\d"
            country.matches(r'^\\p{Lu}+$') && !matches(country, 'x') ~ true
            """)
    void anExpressionGivesItsValue(String text, String json) {
        assertThat(result(text)).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            [country.contains('E'), contains(['ab', 1], 'a'), contains(['ab', 1], '1'), missing.contains('')] ~ [true,false,true,true]
            [country.startsWith('D'), country.endsWith('D'), missing.endsWith('D')] ~ [true,false,false]
            ['😀a😀a'.indexOf('a'), '😀a😀a'.indexOf('a', 2), 'a'.indexOf('b'), 'a'.indexOf('a', 2)] ~ [1,3,-1,null]
            ['a😀b'.charAt(1), 'a😀b'.charAt(2), 'a'.charAt(1), 'a'.charAt(-1), 'a'.charAt('x')] ~ ["😀","b",null,null,null]
            ['a😀bc'.substring(1), 'a😀bc'.substring(1, 3), 'ab'.substring(1, 3), 'ab'.substring(2, 1)] ~ ["😀bc","😀b",null,null]
            ['a b c'.replace(' ', ''), 'a b c'.replace(' ', '$1', 1), 'a😀'.replace('', '-')] ~ ["abc","a$1b c","-a-😀-"]
            ['a,,b'.split(','), 'a,b,c'.split(',', 2), 'a😀'.split(''), size(missing.split(','))] ~ [["a","","b"],["a","b,c"],["a","😀"],0]
            [['a', 1.50].join(), ['a', '', 'b'].join('-'), concat('a', null, [1, ''], true)] ~ ["a1.50","a--b","a1true"]
            ['\\t É b\\u00a0'.trim(), 'ÉAz'.lowerAscii(), 'éaZ'.upperAscii(), string(1.50)] ~ ["É b","Éaz","éAZ","1.50"]
            [int(-2.7), int('2.7'), floor(-2.2), floor(2), ceil(2.2), ceil(-0.5), abs(-1.5), abs(country)] ~ [-2,2,-3,2,3,0,1.5,null]
            [avg(1, null, [2, 6]), avg(missing)] ~ [3,null]
            [years('2000-03-01', today()), years('2000-03-02', today()), years(today, '2022-03-02')] ~ [24,23,-1]
            [years('2020-02-29', '2021-02-28'), years('2020-02-29', '2021-03-01'), years(missing, today)] ~ [0,1,null]
            [addMonths('2024-01-31', 1), addMonths('2024-03-31T10:00', -13), addMonths(start, 12)] ~ ["2024-02-29","2023-02-28T10:00","2025-02-27"]
            [year(start), month(start), day(start), year('2024-05'), day('2024-05'), year('10:30')] ~ [2024,2,27,2024,null,null]
            [weekday(start), weekday('2024-03-03'), weekday('1969-12-22')] ~ [2,7,1]
            [[1, 2].exists(n, n > 1), [1, 2].all(n, n > 1), missing.exists(n, true), all(missing, n, false)] ~ [true,false,false,true]
            [[1, 2, 3].filter(price, price != 2), [1, 2].map(n, n * price), [1, 2].map(n, n > 1, -n)] ~ [[1,3],[2.5,5],[-2]]
            [1, 2].map(a, [10, 20].filter(b, b > 10 * a).map(b, a + b)) ~ [[21],[]]
            [level.sidecar].map(s, s.fee.default) ~ [30]
            """)
    void aFunctionGivesItsValue(String text, String json) {
        assertThat(result(text)).isEqualTo(json);
    }

    @Test
    void whatWouldGrowBeyondALimitIsEmpty() {
        String thousand = "'" + "x".repeat(1_000) + "'";
        String million = thousand + ".replace('x', " + thousand + ")";
        String items = thousand + ".split('')";

        assertThat(result("size(" + million + ")")).isEqualTo("1000000");
        assertThat(List.of(
                        thousand + ".replace('', " + thousand + ")",
                        "concat(" + million + ", 'x')",
                        "['a', 'b'].join(" + million + ")",
                        million + ".split('')",
                        items + ".map(a, " + thousand + ")",
                        items + ".map(a, [[" + items + "]])",
                        items + ".all(a, " + items + ".all(b, " + items + ".all(c, true)))"))
                .allSatisfy(text -> assertThat(result(text)).isEqualTo("null"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            price + ~ 7 ~ expected a value but the expression ends
            a = 1 ~ 2 ~ expected an operator but found "="; did you mean "=="?
            a and b ~ 2 ~ did you mean "&&"?
            not a ~ 0 ~ did you mean "!"?
            (a or b) ~ 3 ~ did you mean "||"?
            1 < a < 3 ~ 6 ~ cannot be chained
            a ? b ~ 5 ~ expected ":"
            [1 2] ~ 3 ~ expected "," or "]"
            1 + summ(a) ~ 4 ~ did you mean "sum"?
            eval(a) ~ 0 ~ the functions are empty, sum
            round(a, 1, 2) ~ 0 ~ round takes 1 or 2 arguments, as in round(total, 2), but has 3
            sum() ~ 0 ~ at least 1 argument,
            sidecar('level') ~ 0 ~ takes the name of a field
            matches(a, b) ~ 0 ~ pattern in quotes
            a.matches('(') ~ 2 ~ "(" is not closed
            a == 'b ~ 5 ~ not closed
            a == “b” ~ 5 ~ straight quotes
            '\\d' ~ 1 ~ unknown escape
            1e9999999 ~ 0 ~ too large
            a. ~ 2 ~ a name after the dot
            a.exists(x > 1) ~ 2 ~ exists takes a name for the item and an expression
            a.all(x, 1, 2) ~ 2 ~ as in lines.all(line, line.amount > 0)
            a.filtre(x, x) ~ 2 ~ did you mean "filter"?
            a.all(o, o.b.all(l, l.c)) ~ 22 ~ not of the rows inside those
            stored(a + 1) ~ 0 ~ takes the name of a field
            """)
    void anErrorNamesItsPlaceAndCause(String text, int offset, String cause) {
        assertThatExceptionOfType(SyntaxException.class)
                .isThrownBy(() -> Expressions.parse(text))
                .withMessageContaining(cause)
                .returns(offset, SyntaxException::offset);
    }

    @Test
    void everyPathIsReportedWithItsPlace() {
        List<String> paths = new ArrayList<>();

        Expressions.parse("a.b + sum(l[*].c) + d.sidecar.e + sidecar(f).g", (path, at) -> paths.add(path + "@" + at));

        assertThat(paths).containsExactly("a.b@0", "l.*.c@10", "d@20", "f@42");
    }

    @Test
    void depthIsLimitedHoweverItIsReached() {
        for (String piece : List.of("(", "[", "!", "-", "a + ", "a ? b : ", "sum(", "a[", "a.map(x, ")) {
            assertThatExceptionOfType(SyntaxException.class)
                    .isThrownBy(() -> Expressions.parse(piece.repeat(5_000) + "a"))
                    .withMessageContaining("at most 100 deep");
        }
        assertThat(result("false || ".repeat(5_000) + "true")).isEqualTo("true");
    }

    @Test
    void everyTextEndsInAValueOrAClearError() {
        String[] values =
                "price country lines.*.amount start 0 2.5 1e400 '' 'a' [] null today (1) level.sidecar".split(" ", -1);
        String[] others =
                ("+ - * / % < == in && || ? : , ( ) [ ] . ! round( days( min( size( sidecar( matches( ' ` \\ r"
                                + " 😀 \uD83D = // e")
                        .split(" ", -1);
        Random random = new Random(7);
        int parsed = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder();
            for (int length = random.nextInt(8); length >= 0; length--) {
                String[] pieces = (length % 2 == 0) == (random.nextInt(8) > 0) ? values : others;
                text.append(pieces[random.nextInt(pieces.length)]).append(random.nextBoolean() ? " " : "");
            }
            try {
                Object direct = Expressions.parse(text.toString()).evaluate(CONTEXT);
                assertThat(result(text.toString())).as("%s", text).isEqualTo(Json.write(direct));
                parsed++;
            } catch (SyntaxException e) {
                assertThat(e.offset()).as("%s", text).isBetween(0, text.length());
                assertThat(e.getMessage()).as("%s", text).hasSizeGreaterThan(15);
            }
        }

        assertThat(parsed).isBetween(2_000, 15_000);
    }
}
