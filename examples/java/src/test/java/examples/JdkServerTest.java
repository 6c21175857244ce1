package examples;

import com.sun.net.httpserver.HttpServer;
import dev.isoform.engine.Isoform;
import dev.isoform.testkit.RunningHost;
import dev.isoform.testkit.WebHostContract;
import dev.isoform.web.IsoformWeb;
import dev.isoform.web.WebOptions;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Supplier;

class JdkServerTest extends WebHostContract {
    static {
        // Or else each small reply waits for the client's delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    @Override
    protected RunningHost start(Supplier<Isoform> forms, Consumer<WebOptions> options) throws IOException {
        WebOptions chosen = IsoformWeb.builder(forms);
        options.accept(chosen);
        HttpServer server = JdkServer.start(chosen.build(), 0);
        return new RunningHost(server.getAddress().getPort(), () -> server.stop(0));
    }
}
