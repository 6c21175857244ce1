package dev.isoform.e2e.element;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.options.RequestOptions;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** NextForm's largest form, unchanged, under the {@code serve} command. */
class MemberFormTest extends ElementTest {
    private static final String FORM = "registrationForm";
    private static final List<String> PEOPLE = List.of("AC", "PF", "VA", "AS");
    private static final List<String> BUSINESSES = List.of("BU", "FA");

    private record Level(String code, boolean family, boolean business, boolean person, boolean contribution) {}

    private static final List<Level> LEVELS = List.of(
            new Level("FAM", true, false, true, false),
            new Level("BUS", false, true, false, false),
            new Level("STU", false, false, true, false),
            new Level("PAT", false, true, true, true),
            new Level("FEL", false, true, false, false),
            new Level("SPO", false, true, true, true),
            new Level("IND", false, false, true, false));

    private static final Map<String, String> PRIMARY = Map.of(
            "primaryFirstName", "Ada",
            "primaryLastName", "Lovelace",
            "primaryEmail", "ada@example.org",
            "primaryEmail_confirmation", "ada@example.org",
            "primaryPhone", "555 0100");

    private static Process server;
    private static String address;

    @BeforeAll
    @Timeout(120)
    static void serve(@TempDir Path data) throws IOException {
        Path member = Path.of(System.getProperty("isoform.root")).resolveSibling("shared/nextform/member");
        assumeTrue(Files.isDirectory(member), member + " is absent");
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "dev.isoform.app.Main",
                        "serve",
                        member.toString(),
                        "--port=0",
                        "--data=" + data)
                .redirectError(data.resolve("log").toFile())
                .start();
        address = server.inputReader(UTF_8)
                .lines()
                .map(Pattern.compile("http://127\\.0\\.0\\.1:\\d+")::matcher)
                .filter(Matcher::find)
                .map(Matcher::group)
                .findFirst()
                .orElse(null);
        assertThat(address).as(Files.readString(data.resolve("log"))).isNotNull();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (server != null) {
            server.destroy();
            server.waitFor();
        }
    }

    private List<?> types(String state) {
        return (List<?>) page.locator("[name=primaryMemberType]:not([value=XX])" + state)
                .evaluateAll("boxes => boxes.map(box => box.value)");
    }

    @Test
    void eachLevelShowsHidesEnablesAndUnticksWhatItsTriggersSay() {
        open(address + "/forms/" + FORM);
        assertThat(option("membershipLevel", "IND")).isChecked();

        for (Level level : LEVELS) {
            page.locator("[name=primaryMemberType]:enabled:not(:checked)")
                    .evaluateAll("boxes => boxes.forEach(box => box.click())");
            List<?> ticked = types(":checked");
            option("membershipLevel", level.code()).check();

            List<String> enabled = Stream.concat(
                            PEOPLE.stream().filter(type -> level.person()),
                            BUSINESSES.stream().filter(type -> level.business()))
                    .toList();
            assertThat(types(":enabled")).as(level.code()).isEqualTo(enabled);
            assertThat(types(":checked"))
                    .as(level.code())
                    .isEqualTo(ticked.stream().filter(enabled::contains).toList());
            assertThat(List.of(
                            control("secondaryFirstName").isVisible(),
                            control("businessName").isVisible(),
                            control("scratch.feeSelect").isVisible(),
                            control("membershipFee").isEnabled()))
                    .as(level.code())
                    .isEqualTo(List.of(level.family(), level.business(), level.contribution(), false));
        }
        assertThat(warnings).containsExactly("iso-form: the page has no function setFeeAttributes");
    }

    @Test
    void aFamilyJoins() {
        open(address + "/forms/" + FORM);
        option("membershipLevel", "BUS").check();
        control("businessName").fill("Typed, and then hidden");
        option("membershipLevel", "FAM").check();
        PRIMARY.forEach((name, text) -> control(name).fill(text));
        assertThat(option("primaryVisualArtsMedia", "OIL")).isHidden();
        option("primaryMemberType", "VA").check();
        option("primaryVisualArtsMedia", "OIL").check();
        solveCaptcha();
        button("Join").click();
        assertThat(page.locator("[role=alert] a")).hasCount(3);
        screenshot("member");

        control("secondaryFirstName").fill("William");
        control("secondaryLastName").fill("King");
        option("secondaryMemberType", "AS").check();
        button("Join").click();

        awaitSuccess();
        assertThat(json("heard.at(-1).detail.data"))
                .isEqualTo("{'membershipLevel':'FAM','primaryFirstName':'Ada','primaryLastName':'Lovelace',"
                        + "'primaryEmail':'ada@example.org','primaryPhone':'555 0100','primaryMemberType':['VA'],"
                        + "'primaryVisualArtsMedia':['OIL'],'secondaryFirstName':'William',"
                        + "'secondaryLastName':'King','secondaryMemberType':['AS']}");
    }

    private Map<String, Object> verdict(String level, String type) {
        Map<String, Object> data = new HashMap<>(PRIMARY);
        data.putAll(Map.of("membershipLevel", level, "primaryMemberType", List.of(type), "businessName", "Acme"));
        String reply = page.request()
                .post(
                        address + "/api/forms/" + FORM + "/validate",
                        RequestOptions.create().setData(data))
                .text();
        return Values.map(Json.parse(reply));
    }

    private List<String> errors(String level, String type) {
        return Values.list(verdict(level, type).get("errors")).stream()
                .map(Values::map)
                .map(error -> error.get("path") + " " + error.get("rule"))
                .toList();
    }

    @Test
    void theServerHoldsEachLevelToTheSameTriggers() {
        List<String> second =
                List.of("secondaryFirstName required", "secondaryLastName required", "secondaryMemberType required");
        for (Level level : LEVELS) {
            String code = level.code();
            assertThat(errors(code, "XX")).as(code).isEqualTo(level.family() ? second : List.of());
            assertThat(Values.map(verdict(code, "XX").get("data")).get("businessName"))
                    .as(code)
                    .isEqualTo(level.business() ? "Acme" : null);
            assertThat(errors(code, "BU").contains("primaryMemberType options"))
                    .as(code)
                    .isEqualTo(!level.business());
            assertThat(errors(code, "AC").contains("primaryMemberType options"))
                    .as(code)
                    .isEqualTo(!level.person());
        }
    }
}
