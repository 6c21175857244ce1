package dev.isoform.jdbc;

import dev.isoform.annotation.Beta;
import dev.isoform.jdbc.internal.table.DefinitionTable;
import dev.isoform.jdbc.internal.table.SubmissionTable;
import dev.isoform.jdbc.internal.transaction.Database;
import dev.isoform.spi.DefinitionStore;
import dev.isoform.submit.StoreUnavailableException;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionPage;
import dev.isoform.submit.SubmissionQuery;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads the tables of a {@link JdbcStore} that this release or an earlier one wrote. It neither migrates nor writes, so
 * the earlier release can go on serving them. Get one from {@link JdbcStore.Builder#buildReader()}.
 *
 * <p>Every method throws {@link StoreUnavailableException} when the database cannot be reached.
 */
@Beta
public final class JdbcReader implements DefinitionStore {
    private static final int PAGE_SIZE = 500;

    /** The schema version that added the table of definitions. */
    private static final int KEEPS_DEFINITIONS = 2;

    private final Database database;
    private final SubmissionTable submissions;
    private final DefinitionTable definitions;
    private final boolean hasDefinitions;

    JdbcReader(Database database, int schemaVersion) {
        this.database = database;
        this.submissions = new SubmissionTable(database.dialect());
        this.definitions = new DefinitionTable(database.dialect());
        this.hasDefinitions = schemaVersion >= KEEPS_DEFINITIONS;
    }

    /** Returns the names of the forms that have records, in alphabetical order. */
    public List<String> forms() {
        return database.read(submissions::forms);
    }

    /**
     * Reads each record of a form, oldest first. Only one page of them is in memory at a time.
     *
     * @param form the form's name
     * @param action gets each record
     */
    public void forEach(String form, Consumer<Submission> action) {
        String after = null;
        do {
            SubmissionQuery query = new SubmissionQuery(form, null, after, PAGE_SIZE, false);
            SubmissionPage page = database.read(sql -> submissions.page(sql, query));
            page.items().forEach(action);
            after = page.next();
        } while (after != null);
    }

    @Override
    public List<String> definitionVersions(String form) {
        return hasDefinitions ? database.read(sql -> definitions.versions(sql, form)) : List.of();
    }

    @Override
    public Optional<String> definition(String form, String version) {
        return hasDefinitions ? database.read(sql -> definitions.text(sql, form, version)) : Optional.empty();
    }

    /** Throws {@link UnsupportedOperationException}. */
    @Override
    public void keepDefinition(String form, String version, String definition) {
        throw new UnsupportedOperationException("a JdbcReader does not write; use a JdbcStore");
    }
}
