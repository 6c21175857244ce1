package dev.isoform.testkit;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.isoform.captcha.Ticket;
import dev.isoform.submit.Creation;
import dev.isoform.submit.FileContent;
import dev.isoform.submit.IdempotencyKey;
import dev.isoform.submit.NewSubmission;
import dev.isoform.submit.Submission;
import dev.isoform.submit.SubmissionQuery;
import dev.isoform.submit.SubmissionStore;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;

/** What the parts of {@link SubmissionStoreContract} have in common. */
abstract class StoreTests {
    static final Map<String, Object> ADA = Map.of("name", "Ada");
    static final IdempotencyKey KEY = new IdempotencyKey("ada", "k1", "print");

    final Ticket ticket = new Ticket("t1", Instant.now().plusSeconds(3600));
    private final Set<SubmissionStore> opened = new CopyOnWriteArraySet<>();

    abstract SubmissionStore connect() throws Exception;

    /** Another way into this test's storage, as another server would have. */
    final SubmissionStore open() {
        try {
            SubmissionStore store = connect();
            opened.add(store);
            return store;
        } catch (Exception e) {
            throw new AssertionError("openStore() failed", e);
        }
    }

    /** Opens the store for an optional ability, and skips the test if it lacks it. */
    final <T> T open(Class<T> ability) {
        SubmissionStore store = open();
        assumeTrue(ability.isInstance(store), "the store does not implement " + ability.getName());
        return ability.cast(store);
    }

    @AfterEach
    final void closeStores() throws Exception {
        for (SubmissionStore store : opened) {
            if (store instanceof AutoCloseable closeable) {
                closeable.close();
            }
        }
    }

    static NewSubmission request(@Nullable IdempotencyKey key, @Nullable Ticket ticket, FileContent... files) {
        return new NewSubmission("f", "ada", "v1", ADA, List.of(files), key, ticket);
    }

    static FileContent file(String id, byte[] bytes) {
        return new FileContent(id, () -> new ByteArrayInputStream(bytes));
    }

    static Submission created(Creation outcome) {
        return assertInstanceOf(Creation.Created.class, outcome).submission();
    }

    static List<Submission> everything(SubmissionStore store) {
        return store.list(new SubmissionQuery("f", null, null, 100, false)).items();
    }
}
