package dev.isoform.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.submit.Creation;
import dev.isoform.submit.IdempotencyKey;
import dev.isoform.submit.Receipt;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionChange;
import dev.isoform.submit.SubmissionStore;
import dev.isoform.submit.UpdateReceiptStore;
import dev.isoform.testkit.internal.Race;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Idempotency keys and captcha tickets, which count once. */
abstract class RetryTests extends StoreTests {
    @Test
    void retriesThatRaceMakeOneRecordAlthoughTheirTicketIsSpent() throws Exception {
        List<SubmissionStore> servers = List.of(open(), open());

        List<Creation> outcomes = Race.of(8, lane -> servers.get(lane % 2).create(request(KEY, ticket)));

        List<Submission> stored = everything(servers.get(0));
        assertThat(stored).hasSize(1);
        assertThat(outcomes)
                .containsOnlyOnce(new Creation.Created(stored.get(0)))
                .filteredOn(new Creation.Repeated(new Receipt(stored.get(0).id(), "print"))::equals)
                .hasSize(7);
    }

    @Test
    void retriesThatRaceForASpentTicketAreAllRefused() throws Exception {
        List<SubmissionStore> servers = List.of(open(), open());
        servers.get(0).spend(ticket);

        List<Creation> outcomes = Race.of(8, lane -> servers.get(lane % 2).create(request(KEY, ticket)));

        assertThat(outcomes).containsOnly(new Creation.TicketSpent());
    }

    @Test
    void anUpdateKeepsItsReceiptOnlyIfItIsStored() {
        UpdateReceiptStore store = open(UpdateReceiptStore.class);
        Submission first = created(open().create(request(null, null)));
        SubmissionChange change = new SubmissionChange(Map.of(), List.of(), Set.of());
        IdempotencyKey late = new IdempotencyKey("ada", "k2", "print");

        assertThat(store.update(first, change, KEY)).isPresent().isEqualTo(open().read("f", first.id()));
        assertThat(store.update(first, change, late)).isEmpty();

        assertThat(open().receipt("f", KEY)).contains(new Receipt(first.id(), "print"));
        assertThat(open().receipt("f", late)).isEmpty();
    }

    @Test
    void aKeyBelongsToOneCallerAndFormAndOutlivesItsRecord() {
        SubmissionStore store = open();
        Submission first = created(store.create(request(KEY, null)));
        store.delete(first);

        assertThat(store.receipt("f", new IdempotencyKey("ada", "k1", "another")))
                .contains(new Receipt(first.id(), "print"));
        assertThat(store.receipt("g", KEY)).isEmpty();
        assertThat(store.receipt("f", new IdempotencyKey("ada", "K1", "print"))).isEmpty();
        assertThat(store.receipt("f", new IdempotencyKey("ada", "k1 ", "print")))
                .isEmpty();
        assertThat(store.receipt("f", new IdempotencyKey("bob", "k1", "print"))).isEmpty();
        assertThat(store.receipt("f", new IdempotencyKey("adak", "1", "print"))).isEmpty();
    }

    @Test
    void aTicketLetsOneSubmissionThroughAndTheOthersLeaveNoReceipt() throws Exception {
        List<SubmissionStore> servers = List.of(open(), open());

        List<Boolean> kept = Race.of(8, lane -> {
            IdempotencyKey key = new IdempotencyKey("", "k" + lane, "print");
            boolean refused = servers.get(lane % 2).create(request(key, ticket)) instanceof Creation.TicketSpent;
            assertThat(servers.get(0).receipt("f", key).isEmpty()).isEqualTo(refused);
            return !refused;
        });

        assertThat(kept).containsOnlyOnce(true);
        assertThat(everything(servers.get(0))).hasSize(1);
        assertThat(servers.get(1).spend(ticket)).isFalse();
    }
}
