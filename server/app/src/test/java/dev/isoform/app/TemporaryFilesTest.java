package dev.isoform.app;

import static dev.isoform.app.Client.NOTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server's temporary folder is its working folder here. */
class TemporaryFilesTest {
    @TempDir
    Path folder;

    @Test
    void aServerThatIsKilledDuringALargeRequestLeavesNothing(@TempDir Path data) throws Exception {
        try (Server server = Server.start(folder, "serve", Server.FORMS, "--data", data);
                SlowRequest request = new SlowRequest(server.guest(), NOTES, "application/json", 1 << 20)) {
            assertThat(request.status()).isEqualTo(100);
            request.send(" ".repeat(500_000));
            assertThat(server.guest().note("text").status()).isEqualTo(201);

            server.kill();
        }

        assertThat(leftovers()).isEmpty();
    }

    @Test
    void theNextStartRemovesWhatAKilledDemoLeftButNotWhatARunningOneUses() throws Exception {
        try (Server running = Server.start(folder, "demo")) {
            running.guest();
            List<Path> inUse = leftovers();
            try (Server killed = Server.start(folder, "demo")) {
                killed.guest();
            }
            assertThat(leftovers()).hasSize(2).containsAll(inUse);

            new ScratchFolder(folder).close();

            assertThat(leftovers()).isEqualTo(inUse);
            assertThat(inUse.get(0).resolve("isoform.db")).exists();
        }
    }

    private List<Path> leftovers() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.toString().endsWith(".log")).toList();
        }
    }
}
