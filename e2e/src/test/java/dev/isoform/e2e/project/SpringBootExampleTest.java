package dev.isoform.e2e.project;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.RequestOptions;
import dev.isoform.e2e.BrowserTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packages {@code examples/spring-boot} outside the checkout on each line of Spring Boot, and uses the jars. */
@Timeout(300)
class SpringBootExampleTest extends BrowserTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("isoform.root"), "examples/spring-boot");
    private static final String BOOT_3_4 = "3.4.13";
    private static final String BOOT_3_5 = "3.5.16";
    private static final String BOOT_4 = "4.2.0";
    private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+)");
    private static final String SUBMIT = "iso-form button[type=submit]";
    private static final Map<String, Process> RUNNING = new LinkedHashMap<>();

    @TempDir
    static Path home;

    private static OutsideBuild outside;

    /** One run of Maven builds all three, and they start side by side. */
    @BeforeAll
    static void buildAndStart() throws Exception {
        outside = new OutsideBuild(home);
        outside.copy(Path.of(SpringBootExampleTest.class.getResource("boot").toURI()), "");
        outside.copy(outside.project().resolve(BOOT_3_4 + "/Main.java"), BOOT_3_4 + "/src/main/java/bare/Main.java");
        outside.copy(EXAMPLE.resolve("src/main/resources/forms"), BOOT_3_4 + "/src/main/resources/forms");
        for (String version : List.of(BOOT_3_5, BOOT_4)) {
            outside.copy(EXAMPLE, version);
            Path pom = outside.project().resolve(version).resolve("pom.xml");
            Files.writeString(
                    pom, Files.readString(pom).replace(BOOT_4, version).replace(">leave<", ">leave-" + version + "<"));
        }
        outside.maven("-Dmaven.test.skip", "package");
        for (String version : List.of(BOOT_3_4, BOOT_3_5, BOOT_4)) {
            Path module = outside.project().resolve(version);
            RUNNING.put(
                    version,
                    outside.jvm(
                                    "-jar",
                                    "target/leave-" + version + "-1.jar",
                                    "--server.address=127.0.0.1",
                                    "--server.port=0",
                                    "--spring.security.user.password=sesame")
                            .directory(module.toFile())
                            .redirectOutput(module.resolve("log").toFile())
                            .start());
        }
    }

    @AfterAll
    static void stop() throws Exception {
        for (Process process : RUNNING.values()) {
            process.destroyForcibly().waitFor();
        }
        outside.close();
    }

    private static String log(String version) throws IOException {
        return Files.readString(outside.project().resolve(version).resolve("log"));
    }

    /** Waits for the application to start. */
    private static String address(String version) throws Exception {
        Matcher started = STARTED.matcher(log(version));
        while (!started.find()) {
            Assertions.assertThat(RUNNING.get(version).isAlive())
                    .as(log(version))
                    .isTrue();
            Thread.sleep(100);
            started = STARTED.matcher(log(version));
        }
        Assertions.assertThat(log(version)).contains("(v" + version + ")").doesNotContain("ERROR");
        return "http://127.0.0.1:" + started.group(1);
    }

    private static void signIn(Page page, String url) {
        page.navigate(url);
        assertThat(page).hasURL(Pattern.compile("/login$"));
        page.fill("[name=username]", "ada");
        page.fill("[name=password]", "sesame");
        page.click("button[type=submit]");
        page.locator("iso-form").waitFor();
    }

    private static void book(Page page, String days) {
        page.getByLabel("First day")
                .fill(LocalDate.now(ZoneOffset.UTC).plusMonths(1).toString());
        page.getByLabel("Days").fill(days);
        page.click(SUBMIT);
    }

    private static void handIn(Page page, String doctor) {
        page.getByLabel("Doctor").fill(doctor);
        page.setInputFiles("input[type=file]", new FilePayload("note.txt", "text/plain", new byte[1_500_000]));
        page.click(SUBMIT);
        assertThat(page.locator(".iso-success")).isVisible();
    }

    @ParameterizedTest
    @ValueSource(strings = {BOOT_3_5, BOOT_4})
    void aRecordIsAFormBehindTheLoginWithScriptsOnAndOff(String version) throws Exception {
        String site = address(version);
        signIn(page, site + "/");
        awaitReady();
        book(page, "21");
        assertThat(page.getByLabel("Days")).hasAttribute("aria-invalid", "true");
        screenshot("spring-boot-" + version);
        book(page, "20");
        assertThat(page.locator(".iso-success")).isVisible();
        open(site + "/forms/sick-note");
        handIn(page, "Dr. Müller");

        Page plain = newPage(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        signIn(plain, site + "/");
        assertThat(plain.locator("main")).containsText("You have 5 days left.");
        book(plain, "6");
        assertThat(plain.locator("iso-form")).containsText("You do not have that many days left.");
        book(plain, "5");
        assertThat(plain.locator(".iso-success")).isVisible();
        plain.navigate(site + "/forms/sick-note");
        handIn(plain, "Dr. Ødegård");

        page.navigate(site + "/forms/sick-note/inbox");
        assertThat(page.locator("tbody tr")).containsText(new String[] {"Dr. Ødegård", "Dr. Müller"});
        page.navigate(site + "/");
        assertThat(page.locator("main")).containsText("You have 0 days left.");
        page.getByText("All requests").click();
        assertThat(page.locator("tbody tr")).hasCount(2);
        screenshot("spring-boot-inbox-" + version);
    }

    @Test
    void theStarterAloneServesAFileOnBoot34() throws Exception {
        String site = address(BOOT_3_4);
        open(site + "/forms/sick-note");

        handIn(page, "Dr. Watson");

        Assertions.assertThat(log(BOOT_3_4)).contains("handled Dr. Watson");
        APIResponse refused = page.request()
                .post(
                        site + "/api/forms/sick-note/submissions",
                        RequestOptions.create().setData(Map.of()));
        Assertions.assertThat(refused.status()).isEqualTo(422);
        Assertions.assertThat(page.request().get(site + "/openapi.json").text()).contains("sick-note");
    }

    @Test
    void theJarDescribesItsPropertiesToEditors() throws IOException {
        try (JarFile jar = new JarFile(
                outside.installed("isoform-spring-boot-starter", ".jar").toFile())) {
            Assertions.assertThat(jar.getInputStream(jar.getEntry("META-INF/spring-configuration-metadata.json")))
                    .asString(UTF_8)
                    .contains(
                            "isoform.enabled",
                            "isoform.jdbc.table-prefix",
                            "Path to put every route under",
                            "\"32MB\"");
        }
    }
}
