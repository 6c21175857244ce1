package dev.isoform.javalin;

import dev.isoform.engine.Isoform;
import dev.isoform.testkit.RunningHost;
import dev.isoform.testkit.WebHostContract;
import dev.isoform.web.WebOptions;
import java.util.function.Consumer;
import java.util.function.Supplier;

class JavalinContractTest extends WebHostContract {
    @Override
    protected RunningHost start(Supplier<Isoform> forms, Consumer<WebOptions> options) {
        return JavalinHost.serving(forms, options);
    }
}
