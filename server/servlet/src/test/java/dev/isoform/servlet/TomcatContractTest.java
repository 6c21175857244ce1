package dev.isoform.servlet;

import dev.isoform.engine.Isoform;
import dev.isoform.testkit.RunningHost;
import dev.isoform.testkit.WebHostContract;
import dev.isoform.web.IsoformWeb;
import dev.isoform.web.WebOptions;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

class TomcatContractTest extends WebHostContract {
    @Override
    protected RunningHost start(Supplier<Isoform> forms, Consumer<WebOptions> options) throws Exception {
        WebOptions chosen = IsoformWeb.builder(forms);
        options.accept(chosen);
        TomcatHost host = new TomcatHost("");
        host.add(new IsoformServlet(chosen.build()), List.of("/*"));
        return host.run();
    }
}
