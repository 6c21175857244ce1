package dev.isoform.testkit;

import dev.isoform.annotation.Beta;
import dev.isoform.submit.SubmissionStore;
import org.junit.jupiter.api.Nested;

/**
 * Tests what every {@link SubmissionStore} must do. Extend it in your own tests:
 *
 * <pre>{@code
 * class FolderStoreTest extends SubmissionStoreContract {
 *     @TempDir
 *     Path folder;
 *
 *     @Override
 *     protected SubmissionStore openStore() {
 *         return new FolderStore(folder);
 *     }
 * }
 * }</pre>
 *
 * <p>The tests of an optional ability, such as {@link dev.isoform.spi.DefinitionStore}, are reported as skipped if
 * the store does not implement its interface. A later release may add tests.
 */
@Beta
public abstract class SubmissionStoreContract {

    /** For subclasses. */
    protected SubmissionStoreContract() {}

    /**
     * Opens a store. Each test must start with empty storage. Every call within one test must reach the same storage,
     * as two servers that share a database do; a store in memory may return the same object again. A store that is
     * {@link AutoCloseable} is closed after the test.
     *
     * @return the store to test
     * @throws Exception if it cannot be opened, which fails the test
     */
    protected abstract SubmissionStore openStore() throws Exception;

    @Nested
    final class Records extends RecordTests {
        @Override
        SubmissionStore connect() throws Exception {
            return openStore();
        }
    }

    @Nested
    final class Retries extends RetryTests {
        @Override
        SubmissionStore connect() throws Exception {
            return openStore();
        }
    }

    @Nested
    final class Attachments extends FileTests {
        @Override
        SubmissionStore connect() throws Exception {
            return openStore();
        }
    }

    @Nested
    final class Definitions extends DefinitionTests {
        @Override
        SubmissionStore connect() throws Exception {
            return openStore();
        }
    }

    @Nested
    final class References extends ReferenceTests {
        @Override
        SubmissionStore connect() throws Exception {
            return openStore();
        }
    }

    @Nested
    final class SavedDrafts extends DraftTests {
        @Override
        SubmissionStore connect() throws Exception {
            return openStore();
        }
    }

    @Nested
    final class Transactions extends TransactionTests {
        @Override
        SubmissionStore connect() throws Exception {
            return openStore();
        }
    }
}
