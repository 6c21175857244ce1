package dev.isoform.javalin;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;

/** Tests that share one server, whose store is empty at the start of each. */
abstract class HttpTest {
    static final String NOTES = "/api/forms/note/submissions";
    static final String CLAIMS = "/api/forms/claim/submissions";
    static final String FRIEND = "https://friend.example";

    static final MemoryStore store = new MemoryStore();
    static final Client guest = TestServer.of(options -> options.store(store)
                    .tokens(TestServer::verify)
                    .allowOrigin(FRIEND)
                    .limits(Limits.defaults().withRequestsPerMinute(0))
                    .standalone())
            .client();
    static final Client admin = guest.as("root", "admin");
    static final Client manager = guest.as("boss", "manager");
    static final Client ada = guest.as("ada", "staff");
    static final Client bob = guest.as("bob", "staff");

    @BeforeEach
    final void emptyTheStore() {
        store.clear();
    }

    /** Creates a record, and gives its address. */
    static String create(Client client, String collection, String json) {
        return client.post(collection, json).expect(201).header("Location");
    }

    static String idIn(String address) {
        return address.substring(address.lastIndexOf('/') + 1);
    }

    /** The answer to the built-in captcha's question in English. */
    static String solve(String question) {
        List<Integer> numbers = Pattern.compile("[0-9]+")
                .matcher(question)
                .results()
                .map(MatchResult::group)
                .map(Integer::valueOf)
                .toList();
        return Integer.toString(numbers.get(0) + (question.contains("plus") ? 1 : -1) * numbers.get(1));
    }

    static List<Reply> atOnce(int count, IntFunction<Reply> request) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<Callable<Reply>> calls = IntStream.range(0, count)
                    .<Callable<Reply>>mapToObj(i -> () -> request.apply(i))
                    .toList();
            List<Reply> replies = new ArrayList<>();
            for (Future<Reply> reply : threads.invokeAll(calls)) {
                replies.add(reply.get());
            }
            return replies;
        } finally {
            threads.shutdown();
        }
    }
}
