package dev.isoform.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.isoform.submit.FileContent;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionChange;
import dev.isoform.submit.SubmissionStore;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The files of a record. */
abstract class FileTests extends StoreTests {
    /** A size at which a store is likely to cut a file into pieces. */
    private static final int BLOCK = 256 * 1024;

    @Test
    void filesOfAnySizeComeBackWhole() throws IOException {
        SubmissionStore store = open();
        for (int size : List.of(0, 1, BLOCK, 2 * BLOCK + 1)) {
            byte[] bytes = new byte[size];
            new Random(size).nextBytes(bytes);

            Submission created = created(store.create(request(null, null, file("a", bytes))));

            try (InputStream content = store.openFile(created, "a").orElseThrow()) {
                assertThat(content.readAllBytes()).isEqualTo(bytes);
            }
        }
    }

    @Test
    void filesChangeAndGoWithTheirRecordAndADownloadIsNeverCutShortSilently() throws IOException {
        SubmissionStore store = open();
        Submission first = created(store.create(request(null, null, file("a", new byte[1]))));
        SubmissionChange swap = new SubmissionChange(ADA, List.of(file("b", new byte[BLOCK + 1])), Set.of("a"));

        Submission second = store.update(first, swap).orElseThrow();
        assertThat(store.openFile(second, "a")).isEmpty();
        assertThat(store.openFile(created(store.create(request(null, null))), "b"))
                .isEmpty();
        try (InputStream download = store.openFile(second, "b").orElseThrow()) {
            store.delete(second);

            assertThat(store.openFile(second, "b")).isEmpty();
            Throwable failure = catchThrowable(
                    () -> assertThat(download.readAllBytes().length).isEqualTo(BLOCK + 1));
            if (failure != null) {
                assertThat(failure).isInstanceOf(IOException.class);
            }
        }
    }

    @Test
    void aWriteThatFailsHalfWayLeavesNothing() {
        SubmissionStore store = open();
        FileContent broken = new FileContent("a", () -> {
            throw new IOException("gone");
        });

        assertThatThrownBy(() -> store.create(request(KEY, ticket, broken))).hasRootCauseMessage("gone");
        Submission retried = created(store.create(request(KEY, ticket)));
        assertThatThrownBy(() -> store.update(retried, new SubmissionChange(Map.of(), List.of(broken), Set.of())))
                .hasRootCauseMessage("gone");

        assertThat(everything(store)).containsExactly(retried);
    }
}
