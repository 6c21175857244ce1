package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Trial.ABSENT;
import static dev.isoform.internal.compile.rule.Trial.input;
import static dev.isoform.internal.compile.rule.Trial.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.internal.rule.Violation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresenceRulesTest {
    @Test
    void requiredWantsMoreThanSpaces() {
        text("required").takes("a", "0").refuses("required", ABSENT, null, "", " \t\n", "\u00a0\u3000\u200b");
        input("text").with("required", true).refuses("required", "");
        input("text").with("required", false).takes("");
    }

    @Test
    void zeroAndFalseAreAnswers() {
        input("number", "required").gives("0", 0, "0");
        input("radio", "required").options().gives("false", false).gives("0", 0);
        text("required|boolean").gives("false", false, "0", 0);
    }

    @Test
    void aRequiredBoxMustBeTickedAndARequiredGroupNeedsOneChoice() {
        input("checkbox", "required").takes(true, "on", "1").refuses("required", false, "off", ABSENT);
        input("checkbox", "required").options().takes(List.of("a")).refuses("required", List.of(), List.of(""));
    }

    @Test
    void anEmptyValueIsSparedOtherRulesAndAMissingOneGetsOneError() {
        text("email|min:5|in:a").takes("", ABSENT);
        text("email|min:5|required").refuses("required", "");
    }

    @Test
    void bailStopsAtTheFirstBrokenRule() {
        text("alpha|min:3").refuses("alpha min", "1");
        text("alpha|bail|min:3").refuses("alpha", "1");
    }

    @Test
    void nullableUndoesThePropertyButNotTheRule() {
        text("nullable").with("required", true).takes("");
        text("nullable|required").refuses("required", "");
    }

    @Test
    void filledPresentAndSometimesAskWhetherTheKeyWasPosted() {
        text("filled").takes(ABSENT, "a").refuses("filled", "", null);
        text("present").takes("", null, "a").refuses("present", ABSENT);
        text("sometimes|required|min:2")
                .takes(ABSENT, "ab")
                .refuses("required", "")
                .refuses("min", "a");
        text("sometimes|accepted").takes(ABSENT, "yes").refuses("accepted", "", "no");
    }

    @Test
    void acceptedAndDeclinedTakeLaravelsWords() {
        text("accepted")
                .takes("yes", "on", "1", "true", 1, true)
                .refuses("accepted", ABSENT, "", "no", "Yes", 2, false);
        text("declined").takes("no", "off", "0", "false", 0, false).refuses("declined", ABSENT, "", "yes", true);
        input("checkbox", "accepted").takes(true).refuses("accepted", false, ABSENT);
        input("checkbox", "declined").takes(false, ABSENT).refuses("declined", true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # rule                 | while a is | and b is | applies
            required_if:a,x,y      | y          | ''       | true
            required_if:a,x,y      | z          | ''       | false
            required_if:a,x        | ''         | ''       | false
            required_if:a,null     | ''         | ''       | true
            required_unless:a,x,y  | y          | ''       | false
            required_unless:a,x,y  | ''         | ''       | true
            required_unless:a,null | ''         | ''       | false
            required_if_accepted:a | on         | ''       | true
            required_if_accepted:a | off        | ''       | false
            required_if_declined:a | off        | ''       | true
            required_if_declined:a | ''         | ''       | false
            required_with:a,b      | ''         | 0        | true
            required_with:a,b      | ''         | ''       | false
            required_with_all:a,b  | x          | 0        | true
            required_with_all:a,b  | x          | ''       | false
            required_without:a,b   | x          | ''       | true
            required_without:a,b   | x          | 0        | false
            required_without_all:a,b | ''       | ''       | true
            required_without_all:a,b | ''       | 0        | false
            accepted_if:a,x        | x          | ''       | true
            accepted_if:a,x        | y          | ''       | false
            declined_if:a,x        | x          | ''       | true
            declined_if:a,x        | y          | ''       | false
            """)
    void aConditionDecidesWhetherAValueIsNeeded(String rule, String a, String b, boolean applies) {
        assertThat(text(rule).beside("a", a).beside("b", b).check(""))
                .extracting(Violation::rule)
                .isEqualTo(applies ? List.of(rule.substring(0, rule.indexOf(':'))) : List.of());
    }

    @Test
    void aConditionReadsBoxesNumbersAndListsByWhatTheyMean() {
        for (String rule : List.of("required_if:a,true", "required_if:a,1", "required_if:a,on")) {
            text(rule).beside("a", input("checkbox"), true).refuses("required_if", "");
            text(rule).beside("a", input("checkbox"), false).takes("");
        }
        text("required_if:a,false").beside("a", input("checkbox"), ABSENT).refuses("required_if", "");
        text("required_with:a").beside("a", input("checkbox"), false).takes("");
        text("required_if:a,1.5").beside("a", input("number"), "1.50").refuses("required_if", "");
        Trial group = input("checkbox").options();
        text("required_if:a,y").beside("a", group, List.of("x", "y")).refuses("required_if", "");
        text("required_if:a,y").beside("a", group, List.of("x")).takes("");
    }

    @Test
    void aProhibitedFieldMustStayEmpty() {
        text("prohibited").takes("", ABSENT).refuses("prohibited", "a", "0");
        input("checkbox", "prohibited").takes(false).refuses("prohibited", true);
        text("prohibited_if:a,x")
                .beside("a", "x")
                .takes("")
                .refuses("prohibited_if", "v")
                .beside("a", "y")
                .takes("v");
        text("prohibited_unless:a,x")
                .beside("a", "")
                .refuses("prohibited_unless", "v")
                .beside("a", "x")
                .takes("v");
        text("prohibited_if_accepted:a")
                .beside("a", "1")
                .refuses("prohibited_if_accepted", "v")
                .beside("a", "0")
                .takes("v");
        text("prohibited_if_declined:a")
                .beside("a", "0")
                .refuses("prohibited_if_declined", "v")
                .beside("a", "1")
                .takes("v");
        text("prohibits:a")
                .beside("a", "x")
                .takes("")
                .refuses("prohibits", "v")
                .beside("a", "")
                .takes("v");
    }

    @Test
    void anExcludedFieldIsNotChecked() {
        text("exclude|required").takes("");
        text("exclude_if:a,x|required")
                .beside("a", "x")
                .takes("")
                .beside("a", "y")
                .refuses("required", "");
        text("exclude_unless:a,x|required")
                .beside("a", "")
                .takes("")
                .beside("a", "x")
                .refuses("required", "");
        text("exclude_with:a|required")
                .beside("a", "x")
                .takes("")
                .beside("a", "")
                .refuses("required", "");
        text("exclude_without:a|required")
                .beside("a", "")
                .takes("")
                .beside("a", "x")
                .refuses("required", "");
    }
}
