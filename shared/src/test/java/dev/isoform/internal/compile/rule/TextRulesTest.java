package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Trial.input;
import static dev.isoform.internal.compile.rule.Trial.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class TextRulesTest {
    @Test
    void lettersAreThoseOfEveryScript() {
        text("alpha").takes("Zoë", "e\u0301", "Ελλάδα", "தமிழ்", "漢字", "𐐀").refuses("alpha", "a1", "a b", "a-b", "🙂");
        text("alpha_num").takes("a1", "٣", "Ⅷ", "½").refuses("alpha_num", "a_1", "1.5", "a\nb");
        text("alpha_dash").takes("a-b_1", "ж-٣").refuses("alpha_dash", "a.b", "a–b");
        text("alpha:ascii").takes("aZ").refuses("alpha", "é");
        text("alpha_num:ascii").takes("a1").refuses("alpha_num", "٣");
        text("alpha_dash:ascii").takes("a-1_").refuses("alpha_dash", "é-1");
        text("ascii").takes("a ~\tb").refuses("ascii", "é", "a\u007f");
    }

    @Test
    void caseIsJudgedInEveryScript() {
        text("lowercase").takes("straße 1", "ёж", "漢字").refuses("lowercase", "aB", "É", "ǅ", "𐐀");
        text("uppercase").takes("ÉTÉ 1", "漢字").refuses("uppercase", "Ab", "ß", "ǅ", "𐐨");
    }

    @Test
    void affixesAreLiteralAndKeepTheirCase() {
        text("starts_with:a.,(").takes("a.b", "(x").refuses("starts_with", "ab", "A.", "xa.");
        text("ends_with:$,🙂").takes("5$", "a🙂").refuses("ends_with", "$5", "5");
        text("doesnt_start_with:a,b").takes("ca").refuses("doesnt_start_with", "ac", "b");
        text("doesnt_end_with:a,b").takes("ac").refuses("doesnt_end_with", "ca", "b");
    }

    @Test
    void theEmailRuleFollowsTheRfcs() {
        text("email")
                .takes("a@b", "o'neil+x@mail.example", "\"a b\"@example.com", "用户@例子.广告", "a@[192.0.2.1]")
                .refuses("email", "a", "a@", "@b", "a@b@c", ".a@b", "a.@b", "a..b@c", "a b@c", "A <a@b>")
                .refuses("email", "a@b.", "a@-b", "a@b-.c", "a@b_c", "a@b,c", "a@b\nc", "a@" + "b".repeat(64));
        text("email:strict").takes("é@é.example").refuses("email", "a@b", "\"a\"@b.c", "a".repeat(65) + "@b.c");
        text("email:filter").takes("a@b.c", "a@[192.0.2.1]").refuses("email", "a@b", "é@b.c", "a@192.0.2.1");
        text("email:filter_unicode").takes("é@b.c").refuses("email", "a@é.c");
    }

    @Test
    void anEmailInputFollowsHtml() {
        input("email").takes("a@b", ".a..b@c.d").refuses("email", "a", "é@b.c", "a@b..c", "\"a\"@b", "a@b,c@d");
    }

    @Test
    void anEmailInputWithTheRuleMustSatisfyBothAndSaysSoOnce() {
        input("email", "email").takes("a.b@c.d").refuses("email", "a", "a..b@c.d", "é@b.c");
        input("email", "email:strict").takes("a@b.c").refuses("email", "a", "a@b", "é@b.c");
    }

    @Test
    void anEmailInputWithMultipleTakesAListWithoutGaps() {
        input("email")
                .with("multiple", true)
                .gives("['a@b','c@d']", "a@b,c@d", " a@b , c@d ", List.of("a@b", "c@d"))
                .takes("", " ")
                .refuses("email", "a@b,c", "a@b;c@d", "a@b,", "a@b,,c@d", ",");
    }

    @Test
    void theUrlRuleWantsAKnownSchemeAndAHost() {
        text("url")
                .takes(
                        "HTTP://example.com",
                        "ftp://u:p@host:21/a%20b?c[]=1#d",
                        "https://bücher.example/é",
                        "ws://[::1]")
                .refuses("url", "example.com", "//example.com", "http://", "http://.", "http:/a", "made-up://host")
                .refuses("url", "javascript://host", "data://host", "http://a b", "http://a/%zz", "http://a:x");
        text("url:https").takes("https://example.com").refuses("url", "http://example.com");
    }

    @Test
    void aUrlInputTakesAnyAbsoluteUrl() {
        input("url")
                .takes("mailto:a@b", "made-up:x", "http:example.com", "http://a/b c", "http://192.0.2.1:65535")
                .refuses("url", "example.com", "http://", "http://a:65536", "http://[x]", "http://a%b")
                .refuses("url", "http://256.0.0.1", "http://1.2.3.4.5", "http://a.1");
    }

    @Test
    void addressesHaveTheirExactShapes() {
        text("ipv4").takes("0.0.0.0", "255.255.255.255").refuses("ipv4", "1.1.1", "1.1.1.256", "1.1.1.01", "::1");
        text("ipv6")
                .takes("::", "1::", "A:b:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "1:2:3:4:5::192.0.2.1")
                .refuses("ipv6", ":::", "1:2:3:4:5:6:7", "1:2:3:4::5:6:7:8", "fe80::1%eth0", "[::1]", "192.0.2.1");
        text("ip").takes("192.0.2.1", "::1").refuses("ip", "192.0.2.1/24", "localhost");
        text("mac_address")
                .takes("00:00:5e:00:53:01", "00-00-5E-00-53-01", "0000.5e00.5301")
                .refuses("mac_address", "00:00-5e:00:53:01", "00005e005301", "0:00:5e:00:53:01");
    }

    @Test
    void identifiersAndColoursHaveTheirExactShapes() {
        String random = "9b2f6a1c-3d4e-4f50-8a61-7c8d9e0f1a2b";
        text("uuid").takes(random, random.toUpperCase(Locale.ROOT)).refuses("uuid", random + "0", "{" + random + "}");
        text("uuid:4").takes(random).refuses("uuid", random.replace("-4f", "-7f"), random.replace("-8a", "-0a"));
        text("ulid").takes("01HZX3K9QW" + "A".repeat(16)).refuses("ulid", "8" + "0".repeat(25), "0" + "U".repeat(25));
        text("hex_color").takes("#abc", "#ABCD", "#1a2b3c", "#1a2b3c4d").refuses("hex_color", "abc", "#abcde", "#ggg");
        input("color").takes("#1A2b3c").refuses("color", "#abc", "red");
    }

    @Test
    void jsonIsStrict() {
        text("json")
                .takes("null", "-0.5e3", "\"\\u00e9\"", "{ \"a\" : [] }", "1e999999999999")
                .refuses("json", "NULL", "01", "1.", "'a'", "{\"a\":1,}", "[1 2]", "[1] 2", "[".repeat(100_000));
    }

    @Test
    void aRegexSearchesAndAPatternMatchesTheWhole() {
        text("regex:/\\d/").takes("a1b").refuses("regex", "ab");
        text("not_regex:/\\d/").takes("ab").refuses("not_regex", "a1b");
        input("text").with("pattern", "a|b\\d").takes("a", "b1").refuses("pattern", "ab1", "a1");
        input("text").with("pattern", "/[a-z]+/i").takes("aB").refuses("pattern", "a1");
    }

    @Test
    void aRegexMayHaveAnyDelimiterAndBarsAndCommasInside() {
        for (String regex : List.of("/^(a|b){1,2}$/i", "#^(a|b){1,2}$#i", "{^(a|b){1,2}$}i", "(^(a|b){1,2}$)i")) {
            text("required|regex:" + regex + "|min:2")
                    .takes("aB")
                    .refuses("regex", "abc")
                    .refuses("min", "a");
        }
    }

    @Test
    void aValueThatExhaustsTheMatcherIsInvalidEitherWay() {
        String hard = "a".repeat(60) + "!";
        text("regex:/^(a|aa)+\\1$/").refuses("regex", hard);
        text("not_regex:/^(a|aa)+\\1$/").takes("b").refuses("not_regex", hard);
    }

    @Test
    void aPatternIsTranslatedOnlyOnRequest() {
        UnaryOperator<String> translator = key -> "/^\\d{5}$/";
        text("regex:zip|regex_translate")
                .change(spec -> spec.translator(translator))
                .takes("12345")
                .refuses("regex", "zip");
        Trial field = input("text").with("pattern", "zip").change(spec -> spec.translator(translator));
        field.takes("zip").with("translatePattern", true).takes("12345").refuses("pattern", "zip");
    }

    @Test
    void textIsTrimmedAndGetsLineFeedsButAPasswordKeepsItsSpaces() {
        input("textarea", "max:5").gives("'a\\nb\\nc'", "\u00a0a\r\nb\rc \n");
        input("password").gives("' a '", " a ");
    }

    @Test
    void textThatNoDatabaseKeepsIsRefused() {
        input("text").takes("🙂").refuses("string", "a\0b", "a\ud83d", "\ude42a");
    }

    @Test
    void aTimeZoneIsAPlaceOrUtcUnlessOldNamesAreAskedFor() {
        text("timezone")
                .takes("Europe/Paris", "UTC", "America/Argentina/Salta", "")
                .refuses("timezone", "Europe/Pariss", "europe/paris", "+01:00", "US/Eastern");
        text("timezone:all_with_bc").takes("US/Eastern", "Etc/GMT+1");
        text("timezone:Africa").takes("Africa/Cairo").says("UTC", "X must be a time zone, such as Africa/Abidjan.");
        assertThat(text("timezone:per_country,US").compiled().problems()).hasSize(1);
    }
}
