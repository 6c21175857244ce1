package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The ability of a {@link SubmissionStore} to run a {@link SubmitHandler} and the write that follows it in one
 * transaction, so that the handler's own writes and the record are committed together or not at all.
 */
@Beta
public interface TransactionalStore {
    /**
     * Returns whether Isoform should run handlers inside {@link #inTransaction}. A store may leave that to the
     * application, since a transaction keeps its connection and its locks for as long as the handler runs.
     */
    boolean sharesTransactions();

    /**
     * Runs work once, on this thread, in one transaction. The work's calls of this store are part of it. If the work
     * throws, the transaction is rolled back and the exception is passed on.
     *
     * @param work what to run
     * @param commitIf decides from the work's result whether to commit or to roll back
     * @return the work's result, also after a rollback
     * @throws StoreUnavailableException if the storage cannot be reached
     */
    <T> T inTransaction(Supplier<T> work, Predicate<? super T> commitIf);
}
