package dev.isoform.testkit.internal.http;

import dev.isoform.engine.Isoform;
import dev.isoform.web.WebOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;

/** Tests that share one server, whose store is empty at the start of each. */
public abstract class HttpTests {
    public static final String NOTES = "/api/forms/note/submissions";
    public static final String CLAIMS = "/api/forms/claim/submissions";
    public static final String FRIEND = "https://friend.example";

    protected final MemoryStore store;
    protected final TestClient guest;
    protected final TestClient admin;
    protected final TestClient manager;
    protected final TestClient ada;
    protected final TestClient bob;

    private final HttpFixture fixture;

    protected HttpTests(HttpFixture fixture) {
        this.fixture = fixture;
        this.store = fixture.store;
        this.guest = fixture.guest();
        this.admin = guest.as("root", "admin");
        this.manager = guest.as("boss", "manager");
        this.ada = guest.as("ada", "staff");
        this.bob = guest.as("bob", "staff");
    }

    /** Another server of the host under test, with other options. */
    protected final TestServer start(Consumer<WebOptions> options) {
        return start(() -> TestServer.FORMS, options);
    }

    protected final TestServer start(Supplier<Isoform> forms, Consumer<WebOptions> options) {
        return fixture.start(forms, options);
    }

    @BeforeEach
    public final void emptyTheStore() {
        store.clear();
    }

    /** Creates a record, and gives its address. */
    public static String create(TestClient client, String collection, String json) {
        return client.post(collection, json).expect(201).header("Location");
    }

    public static String idIn(String address) {
        return address.substring(address.lastIndexOf('/') + 1);
    }

    /** The answer to the built-in captcha's question in English. */
    public static String solve(String question) {
        List<Integer> numbers = Pattern.compile("[0-9]+")
                .matcher(question)
                .results()
                .map(MatchResult::group)
                .map(Integer::valueOf)
                .toList();
        return Integer.toString(numbers.get(0) + (question.contains("plus") ? 1 : -1) * numbers.get(1));
    }

    public static List<TestReply> atOnce(int count, IntFunction<TestReply> request) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<Callable<TestReply>> calls = IntStream.range(0, count)
                    .<Callable<TestReply>>mapToObj(i -> () -> request.apply(i))
                    .toList();
            List<TestReply> replies = new ArrayList<>();
            for (Future<TestReply> reply : threads.invokeAll(calls)) {
                replies.add(reply.get());
            }
            return replies;
        } finally {
            threads.shutdown();
        }
    }
}
