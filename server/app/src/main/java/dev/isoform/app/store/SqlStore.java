package dev.isoform.app.store;

import static dev.isoform.app.store.StoredText.escape;

import dev.isoform.captcha.Ticket;
import dev.isoform.submit.Creation;
import dev.isoform.submit.DefinitionStore;
import dev.isoform.submit.FileContent;
import dev.isoform.submit.IdempotencyKey;
import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.Receipt;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionChange;
import dev.isoform.submit.SubmissionPage;
import dev.isoform.submit.SubmissionQuery;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.submit.UpdateReceiptStore;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps submissions in SQLite or PostgreSQL, in tables whose names start with {@code isoform_}. Opening it creates or
 * migrates them. It is thread-safe and caches nothing, so several servers can share one PostgreSQL.
 */
public final class SqlStore implements SubmissionStore, DefinitionStore, UpdateReceiptStore, AutoCloseable {
    private static final Duration SWEEP_INTERVAL = Duration.ofMinutes(1);

    private final Database database;
    private final Clock clock;
    private final Ids ids = new Ids();
    private final AtomicReference<Instant> nextSweep = new AtomicReference<>(Instant.MIN);

    SqlStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        try {
            Migrations.apply(database);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /**
     * Opens a SQLite file, and creates it if its folder has none.
     *
     * @throws StoreUnavailableException if the file cannot be opened
     * @throws IllegalArgumentException if a later version of Isoform has migrated it
     */
    public static SqlStore sqlite(Path file) {
        return new SqlStore(Sqlite.open(file), Clock.systemUTC());
    }

    /**
     * Connects to {@code jdbc:postgresql://HOST:5432/DATABASE?user=USER&password=PASSWORD}.
     *
     * @throws StoreUnavailableException if the database cannot be reached or refuses the user
     * @throws IllegalArgumentException if the URL is malformed, or a later version of Isoform has migrated the database
     */
    public static SqlStore postgres(String jdbcUrl) {
        return new SqlStore(Postgres.open(jdbcUrl), Clock.systemUTC());
    }

    @Override
    public Creation create(NewSubmission request) {
        sweepIfDue();
        String json = StoredData.write(request.data());
        return database.write(sql -> create(sql, request, json), outcome -> outcome instanceof Creation.Created);
    }

    private Creation create(Sql sql, NewSubmission request, String json) throws SQLException {
        Instant now = now();
        String id = ids.next(now);
        if (request.key() != null) {
            Optional<Receipt> earlier = OnceOnly.claim(sql, request.form(), request.key(), id, now);
            if (earlier.isPresent()) {
                return new Creation.Repeated(earlier.get());
            }
        }
        if (request.ticket() != null && !OnceOnly.spend(sql, request.ticket())) {
            return new Creation.TicketSpent();
        }
        sql.update(
                "INSERT INTO isoform_submission (" + SubmissionRows.COLUMNS + ") VALUES (?, ?, ?, ?, 1, ?, ?, ?)",
                id,
                escape(request.form()),
                request.owner() == null ? null : escape(request.owner()),
                escape(request.version()),
                now.toEpochMilli(),
                now.toEpochMilli(),
                json);
        for (FileContent file : request.files()) {
            FileChunks.insert(sql, id, file);
        }
        return new Creation.Created(
                new Submission(id, request.form(), request.owner(), request.version(), 1, now, now, request.data()));
    }

    @Override
    public Optional<Receipt> receipt(String form, IdempotencyKey key) {
        return database.read(sql -> OnceOnly.find(sql, form, key));
    }

    @Override
    public boolean spend(Ticket ticket) {
        sweepIfDue();
        return database.write(sql -> OnceOnly.spend(sql, ticket));
    }

    @Override
    public Optional<Submission> read(String form, String id) {
        return database.read(sql -> SubmissionRows.one(sql, form, id));
    }

    @Override
    public SubmissionPage list(SubmissionQuery query) {
        return database.read(sql -> SubmissionRows.page(sql, query));
    }

    @Override
    public Optional<Submission> update(Submission current, SubmissionChange change) {
        return write(current, change, null);
    }

    @Override
    public Optional<Submission> update(Submission current, SubmissionChange change, IdempotencyKey key) {
        sweepIfDue();
        return write(current, change, key);
    }

    private Optional<Submission> write(Submission current, SubmissionChange change, @Nullable IdempotencyKey key) {
        String json = StoredData.write(change.data());
        String id = escape(current.id());
        return database.write(sql -> {
            Instant now = now();
            if (!sql.update(
                    "UPDATE isoform_submission SET revision = revision + 1, updated_at = ?, data = ?"
                            + " WHERE id = ? AND revision = ?",
                    now.toEpochMilli(),
                    json,
                    id,
                    current.revision())) {
                return Optional.empty();
            }
            if (key != null) {
                OnceOnly.claim(sql, current.form(), key, current.id(), now);
            }
            for (String fileId : change.removedFiles()) {
                FileChunks.delete(sql, id, fileId);
            }
            for (FileContent file : change.addedFiles()) {
                FileChunks.insert(sql, id, file);
            }
            return Optional.of(new Submission(
                    current.id(),
                    current.form(),
                    current.owner(),
                    current.version(),
                    current.revision() + 1,
                    current.created(),
                    now,
                    change.data()));
        });
    }

    @Override
    public boolean delete(Submission current) {
        return database.write(sql -> sql.update(
                "DELETE FROM isoform_submission WHERE id = ? AND revision = ?",
                escape(current.id()),
                current.revision()));
    }

    @Override
    public Optional<InputStream> openFile(Submission submission, String fileId) {
        return FileChunks.open(database, escape(submission.id()), fileId);
    }

    @Override
    public void keepDefinition(String form, String version, String definition) {
        database.write(sql -> DefinitionTable.keep(sql, form, version, definition));
    }

    @Override
    public List<String> definitionVersions(String form) {
        return database.read(sql -> DefinitionTable.versions(sql, form));
    }

    @Override
    public Optional<String> definition(String form, String version) {
        return database.read(sql -> DefinitionTable.text(sql, form, version));
    }

    @Override
    public void checkHealth() {
        database.read(Migrations::version);
    }

    /** Closes the connections. Later calls throw {@link StoreUnavailableException}. */
    @Override
    public void close() {
        database.close();
    }

    /** Writers clear out expired keys and tickets in passing, so the store needs no thread of its own. */
    private void sweepIfDue() {
        Instant now = now();
        Instant due = nextSweep.get();
        if (now.isAfter(due) && nextSweep.compareAndSet(due, now.plus(SWEEP_INTERVAL))) {
            database.write(sql -> OnceOnly.forgetExpired(sql, now));
        }
    }

    private Instant now() {
        return Instant.ofEpochMilli(clock.millis());
    }
}
