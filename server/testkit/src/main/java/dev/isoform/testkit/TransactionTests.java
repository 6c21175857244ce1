package dev.isoform.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.submit.Creation;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionChange;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.submit.TransactionalStore;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The optional ability to run a handler and the write that follows it in one transaction. */
abstract class TransactionTests extends StoreTests {

    @Test
    void allWritesOfATransactionAreCommittedTogether() {
        TransactionalStore transactions = open(TransactionalStore.class);
        SubmissionStore store = (SubmissionStore) transactions;

        Submission second = transactions.inTransaction(() -> createAndChange(store), result -> true);

        assertThat(everything(open())).containsExactly(second);
    }

    @Test
    void aResultThatIsNotToBeKeptIsReturnedAndLeavesNothing() {
        TransactionalStore transactions = open(TransactionalStore.class);
        SubmissionStore store = (SubmissionStore) transactions;

        Submission second = transactions.inTransaction(() -> createAndChange(store), result -> false);

        assertThat(second.revision()).isEqualTo(2);
        assertThat(store.openFile(second, "a")).isEmpty();
        assertNothingIsStored(store);
    }

    @Test
    void anExceptionIsPassedOnAndLeavesNothing() {
        TransactionalStore transactions = open(TransactionalStore.class);
        SubmissionStore store = (SubmissionStore) transactions;
        RuntimeException failure = new IllegalStateException("the handler failed");

        assertThatThrownBy(() -> transactions.inTransaction(
                        () -> {
                            createAndChange(store);
                            throw failure;
                        },
                        result -> true))
                .isSameAs(failure);

        assertNothingIsStored(store);
    }

    @Test
    void aRefusedCreateLeavesNoReceiptEvenIfItsTransactionIsCommitted() {
        TransactionalStore transactions = open(TransactionalStore.class);
        SubmissionStore store = (SubmissionStore) transactions;
        store.spend(ticket);

        Creation outcome = transactions.inTransaction(() -> store.create(request(KEY, ticket)), result -> true);

        assertThat(outcome).isInstanceOf(Creation.TicketSpent.class);
        assertThat(store.receipt("f", KEY)).isEmpty();
    }

    private Submission createAndChange(SubmissionStore store) {
        String id = created(store.create(request(KEY, ticket, file("a", new byte[1]))))
                .id();
        return store.update(store.read("f", id).orElseThrow(), new SubmissionChange(Map.of(), List.of(), Set.of()))
                .orElseThrow();
    }

    private void assertNothingIsStored(SubmissionStore store) {
        assertThat(everything(store)).isEmpty();
        assertThat(store.receipt("f", KEY)).isEmpty();
        assertThat(store.spend(ticket)).isTrue();
    }
}
