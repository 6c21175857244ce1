package dev.isoform.javalin;

import dev.isoform.engine.Isoform;
import dev.isoform.submit.Submissions;
import io.javalin.config.JavalinState;
import io.javalin.plugin.Plugin;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Adds the forms' API, pages and script to a Javalin application. It uses neither the application's JSON mapper nor its
 * limits, and where the application has a route for the same path, that route wins.
 *
 * <pre>{@code
 * Javalin.create(config -> config.registerPlugin(new IsoformPlugin(isoform, options -> options.onSubmit(handler))));
 * }</pre>
 */
public final class IsoformPlugin extends Plugin<IsoformOptions> {
    private final Supplier<Isoform> engine;

    /** Serves forms that never change. */
    public IsoformPlugin(Isoform isoform, Consumer<IsoformOptions> options) {
        this(() -> isoform, options);
    }

    /** Serves whatever forms the supplier gives when a request comes, so it should be quick. */
    public IsoformPlugin(Supplier<Isoform> engine, Consumer<IsoformOptions> options) {
        super(options, new IsoformOptions(Submissions.builder(engine)));
        this.engine = engine;
    }

    /** An application may register it more than once, with different prefixes. */
    @Override
    public boolean repeatable() {
        return true;
    }

    @Override
    public void onStart(JavalinState state) {
        Site site = new Site(engine, pluginConfig);
        AssetRoutes assets = new AssetRoutes(site);
        Shell shell = new Shell(site, assets);
        Routes routes = new Routes(state, site, new Refusals(site, shell));
        // Javalin tries routes in order, so the busiest come first, and /forms/{form}/{id} after its fixed siblings.
        new FormRoutes(site).addTo(routes);
        new RecordRoutes(site).addTo(routes);
        assets.addTo(routes);
        new InboxPages(site, shell).addTo(routes);
        new FormPages(site, shell).addTo(routes);
        if (pluginConfig.tokens != null) {
            new SignInPages(site, shell, pluginConfig.tokens).addTo(routes);
        }
        new IndexPage(site, shell).addTo(routes);
        routes.finish();
    }
}
