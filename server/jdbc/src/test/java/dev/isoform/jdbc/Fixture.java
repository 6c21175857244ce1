package dev.isoform.jdbc;

import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.captcha.Ticket;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Creation;
import dev.isoform.submit.Desk;
import dev.isoform.submit.FileContent;
import dev.isoform.submit.IdempotencyKey;
import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionQuery;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.submit.Submissions;
import dev.isoform.submit.SubmitHandler;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;

/** Stores on one database, each over a pool of its own, as several servers would have. */
final class Fixture implements AutoCloseable {
    static final Map<String, Object> ADA = Map.of("name", "Ada");
    static final IdempotencyKey KEY = new IdempotencyKey("ada", "k1", "print");

    final String url;
    private final List<HikariDataSource> pools = new CopyOnWriteArrayList<>();

    Fixture(String url) {
        this.url = url;
    }

    /** It connects when it is first used, so a test can still set it up. */
    HikariDataSource pool() {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setMinimumIdle(0);
        pools.add(pool);
        return pool;
    }

    JdbcStore.Builder builder() {
        return JdbcStore.builder(pool());
    }

    JdbcStore store() {
        DataSource dataSource = pool();
        return JdbcStore.builder(dataSource).build();
    }

    @Override
    public void close() {
        pools.forEach(HikariDataSource::close);
    }

    static NewSubmission request(IdempotencyKey key, Ticket ticket, FileContent... files) {
        return new NewSubmission("f", "ada", "v1", ADA, List.of(files), key, ticket);
    }

    static Submission add(SubmissionStore store, Map<String, Object> data, FileContent... files) {
        Creation outcome = store.create(new NewSubmission("f", "ada", "v1", data, List.of(files), null, null));
        return ((Creation.Created) outcome).submission();
    }

    static FileContent file(int bytes) {
        return new FileContent("a", () -> new ByteArrayInputStream(new byte[bytes]));
    }

    static List<Submission> everything(SubmissionStore store) {
        return store.list(new SubmissionQuery("f", null, null, 1000, false)).items();
    }

    /** The desk of an admin, for a form {@code f} with a text {@code name}. */
    static Desk desk(SubmissionStore store, SubmitHandler handler) {
        return Submissions.builder(Isoform.load(Path.of("src/test/resources/forms")))
                .store(store)
                .onSubmit(handler)
                .onChange(handler)
                .build()
                .desk("f", Caller.of("ada", "admin"));
    }
}
