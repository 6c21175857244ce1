package dev.isoform.submit;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a handler and the store's write that follows it, in one transaction if the store shares its transactions. */
final class HandlerTransactions {
    private HandlerTransactions() {}

    /** In a shared transaction, the handler's own writes are undone unless the write's result is {@code stored}. */
    static <T> T run(
            SubmissionStore store,
            @Nullable SubmitHandler handler,
            Consumer<SubmitHandler> call,
            Supplier<T> write,
            Predicate<? super T> stored) {
        if (handler == null) {
            return write.get();
        }
        Supplier<T> both = () -> {
            call.accept(handler);
            return write.get();
        };
        return store instanceof TransactionalStore transactional && transactional.sharesTransactions()
                ? transactional.inTransaction(both, stored)
                : both.get();
    }
}
