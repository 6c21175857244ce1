package dev.isoform.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CompactStringsTest {
    private static final List<String> PIECES = List.of(
            ":",
            ":",
            ":",
            "|",
            "|",
            ",",
            ".",
            " ",
            "*",
            "-",
            "0",
            "2",
            "12",
            "99999999999",
            "٣",
            "😀",
            "\0",
            "\n",
            "{g}",
            "a",
            "size",
            "size:",
            "cols:",
            "type:",
            "confirm",
            "email",
            "int",
            "write",
            "*:view",
            "a:display:",
            "a:value:",
            "script",
            "true",
            "layout:",
            "layout:hor",
            "layout:vert:",
            "optionwidth:",
            "cellspacing:",
            "sm-",
            "check.",
            "İ");

    static Stream<Named<Function<String, Object>>> parsers() {
        return Stream.of(
                Named.of("presentation", Presentation::parse),
                Named.of("store", Store::parse),
                Named.of("roles", Roles::parse),
                Named.of("option", Option::parse),
                Named.of("action", Action::parse),
                Named.of("field", Element::field),
                Named.of("show", CompactStringsTest::usedShow));
    }

    /** Its settings are read only when a theme asks, which must not fail either. */
    private static Object usedShow(String text) {
        Show show = Show.parse(text).scoped("check");
        assertThat(List.of(show.headingColumns(), show.inputColumns())).allMatch(share -> share >= 1 && share <= 12);
        assertThat(show.optionWidth().values()).allMatch(share -> share >= 1 && share <= 12);
        assertThat(Show.parse(show.toString())).isEqualTo(show);
        return show;
    }

    @ParameterizedTest
    @MethodSource("parsers")
    void everyTextEndsInAResultOrAClearError(Function<String, Object> parser) {
        Random random = new Random(1);
        int read = 0;
        for (int run = 0; run < 10_000; run++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(6), 0, PIECES.size()).forEach(piece -> text.append(PIECES.get(piece)));
            try {
                assertThat(parser.apply(text.toString())).isEqualTo(parser.apply(text.toString()));
                read++;
            } catch (RuntimeException e) {
                assertThat(e).as("%s", text).isExactlyInstanceOf(IllegalArgumentException.class);
                assertThat(e.getMessage())
                        .as("%s", text)
                        .matches("(?s)[a-z\"].* .* .*")
                        .doesNotContain("java.");
            }
        }
        assertThat(read).as("texts that were read").isGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource({
        "layout:v,               vertical,   12, 12",
        "layout:vertical:6,      vertical,   12, 6",
        "layout:hor,             horizontal, 3,  9",
        "layout:horizontal:2:10, horizontal, 2,  10",
        "layout:horizontal:1:2,  horizontal, 4,  8",
        "layout:h:2:4:12,        horizontal, 2,  4",
        "layout:h|layout:inline, inline,     12, 12"
    })
    void aLayoutGivesSharesOfTwelve(String compact, String layout, int heading, int input) {
        Show show = Show.parse(compact);

        assertThat(List.of(show.layout(), show.headingColumns(), show.inputColumns()))
                .containsExactly(layout, heading, input);
    }

    @Test
    void showSettingsAreInheritedOneByOne() {
        Show show = Show.parse("size:lg|optionwidth:6:md-4")
                .over(Show.parse("size:small|fill:outline|check.appearance:switch"));

        assertThat(List.of(
                        show.size(),
                        show.fill(),
                        show.appearance(),
                        show.scoped("check").appearance()))
                .containsExactly("large", "outline", "default", "switch");
        assertThat(show.optionWidth()).isEqualTo(Map.of("", 6, "md", 4));
    }

    @ParameterizedTest
    @CsvSource({
        "'',                      guest,       WRITE",
        "admin:write,             guest,       NONE",
        "*:mask|admin:view,       guest,       MASK",
        "*:mask|guest:hide,       guest,       HIDE",
        "*:mask|guest:hide,       guest other, MASK",
        "admin:view|owner:write,  admin owner, WRITE",
        "*:view|clerk:none,       clerk owner, NONE",
        "*:view|clerk:none,       owner,       VIEW"
    })
    void aCallerGetsTheGreatestAccessOfTheirRoles(String compact, String roles, Access access) {
        assertThat(Roles.parse(compact).accessFor(List.of(roles.split(" ", -1))))
                .isEqualTo(access);
    }
}
