package dev.isoform.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.app.Client.Reply;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page that is open while the definition changes under real servers. */
class OpenPagesTest {
    private static final Path RELEASE = Server.FORMS.resolveSibling("release-0.1.0");
    private static final String PAGE = "/forms/meal";
    private static final String RECORDS = "/api/forms/meal/submissions";
    private static final String FIRST = """
            name: meal
            useSegment: meal
            segments:
              - name: meal
                objects: [{name: diet, labels: Your diet}, {name: wish, labels: Your wish}, {name: dish, population: {query: dishes}}]
            elements: [diet, wish, dish]
            """;
    private static final String SECOND = FIRST.replace("name: diet,", "name: food, formerly: diet,")
            .replace("{name: wish, labels: Your wish}, ", "")
            .replace("diet, wish,", "food,");

    @TempDir
    Path folder;

    private Path forms(String name, String definition) throws IOException {
        Path forms = Files.createDirectories(folder.resolve(name));
        Files.writeString(forms.resolve("meal.yaml"), definition);
        Files.writeString(forms.resolve("dishes.csv"), "value,sidecar\nsoup,4.50\n");
        return forms;
    }

    private static String hidden(Reply page, String name) {
        Matcher input =
                Pattern.compile("name=\"" + name + "\" value=\"([^\"]+)\"").matcher(page.body());
        assertThat(input.find()).as("%s in %s", name, page.body()).isTrue();
        return input.group(1).replace("&quot;", "\"");
    }

    private static String version(Reply page) {
        return hidden(page, "_form:version");
    }

    /** Posts as the page would without scripts. */
    private static Reply send(Client client, String path, Reply page, String answers) throws Exception {
        return client.with("Content-Type", "application/x-www-form-urlencoded")
                .post(path, answers + "&_form:version=" + version(page));
    }

    @Test
    void eachOfTwoServersKnowsThePagesOfTheOther() throws Exception {
        try (Server earlier = Server.start(folder, "serve", forms("first", FIRST));
                Server later = Server.start(folder, "serve", forms("second", SECOND))) {
            Reply oldPage = earlier.guest().get(PAGE);
            Reply newPage = later.guest().get(PAGE);

            Reply redrawn = send(later.guest(), PAGE, oldPage, "diet=vegan&wish=tea");
            Reply drawnBack = send(earlier.guest(), PAGE, newPage, "food=halal");

            assertThat(redrawn.status()).isEqualTo(409);
            assertThat(redrawn.body())
                    .containsPattern("name=\"food\"[^>]*value=\"vegan\"")
                    .contains("“Your wish” is no longer on the form. Your answer was: tea");
            assertThat(drawnBack.status()).isEqualTo(409);
            assertThat(drawnBack.body()).containsPattern("name=\"diet\"[^>]*value=\"halal\"");
            assertThat(later.admin().get(RECORDS).json().get("items")).isEmpty();

            assertThat(send(later.guest(), PAGE, redrawn, "food=vegan").status())
                    .isEqualTo(303);
            assertThat(send(earlier.guest(), PAGE, oldPage, "diet=none&wish=tea")
                            .status())
                    .isEqualTo(303);
            assertThat(later.admin().get(RECORDS).body())
                    .contains("{\"food\":\"vegan\"}", "{\"food\":\"none\"}", "\"retired\":{\"wish\":\"tea\"}");
        }
    }

    @Test
    void withWatchAPageNoticesAChangedOptionFileAndAChangedDefinitionButNotNewLooks() throws Exception {
        Path forms = forms("forms", FIRST);
        try (Server server = Server.start(folder, "serve", forms, "--watch")) {
            Client guest = server.guest();
            Reply first = guest.get(PAGE);

            Files.writeString(forms.resolve("meal.yaml"), "labels: Dinner\n" + FIRST);
            Server.await(() -> guest.get(PAGE).body().contains("Dinner"));
            assertThat(send(guest, PAGE, first, "dish=soup").status()).isEqualTo(303);

            Files.writeString(forms.resolve("dishes.csv"), "value,sidecar\nsoup,19.00\n");
            Server.await(() -> !version(guest.get(PAGE)).equals(version(first)));
            Reply second = send(guest, PAGE, first, "dish=soup");
            assertThat(second.status()).isEqualTo(409);
            assertThat(second.body()).contains("“Dish” has changed");

            Files.writeString(forms.resolve("meal.yaml"), SECOND);
            Server.await(() -> guest.get(PAGE).body().contains("name=\"food\""));
            assertThat(send(guest, PAGE, second, "wish=tea").body())
                    .contains("“Your wish” is no longer on the form. Your answer was: tea");
            Reply scripted =
                    guest.post(RECORDS, "{\"diet\": \"vegan\", \"_form:version\": \"" + version(first) + "\"}");
            assertThat(scripted.at("/errors/0/rule")).isEqualTo("version");
            assertThat(server.admin().get(RECORDS).json().get("items")).hasSize(1);
        }
    }

    @Test
    void aRecordOfRelease010IsRedrawnAndThenChangesOnlyWhereItWasEdited() throws Exception {
        try (FileSystem zip = FileSystems.newFileSystem(RELEASE.resolve("sqlite.zip"))) {
            Files.copy(zip.getPath("isoform.db"), folder.resolve("isoform.db"));
        }
        String released = Files.readString(RELEASE.resolve("forms/member.yaml"));
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("forms")).resolve("member.yaml"), released);
        try (Server server = Server.start(folder, "serve", "forms", "--watch", "--data=.")) {
            Client admin = server.admin();
            String id = admin.get("/api/forms/member/submissions")
                    .json()
                    .get("items")
                    .valueStream()
                    .filter(item -> item.at("/data/name").asString().equals("Bob"))
                    .findFirst()
                    .orElseThrow()
                    .get("id")
                    .asString();
            String path = "/forms/member/" + id;
            String api = "/api/forms/member/submissions/" + id;
            Reply before = admin.get(api);
            Reply page = admin.get(path);
            String rest = "&scan=" + before.at("/data/scan/id") + "&lines.0._id=" + before.at("/data/lines/0/_id")
                    + "&lines.0.product=Tea&lines.0.price=3&_etag="
                    + URLEncoder.encode(hidden(page, "_etag"), StandardCharsets.UTF_8);

            Files.writeString(
                    file,
                    released.replace("name: name,", "name: called, formerly: name,")
                            .replace("- name\n", "- called\n")
                            .replaceAll(".*news.*\n", "")
                            .replace("price)", "price) * 2"));
            Server.await(() -> !version(admin.get(path)).equals(version(page)));
            Reply redrawn = send(admin, path, page, "name=Robert&news=true" + rest);

            assertThat(redrawn.status()).isEqualTo(409);
            assertThat(redrawn.body()).containsPattern("name=\"called\"[^>]*value=\"Robert\"");
            assertThat(admin.get(api).header("ETag")).isEqualTo(before.header("ETag"));

            assertThat(send(admin, path, redrawn, "called=Robert" + rest).status())
                    .isEqualTo(303);
            Reply after = admin.get(api);
            assertThat(after.json().get("data").toString())
                    .isEqualTo(before.json()
                            .get("data")
                            .toString()
                            .replace("\"name\":\"Bob\",\"news\":true", "\"called\":\"Robert\""));
            assertThat(after.at("/retired/news")).isEqualTo("true");
        }
    }
}
