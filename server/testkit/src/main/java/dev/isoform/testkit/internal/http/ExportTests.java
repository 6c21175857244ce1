package dev.isoform.testkit.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public abstract class ExportTests extends HttpTests {
    protected ExportTests(HttpFixture fixture) {
        super(fixture);
    }

    @Test
    void anExportHasAColumnForEachFieldThatTheCallerMaySee() {
        String id = store.put("claim", "ada", Map.of("purpose", "Café, \"late\"", "account", "DE02", "remark", "a\nb"));
        TestReply reply = manager.get(CLAIMS + ".csv").expect(200);

        assertThat(reply.header("Content-Disposition")).startsWith("attachment; filename=\"claim.csv\"");
        assertThat(reply.text())
                .isEqualTo("\uFEFFid,created,purpose,status,remark,appeal,attachment\r\n" + id
                        + ",2026-03-04T05:06:07Z,\"Café, \"\"late\"\"\",,\"a\nb\",,\r\n");
    }

    @Test
    void noTextCanRunAsAFormulaAndNumbersStayNumbers() {
        Map<String, String> cells = Map.of(
                "=1+1", "'=1+1",
                "+49 30", "'+49 30",
                "-2", "'-2",
                "@SUM(A1)", "'@SUM(A1)",
                " =1", "' =1",
                "＝1", "'＝1",
                "\tx", "\"'\tx\"",
                "a;=1", "\"a;'=1\"",
                "a=1", "a=1");
        cells.forEach((text, cell) -> {
            store.clear();
            store.put("note", null, Map.of("text", text, "count", new BigDecimal("-1.50")));

            assertThat(admin.get(NOTES + ".csv").text()).endsWith("Z," + cell + ",-1.50,,,\r\n");
        });
    }

    @Test
    void rowsStandOnNumberedLinesOfOneCell() {
        create(
                guest,
                "/api/forms/order/submissions",
                "{'country':'FR','lines':[{'product':'Ink','price':2},{'product':'Pen'}]}");

        assertThat(admin.get("/api/forms/order/submissions.csv").text())
                .contains(",FR,,\"1. product: Ink, price: 2\n2. product: Pen\",2\r\n");
    }

    @Test
    void aLongExportHasEveryRecordInOrder() {
        List<String> ids = fill(1_234);

        assertThat(admin.get(NOTES + ".csv").text().lines().skip(1).map(line -> line.substring(0, line.indexOf(','))))
                .isEqualTo(ids);
    }

    @Test
    void anExportThatBreaksOffCannotBeTakenForWhole() {
        fill(1_234);
        store.callsLeft = 3;

        assertThatThrownBy(() -> admin.get(NOTES + ".csv")).isInstanceOf(UncheckedIOException.class);
    }

    private List<String> fill(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> store.put("note", null, Map.of("text", "word ".repeat(20))))
                .toList();
    }
}
