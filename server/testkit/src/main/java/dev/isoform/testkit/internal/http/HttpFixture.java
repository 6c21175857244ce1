package dev.isoform.testkit.internal.http;

import dev.isoform.engine.Isoform;
import dev.isoform.testkit.RunningHost;
import dev.isoform.web.RequestLimits;
import dev.isoform.web.WebOptions;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The host under test, and the one server of it that most tests share. */
public final class HttpFixture implements AutoCloseable {
    /** Starts the host under test. */
    @FunctionalInterface
    public interface Starter {
        RunningHost start(Supplier<Isoform> forms, Consumer<WebOptions> options) throws Exception;
    }

    final MemoryStore store = new MemoryStore();

    private final Starter starter;
    private @Nullable TestServer shared;

    public HttpFixture(Starter starter) {
        this.starter = starter;
    }

    synchronized TestClient guest() {
        if (shared == null) {
            shared = start(
                    () -> TestServer.FORMS,
                    options -> options.store(store)
                            .tokens(TestServer::verify)
                            .allowOrigin(HttpTests.FRIEND)
                            .limits(RequestLimits.defaults().withRequestsPerMinute(0))
                            .standalone());
        }
        return shared.client();
    }

    TestServer start(Supplier<Isoform> forms, Consumer<WebOptions> options) {
        try {
            return new TestServer(starter.start(forms, options));
        } catch (Exception e) {
            throw new AssertionError("the host did not start", e);
        }
    }

    @Override
    public synchronized void close() {
        if (shared != null) {
            shared.close();
            shared = null;
        }
    }
}
