package dev.isoform.jdbc;

import dev.isoform.annotation.Beta;
import dev.isoform.captcha.Ticket;
import dev.isoform.jdbc.internal.sql.Sql;
import dev.isoform.jdbc.internal.table.DefinitionTable;
import dev.isoform.jdbc.internal.table.DraftTable;
import dev.isoform.jdbc.internal.table.FileChunkTable;
import dev.isoform.jdbc.internal.table.IdempotencyTable;
import dev.isoform.jdbc.internal.table.Ids;
import dev.isoform.jdbc.internal.table.Migrations;
import dev.isoform.jdbc.internal.table.ReferenceTable;
import dev.isoform.jdbc.internal.table.StoredData;
import dev.isoform.jdbc.internal.table.SubmissionTable;
import dev.isoform.jdbc.internal.transaction.Database;
import dev.isoform.spi.DefinitionStore;
import dev.isoform.submit.Creation;
import dev.isoform.submit.DraftStore;
import dev.isoform.submit.FileContent;
import dev.isoform.submit.IdempotencyKey;
import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.Receipt;
import dev.isoform.submit.ReferenceFormat;
import dev.isoform.submit.ReferenceStore;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.submit.StoredDraft;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionChange;
import dev.isoform.submit.SubmissionPage;
import dev.isoform.submit.SubmissionQuery;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.submit.TransactionalStore;
import dev.isoform.submit.UpdateReceiptStore;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Keeps submissions in SQLite, PostgreSQL, MariaDB, MySQL or H2.
 *
 * <pre>{@code
 * JdbcStore store = JdbcStore.builder(dataSource).build();
 * }</pre>
 *
 * <p>It is thread-safe and caches nothing, so several servers can share one database. It has no thread and keeps no
 * connection between calls, so there is nothing to close.
 */
public final class JdbcStore
        implements SubmissionStore,
                DefinitionStore,
                UpdateReceiptStore,
                TransactionalStore,
                ReferenceStore,
                DraftStore {
    private static final Duration SWEEP_INTERVAL = Duration.ofMinutes(1);

    private final Database database;
    private final SubmissionTable submissions;
    private final FileChunkTable files;
    private final IdempotencyTable idempotency;
    private final DefinitionTable definitions;
    private final ReferenceTable references;
    private final DraftTable drafts;
    private final FileChunkTable draftFiles;
    private final Clock clock;
    private final boolean sharesTransactions;
    private final Ids ids = new Ids();
    private final AtomicReference<Instant> nextSweep = new AtomicReference<>(Instant.MIN);

    private JdbcStore(Database database, Builder builder) {
        this.database = database;
        this.submissions = new SubmissionTable(database.dialect());
        this.files = FileChunkTable.ofRecords(database);
        this.draftFiles = FileChunkTable.ofDrafts(database);
        this.drafts = new DraftTable(database.dialect(), draftFiles);
        this.idempotency = new IdempotencyTable(database.dialect());
        this.definitions = new DefinitionTable(database.dialect());
        this.references = new ReferenceTable(database.dialect());
        this.clock = builder.clock;
        this.sharesTransactions = builder.sharesTransactions;
    }

    /**
     * Starts to build a store.
     *
     * @param dataSource a connection pool. The store commits on the connections that it takes, so this must not be a
     *     proxy that hands out the connection of a running transaction.
     */
    public static Builder builder(DataSource dataSource) {
        return new Builder(Objects.requireNonNull(dataSource, "dataSource"));
    }

    @Override
    public Creation create(NewSubmission request) {
        return insert(request, null);
    }

    @Beta
    @Override
    public Creation create(NewSubmission request, ReferenceFormat format) {
        return insert(request, format);
    }

    @Beta
    @Override
    public Map<String, String> references(String form, Collection<String> submissionIds) {
        return database.read(sql -> references.find(sql, form, submissionIds));
    }

    private Creation insert(NewSubmission request, @Nullable ReferenceFormat format) {
        sweepIfDue();
        String json = StoredData.write(request.data());
        return database.write(
                sql -> insert(sql, request, json, format), outcome -> outcome instanceof Creation.Created);
    }

    private Creation insert(Sql sql, NewSubmission request, String json, @Nullable ReferenceFormat format)
            throws SQLException {
        Instant now = now();
        String id = ids.next(now);
        if (request.key() != null) {
            Optional<Receipt> earlier = idempotency.claim(sql, request.form(), request.key(), id, now);
            if (earlier.isPresent()) {
                return new Creation.Repeated(earlier.get());
            }
        }
        if (request.ticket() != null && !idempotency.spend(sql, request.ticket())) {
            return new Creation.TicketSpent();
        }
        Submission created =
                new Submission(id, request.form(), request.owner(), request.version(), 1, now, now, request.data());
        submissions.insert(sql, created, json);
        files.insert(sql, id, request.files());
        if (format != null) {
            references.assign(sql, request.form(), id, format);
        }
        return new Creation.Created(created);
    }

    @Override
    public Optional<Receipt> receipt(String form, IdempotencyKey key) {
        return database.read(sql -> idempotency.find(sql, form, key));
    }

    /** A wrong guess stays spent although the host rolls its own transaction back, as it does after a refusal. */
    @Override
    public boolean spend(Ticket ticket) {
        sweepIfDue();
        return database.writeSeparately(sql -> idempotency.spend(sql, ticket));
    }

    @Override
    public Optional<Submission> read(String form, String id) {
        return database.read(sql -> submissions.one(sql, form, id));
    }

    @Override
    public SubmissionPage list(SubmissionQuery query) {
        return database.read(sql -> submissions.page(sql, query));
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
        return database.write(sql -> {
            Submission next = new Submission(
                    current.id(),
                    current.form(),
                    current.owner(),
                    current.version(),
                    current.revision() + 1,
                    current.created(),
                    now(),
                    change.data());
            if (!submissions.replace(sql, next, json)) {
                return Optional.empty();
            }
            if (key != null) {
                idempotency.claim(sql, current.form(), key, current.id(), next.updated());
            }
            files.delete(sql, current.id(), change.removedFiles());
            files.insert(sql, current.id(), change.addedFiles());
            return Optional.of(next);
        });
    }

    @Override
    public boolean delete(Submission current) {
        return database.write(sql -> {
            boolean deleted = submissions.delete(sql, current);
            if (deleted) {
                files.deleteAll(sql, current.id());
            }
            return deleted;
        });
    }

    @Override
    public Optional<InputStream> openFile(Submission submission, String fileId) {
        return files.open(submission.id(), fileId);
    }

    @Beta
    @Override
    public boolean saveDraft(StoredDraft draft, List<FileContent> addedFiles, Set<String> removedFiles) {
        sweepIfDue();
        String json = StoredData.write(draft.data());
        return database.write(sql -> {
            boolean written = drafts.write(sql, draft, json);
            if (written) {
                draftFiles.delete(sql, draft.id(), removedFiles);
                draftFiles.insert(sql, draft.id(), addedFiles);
            }
            return written;
        });
    }

    @Beta
    @Override
    public Optional<StoredDraft> draft(String form, String id) {
        return database.read(sql -> drafts.one(sql, form, id, now()));
    }

    @Beta
    @Override
    public Optional<StoredDraft> latestDraft(String form, String owner) {
        return database.read(sql -> drafts.latest(sql, form, owner, now()));
    }

    @Beta
    @Override
    public long draftBytes(@Nullable String owner) {
        return database.read(sql -> drafts.bytes(sql, owner, now()));
    }

    @Beta
    @Override
    public Optional<InputStream> openDraftFile(StoredDraft draft, String fileId) {
        return draftFiles.open(draft.id(), fileId);
    }

    @Beta
    @Override
    public boolean deleteDraft(StoredDraft current) {
        return database.write(sql -> drafts.lock(sql, current) && drafts.delete(sql, current.id()));
    }

    @Beta
    @Override
    public Optional<Creation> submitDraft(StoredDraft current, Supplier<Creation> create) {
        sweepIfDue();
        return database.share(
                () -> {
                    if (!database.write(sql -> drafts.lock(sql, current))) {
                        return Optional.<Creation>empty();
                    }
                    Creation outcome = create.get();
                    database.write(sql -> drafts.delete(sql, current.id()));
                    return Optional.of(outcome);
                },
                outcome -> outcome.orElse(null) instanceof Creation.Created);
    }

    @Override
    public void keepDefinition(String form, String version, String definition) {
        database.writeSeparately(sql -> definitions.keep(sql, form, version, definition));
    }

    @Override
    public List<String> definitionVersions(String form) {
        return database.read(sql -> definitions.versions(sql, form));
    }

    @Override
    public Optional<String> definition(String form, String version) {
        return database.read(sql -> definitions.text(sql, form, version));
    }

    /** Returns normally if the database would take a write now. A standby or a read-only database is not healthy. */
    @Override
    public void checkHealth() {
        database.checkWritable();
    }

    @Beta
    @Override
    public boolean sharesTransactions() {
        return sharesTransactions;
    }

    @Beta
    @Override
    public <T> T inTransaction(Supplier<T> work, Predicate<? super T> commitIf) {
        sweepIfDue();
        return database.share(work, commitIf);
    }

    /**
     * Returns the connection of the transaction in which this thread's handler runs. The store ends that transaction,
     * so the connection ignores {@code close()} and refuses {@code commit()} and {@code rollback()}.
     *
     * @throws IllegalStateException outside a handler, or if the store was built without {@link
     *     Builder#shareTransactions()}
     */
    @Beta
    public Connection connection() {
        return database.sharedConnection()
                .orElseThrow(() -> new IllegalStateException(
                        sharesTransactions
                                ? "this thread has no transaction; call connection() in a submit handler, on its thread"
                                : "this thread has no transaction; build the store with shareTransactions()"));
    }

    /** Writers clear out expired keys, tickets and drafts in passing, but not in a transaction that would keep the locks. */
    private void sweepIfDue() {
        Instant now = now();
        Instant due = nextSweep.get();
        if (now.isAfter(due) && !database.isInTransaction() && nextSweep.compareAndSet(due, now.plus(SWEEP_INTERVAL))) {
            database.write(sql -> idempotency.forgetExpired(sql, now));
            if (database.write(sql -> drafts.forgetExpired(sql, now))) {
                nextSweep.set(due);
            }
        }
    }

    private Instant now() {
        return Instant.ofEpochMilli(clock.millis());
    }

    /** The settings of a {@link JdbcStore}. */
    public static final class Builder {
        private final DataSource dataSource;
        private String tablePrefix = Sql.DEFAULT_PREFIX;
        private boolean migrate = true;
        private boolean sharesTransactions;
        private @Nullable HostTransactions host;
        private Clock clock = Clock.systemUTC();

        private Builder(DataSource dataSource) {
            this.dataSource = dataSource;
        }

        /**
         * Sets how the names of the tables and indexes start. The default is {@code isoform_}.
         *
         * @param prefix a lower-case letter, and up to 29 more lower-case letters, digits and underscores
         * @throws IllegalArgumentException if it is anything else
         */
        public Builder tablePrefix(String prefix) {
            if (!prefix.matches("[a-z][a-z0-9_]{0,29}")) {
                throw new IllegalArgumentException("a table prefix is a lower-case letter and up to 29 more lower-case"
                        + " letters, digits and underscores, such as \"forms_\", but this is \"" + prefix + "\"");
            }
            this.tablePrefix = prefix;
            return this;
        }

        /**
         * Sets whether {@link #build()} creates and upgrades the tables, as it does by default.
         *
         * @param migrate false if Flyway, Liquibase or an administrator runs the files in {@code
         *     dev/isoform/jdbc/migration}
         */
        public Builder migrate(boolean migrate) {
            this.migrate = migrate;
            return this;
        }

        /**
         * Runs each submit handler in the transaction that stores the record. The handler writes through {@link
         * JdbcStore#connection()}. On SQLite, all other writers wait while a handler runs.
         */
        @Beta
        public Builder shareTransactions() {
            this.sharesTransactions = true;
            return this;
        }

        /**
         * Runs each submit handler and the storing of its record in one transaction of the application's transaction
         * manager. The store also takes part in a transaction that is already running when it is called.
         *
         * @param host the manager of transactions on this store's {@code DataSource}
         */
        @Beta
        public Builder shareTransactions(HostTransactions host) {
            this.host = Objects.requireNonNull(host, "host");
            return shareTransactions();
        }

        /**
         * Sets the clock that dates the records and expires idempotency keys.
         *
         * @param clock by default the system's
         */
        public Builder clock(Clock clock) {
            this.clock = Objects.requireNonNull(clock, "clock");
            return this;
        }

        /**
         * Connects, checks the database's settings, and migrates or checks the tables.
         *
         * @throws StoreUnavailableException if the database cannot be reached
         * @throws IllegalArgumentException if the database is of another kind, cannot store every text, or has tables of
         *     a later release; or, with {@code migrate(false)}, if the tables are missing or too old
         * @throws IllegalStateException if the database refuses a migration
         */
        public JdbcStore build() {
            Database database = new Database(dataSource, tablePrefix, host);
            new Migrations(database).prepare(migrate);
            return new JdbcStore(database, this);
        }

        /**
         * Connects to tables that this release or an earlier one made, and leaves them as they are.
         *
         * @throws StoreUnavailableException if the database cannot be reached
         * @throws IllegalArgumentException if the tables are missing, or are those of a later release
         */
        @Beta
        public JdbcReader buildReader() {
            Database database = new Database(dataSource, tablePrefix, null);
            return new JdbcReader(database, new Migrations(database).existingVersion());
        }
    }
}
