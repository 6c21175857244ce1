package dev.isoform.testkit.internal.http;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import dev.isoform.testkit.RunningHost;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A host on a free port of the loopback address. */
public final class TestServer implements AutoCloseable {
    public static final Isoform FORMS = Isoform.builder()
            .definitions(Definitions.resources(TestServer.class.getClassLoader(), "dev/isoform/testkit/forms"))
            .rule("free", "That login is taken.", candidate -> !"root".equals(candidate.value()))
            .build();

    private final RunningHost host;

    public TestServer(RunningHost host) {
        this.host = host;
    }

    public static String token(String subject, String... roles) {
        return "ok." + subject + "." + String.join(".", roles);
    }

    public static Optional<Caller> verify(String token) {
        List<String> parts = List.of(token.split("\\.", -1));
        return parts.size() > 2 && parts.get(0).equals("ok")
                ? Optional.of(Caller.of(parts.get(1), parts.subList(2, parts.size())))
                : Optional.empty();
    }

    public TestClient client() {
        return new TestClient(host.port(), Map.of());
    }

    @Override
    public void close() {
        try {
            host.server().close();
        } catch (Exception e) {
            throw new AssertionError("the host did not stop", e);
        }
    }
}
