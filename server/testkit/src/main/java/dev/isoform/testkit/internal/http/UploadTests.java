package dev.isoform.testkit.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

public abstract class UploadTests extends HttpTests {
    private static final byte[] PNG = "\u0089PNG\r\n\u001a\n\0\0\0\rIHDR".getBytes(ISO_8859_1);
    private static final byte[] PDF = "%PDF-1.7\n".getBytes(UTF_8);
    private static final byte[] PAGE = "<html><body>Hello</body></html>".getBytes(UTF_8);

    protected UploadTests(HttpFixture fixture) {
        super(fixture);
    }

    private static Parts claim() {
        return Parts.data("{'purpose':'Taxi'}");
    }

    private static String file(TestReply record, String pointer) {
        return CLAIMS + "/" + record.id() + "/files/"
                + record.data().at(pointer + "/id").asString();
    }

    @Test
    void filesAreStoredWithTheTypeOfTheirContentAndComeBackAsAttachments() {
        TestReply created = claim().file("receipts", "a.png", PNG)
                .file("receipts", "../../Reçu 1.pdf", PDF)
                .send(ada, "POST", CLAIMS)
                .expect(201);
        TestReply download = ada.get(file(created, "/receipts/1")).expect(200);

        assertThat(created.data().findValuesAsString("type")).containsExactly("image/png", "application/pdf");
        assertThat(download.bytes()).isEqualTo(PDF);
        assertThat(download.header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"Re_u 1.pdf\"; filename*=UTF-8''Re%C3%A7u%201.pdf");
        assertThat(download.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(download.header("Content-Security-Policy")).contains("sandbox");
    }

    @ParameterizedTest
    @ValueSource(strings = {"page.png", "page.pdf"})
    void renamingAFileDoesNotChangeItsType(String name) {
        assertThat(claim().file("receipts", name, PAGE)
                        .send(ada, "POST", CLAIMS)
                        .errors())
                .singleElement()
                .asString()
                .startsWith("receipts");
        assertThat(store.files).isEmpty();
    }

    @Test
    void aFilesSizeIsCheckedAndALargeOneArrivesWhole() {
        byte[] content = new byte[1024 * 1024];
        new Random(1).nextBytes(content);
        TestReply created = claim().file("attachment", "a.bin", content)
                .send(ada, "POST", CLAIMS)
                .expect(201);

        assertThat(ada.get(file(created, "/attachment")).bytes()).isEqualTo(content);
        assertThat(claim().file("attachment", "a.bin", new byte[content.length + 1])
                        .send(ada, "POST", CLAIMS)
                        .errors())
                .containsExactly("attachment:max");
    }

    @Test
    void aDownloadObeysTheFieldsRoles() {
        TestReply created = claim().file("receipts", "a.png", PNG)
                .file("attachment", "b.pdf", PDF)
                .send(ada, "POST", CLAIMS);

        manager.get(file(created, "/receipts/0")).problem(404);
        manager.get(file(created, "/attachment")).expect(200);
        bob.get(file(created, "/attachment")).problem(404);
    }

    @Test
    void jsonCannotClaimAnothersFile() {
        JsonNode adas = claim().file("attachment", "a.pdf", PDF)
                .send(ada, "POST", CLAIMS)
                .data()
                .get("attachment");

        assertThat(bob.post(CLAIMS, "{'purpose':'Taxi','attachment':" + adas + "}")
                        .errors())
                .containsExactly("attachment:file");
    }

    @Test
    void aPatchKeepsAddsAndRemovesFiles() {
        TestReply created = claim().file("receipts", "a.png", PNG)
                .file("receipts", "b.png", PNG)
                .send(ada, "POST", CLAIMS);
        String address = created.header("Location");
        ada.patch(address, "{'purpose':'Train'}").expect(200);
        TestReply patched = Parts.data("{'receipts':[" + created.data().at("/receipts/1") + "]}")
                .file("receipts", "c.pdf", PDF)
                .send(ada, "PATCH", address);

        assertThat(patched.expect(200).data().findValuesAsString("name")).containsExactly("b.png", "c.pdf");
        assertThat(store.files).containsOnlyKeys(patched.data().findValuesAsString("id"));
        ada.get(file(created, "/receipts/0")).problem(404);
    }

    @Test
    void aFileForAnUnknownOrForbiddenFieldIsNotKept() {
        String address = claim().file("other", "a.png", PNG)
                .send(ada, "POST", CLAIMS)
                .expect(201)
                .header("Location");
        Parts.data("{}")
                .file("receipts", "a.png", PNG)
                .send(manager, "PATCH", address)
                .expect(200);

        assertThat(store.files).isEmpty();
    }

    @Test
    void aPageWithoutScriptsUploadsAndKeepsItsFilesWhenSavedAgain() {
        ada.follow(new Parts()
                .text("purpose", "Taxi")
                .file("receipts", "a.png", PNG)
                .file("attachment", "", new byte[0])
                .send(ada, "POST", "/forms/claim"));
        String id = store.records.firstKey();
        Document page = ada.get("/forms/claim/" + id).html();

        assertThat(ada.get(page.expectFirst("a:contains(a.png)").attr("href")).bytes())
                .isEqualTo(PNG);
        page.select("[type=file]").remove();
        ada.press(page, "button[type=submit]").expect(303);
        assertThat(store.data(id)).containsOnlyKeys("purpose", "status", "receipts");
        assertThat(store.files).hasSize(1);
    }
}
