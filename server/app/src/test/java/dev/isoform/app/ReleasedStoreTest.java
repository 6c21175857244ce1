package dev.isoform.app;

import static dev.isoform.testkit.internal.database.TestDatabase.execute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.app.store.SqlStore;
import dev.isoform.submit.Creation;
import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.Passwords;
import dev.isoform.submit.ReferenceFormat;
import dev.isoform.submit.Submission;
import dev.isoform.testkit.internal.database.PostgresServer;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Opens the stores that {@code serve} of release 0.1.0 wrote: its SQLite file, and a {@code pg_dump} of its PostgreSQL.
 * Beside each, {@code records.json} has the requests that made it and that release's replies. These files never change.
 */
@ParameterizedClass
@ValueSource(strings = {"sqlite", "postgresql"})
class ReleasedStoreTest {
    private static final Path RELEASE = Server.FORMS.resolveSibling("release-0.1.0");
    private static final String MEMBERS = "/api/forms/member/submissions";

    @Parameter
    String database;

    private static String url;
    private static List<Written> records;
    private static Server server;

    /** The file and the password are the record's latest. The request is the one that created it. */
    record Written(
            String id,
            String owner,
            String key,
            String type,
            String request,
            String file,
            String password,
            String reply,
            String etag) {
        String path() {
            return MEMBERS + "/" + id;
        }

        Client caller() throws Exception {
            return owner == null ? server.guest() : server.guest().holding(Server.token(owner));
        }
    }

    @BeforeParameterizedClassInvocation
    static void restoreAndServe(String database, @TempDir Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(RELEASE.resolve(database + ".zip"))) {
            records = List.of(
                    JsonMapper.shared().readValue(Files.readString(zip.getPath("records.json")), Written[].class));
            if (database.equals("sqlite")) {
                url = "jdbc:sqlite:" + Files.copy(zip.getPath("isoform.db"), folder.resolve("isoform.db"));
            } else {
                execute(PostgresServer.shared().newUrl(), "CREATE DATABASE released");
                url = PostgresServer.shared().url("released");
                restore(Files.readString(zip.getPath("dump.sql")));
            }
        }
        checkBeforeTheUpgrade(folder, database.equals("sqlite") ? "--data=" + folder : "--db=" + url);
        // The keys were good for a week.
        execute(url, "UPDATE isoform_receipt SET expires_at = " + Long.MAX_VALUE);
        String store = database.equals("sqlite") ? "--data=" + folder : "--db=" + url;
        server = Server.start(folder, "serve", RELEASE.resolve("forms"), store);
    }

    /** The commands that only read must leave the store to the release that is still serving it. */
    private static void checkBeforeTheUpgrade(Path folder, String store) throws IOException {
        Path changed = Files.createDirectory(folder.resolve("changed"));
        Files.writeString(
                changed.resolve("member.yaml"),
                Files.readString(RELEASE.resolve("forms/member.yaml")).replace("news", "letters"));
        Map<Path, String> before = contents(folder);

        assertThat(Run.of("check", changed, store).out())
                .startsWith("member: warning: 2 of 3 records have a value for \"news\" that would be retired")
                .hasLineCount(1);
        assertThat(Run.of("retired", changed, store).out().lines())
                .hasSize(2)
                .allMatch(line -> line.endsWith("\"retired\":{\"news\":true}}"));

        assertThat(contents(folder)).isEqualTo(before);
        assertThatThrownBy(() -> execute(url, "SELECT 1 FROM isoform_definition"))
                .hasStackTraceContaining("isoform_definition");
    }

    private static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    private static void restore(String dump) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(dump);
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        server.close();
    }

    @Test
    void everyRecordComesBackWithItsRowsItsDigitsAndItsRevision() throws Exception {
        assertThat(records).extracting(Written::etag).containsExactly("\"1\"", "\"3\"", "\"1\"");
        for (Written record : records) {
            Client.Reply reply = server.admin().get(record.path());

            assertThat(reply.body())
                    .contains(record.reply()
                            .substring(
                                    record.reply().indexOf("\"data\""),
                                    record.reply().length() - 1));
            assertThat(reply.header("ETag")).isEqualTo(record.etag());
        }
    }

    @Test
    void eachOwnerListsOnlyTheirOwnAndDownloadsEveryByte() throws Exception {
        for (Written record : records.subList(0, 2)) {
            JsonNode items = record.caller().get(MEMBERS).json().get("items");
            String file =
                    record.path() + "/files/" + items.at("/0/data/scan/id").asString();

            assertThat(items.valueStream().map(item -> item.get("id").asString()))
                    .containsExactly(record.id());
            assertThat(record.caller().get(file).body()).isEqualTo(record.file());
        }
    }

    @Test
    void aRetryWithAnOldKeyGetsItsRecordAndMakesNoOther() throws Exception {
        for (Written record : records) {
            Client retrying = record.caller().with("Idempotency-Key", record.key());

            Client.Reply reply = retrying.with("Content-Type", record.type())
                    .send("POST", MEMBERS, BodyPublishers.ofString(record.request()));

            assertThat(reply.status()).as(reply.body()).isEqualTo(201);
            assertThat(reply.at("/id")).isEqualTo(record.id());
            assertThat(retrying.post(MEMBERS, "{\"name\": \"Another\"}").at("/errors/0/rule"))
                    .isEqualTo("idempotency");
        }
        assertThat(server.admin().get(MEMBERS).json().get("items")).hasSameSizeAs(records);
    }

    @Test
    void aPasswordStillMatchesItsHash() {
        Written changed = records.get(1);
        try (SqlStore store = SqlStore.open(url)) {
            String hash = (String)
                    store.read("member", changed.id()).orElseThrow().data().get("password");

            assertThat(Passwords.matches(changed.password(), hash)).isTrue();
            assertThat(Passwords.matches("first password", hash)).isFalse();
        }
    }

    @Test
    void aFormThatGainsReferencesNumbersItsNewRecordsAndLeavesTheOldOnesWithout() {
        try (SqlStore store = SqlStore.open(url)) {
            NewSubmission request = new NewSubmission("member", null, "v", Map.of(), List.of(), null, null);
            Submission added = ((Creation.Created) store.create(request, ReferenceFormat.of("M-##"))).submission();
            store.delete(added);

            assertThat(store.references("member", List.of(records.get(0).id(), added.id())))
                    .isEqualTo(Map.of(added.id(), "M-01"));
        }
    }

    @Test
    void theUpgradedTablesTakeNewWrites() throws Exception {
        Client admin = server.admin();
        String record = admin.post(MEMBERS, "{\"name\": \"New\"}").header("Location");

        assertThat(admin.patch(record, "{\"news\": true}").header("ETag")).isEqualTo("\"2\"");
        assertThat(admin.send("DELETE", record, BodyPublishers.noBody()).status())
                .isEqualTo(204);
    }
}
