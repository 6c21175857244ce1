package dev.isoform.app.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.isoform.captcha.Ticket;
import dev.isoform.jdbc.JdbcStore;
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
import dev.isoform.submit.UpdateReceiptStore;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@link JdbcStore} with a connection pool of its own, as the command line uses it. Opening it creates or migrates the
 * tables, whose names start with {@code isoform_}. An application that has a {@code DataSource} needs only {@code
 * JdbcStore}.
 */
public final class SqlStore
        implements SubmissionStore, DefinitionStore, UpdateReceiptStore, ReferenceStore, DraftStore, AutoCloseable {
    private final HikariDataSource pool;
    private final JdbcStore store;

    private SqlStore(HikariDataSource pool) {
        this.pool = pool;
        try {
            this.store = JdbcStore.builder(pool).build();
        } catch (RuntimeException e) {
            pool.close();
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
        return new SqlStore(SqlitePool.open(file));
    }

    /**
     * Connects to {@code jdbc:postgresql://HOST:5432/DATABASE?user=USER&password=PASSWORD}.
     *
     * @throws StoreUnavailableException if the database cannot be reached or refuses the user
     * @throws IllegalArgumentException if the URL is malformed, the database is not in UTF-8, or a later version of
     *     Isoform has migrated it
     */
    public static SqlStore postgres(String jdbcUrl) {
        return new SqlStore(UrlPools.postgres(jdbcUrl));
    }

    /**
     * Connects to PostgreSQL, MariaDB, MySQL, H2 or SQLite.
     *
     * @param jdbcUrl starts with {@code jdbc:} and {@code postgresql}, {@code mariadb}, {@code mysql}, {@code h2} or
     *     {@code sqlite}, and has the user and the password as parameters
     * @throws StoreUnavailableException if the database cannot be reached or refuses the user
     * @throws IllegalArgumentException if the URL is malformed, the database cannot store every text, or a later version
     *     of Isoform has migrated it
     */
    public static SqlStore open(String jdbcUrl) {
        return new SqlStore(UrlPools.open(jdbcUrl));
    }

    @Override
    public Creation create(NewSubmission request) {
        return store.create(request);
    }

    @Override
    public Creation create(NewSubmission request, ReferenceFormat format) {
        return store.create(request, format);
    }

    @Override
    public Map<String, String> references(String form, Collection<String> ids) {
        return store.references(form, ids);
    }

    @Override
    public Optional<Receipt> receipt(String form, IdempotencyKey key) {
        return store.receipt(form, key);
    }

    @Override
    public boolean spend(Ticket ticket) {
        return store.spend(ticket);
    }

    @Override
    public Optional<Submission> read(String form, String id) {
        return store.read(form, id);
    }

    @Override
    public SubmissionPage list(SubmissionQuery query) {
        return store.list(query);
    }

    @Override
    public Optional<Submission> update(Submission current, SubmissionChange change) {
        return store.update(current, change);
    }

    @Override
    public Optional<Submission> update(Submission current, SubmissionChange change, IdempotencyKey key) {
        return store.update(current, change, key);
    }

    @Override
    public boolean delete(Submission current) {
        return store.delete(current);
    }

    @Override
    public Optional<InputStream> openFile(Submission submission, String fileId) {
        return store.openFile(submission, fileId);
    }

    @Override
    public boolean saveDraft(StoredDraft draft, List<FileContent> addedFiles, Set<String> removedFiles) {
        return store.saveDraft(draft, addedFiles, removedFiles);
    }

    @Override
    public Optional<StoredDraft> draft(String form, String id) {
        return store.draft(form, id);
    }

    @Override
    public Optional<StoredDraft> latestDraft(String form, String owner) {
        return store.latestDraft(form, owner);
    }

    @Override
    public long draftBytes(@Nullable String owner) {
        return store.draftBytes(owner);
    }

    @Override
    public Optional<InputStream> openDraftFile(StoredDraft draft, String fileId) {
        return store.openDraftFile(draft, fileId);
    }

    @Override
    public boolean deleteDraft(StoredDraft current) {
        return store.deleteDraft(current);
    }

    @Override
    public Optional<Creation> submitDraft(StoredDraft current, Supplier<Creation> create) {
        return store.submitDraft(current, create);
    }

    @Override
    public void keepDefinition(String form, String version, String definition) {
        store.keepDefinition(form, version, definition);
    }

    @Override
    public List<String> definitionVersions(String form) {
        return store.definitionVersions(form);
    }

    @Override
    public Optional<String> definition(String form, String version) {
        return store.definition(form, version);
    }

    @Override
    public void checkHealth() {
        store.checkHealth();
    }

    /** Closes the connections. Later calls throw {@link StoreUnavailableException}. */
    @Override
    public void close() {
        pool.close();
    }
}
