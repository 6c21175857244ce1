package dev.isoform.javalin;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The scripts and stylesheets, and the health check. Only what is listed here is served from the class path. */
final class AssetRoutes {
    static final String CLIENT = "isoform.js";
    static final String FORM_STYLES = "isoform.css";
    static final String PAGE_STYLES = "isoform-pages.css";
    static final String SIGN_IN = "isoform-signin.js";
    static final String ICON = "isoform.svg";
    /** The application's own script. */
    static final String ACTIONS = "isoform-actions.js";

    private static final String BOOTSTRAP_5 = "webjars/bootstrap/5.3.8/css/bootstrap.min.css";
    private static final String BOOTSTRAP_4 = "webjars/bootstrap/4.6.2/dist/css/bootstrap.min.css";
    private static final Map<String, String> RESOURCES = Map.of(
            CLIENT, "dev/isoform/client/isoform.js",
            FORM_STYLES, "dev/isoform/theme/isoform.css",
            PAGE_STYLES, "dev/isoform/javalin/pages.css",
            SIGN_IN, "dev/isoform/javalin/sign-in.js",
            ICON, "dev/isoform/javalin/icon.svg",
            BOOTSTRAP_5, "META-INF/resources/" + BOOTSTRAP_5,
            BOOTSTRAP_4, "META-INF/resources/" + BOOTSTRAP_4);
    private static final Map<String, Asset> LOADED = new ConcurrentHashMap<>();

    private record Script(FileTime modified, Asset asset) {}

    private final Site site;
    private volatile @Nullable Script script;

    AssetRoutes(Site site) {
        this.site = site;
    }

    void addTo(Routes routes) {
        RESOURCES.keySet().forEach(name -> routes.asset("/" + name, context -> send(context, name)));
        if (site.options.script != null) {
            routes.asset("/" + ACTIONS, context -> send(context, ACTIONS));
        }
        routes.asset("/healthz", context -> {
            site.submissions.checkHealth();
            Replies.json(context, Map.of("status", "ok"));
        });
    }

    boolean has(String name) {
        return find(name) != null;
    }

    /** An address that changes with the content, so that browsers may keep it for good. */
    String link(Context context, String name) {
        if (name.startsWith("/") || name.contains("://")) {
            return name;
        }
        Asset asset = find(name);
        return Links.with(site.links(context).of(name), "v", asset == null ? null : asset.tag());
    }

    private void send(Context context, String name) {
        Asset asset = find(name);
        if (asset == null) {
            throw new NotFoundResponse("This server has no " + name + ".");
        }
        context.res().addHeader(Header.VARY, Header.ACCEPT_ENCODING);
        boolean pinned = asset.tag().equals(context.queryParam("v"));
        asset.send(context, pinned ? "public, max-age=31536000, immutable" : "public, max-age=300");
    }

    private @Nullable Asset find(String name) {
        if (name.equals(ACTIONS)) {
            return site.options.script == null ? null : script(site.options.script);
        }
        return RESOURCES.containsKey(name) ? LOADED.computeIfAbsent(name, AssetRoutes::load) : null;
    }

    private static @Nullable Asset load(String name) {
        try (InputStream in = AssetRoutes.class.getClassLoader().getResourceAsStream(RESOURCES.get(name))) {
            return in == null ? null : new Asset(type(name), in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable Asset script(Path file) {
        try {
            FileTime modified = Files.getLastModifiedTime(file);
            Script known = script;
            if (known == null || !known.modified().equals(modified)) {
                known = new Script(modified, new Asset(type(ACTIONS), Files.readAllBytes(file)));
                script = known;
            }
            return known.asset();
        } catch (NoSuchFileException e) {
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String type(String name) {
        if (name.equals(ICON)) {
            return "image/svg+xml";
        }
        return (name.endsWith(".css") ? "text/css" : "text/javascript") + "; charset=utf-8";
    }
}
