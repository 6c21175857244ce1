package dev.isoform.web.internal.asset;

import dev.isoform.web.WebException;
import dev.isoform.web.internal.WebContext;
import dev.isoform.web.internal.http.Exchange;
import dev.isoform.web.internal.http.HttpStatus;
import dev.isoform.web.internal.http.Links;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The scripts and stylesheets. Only what is listed here is served from the class path. */
public final class AssetRoutes {
    public static final String CLIENT = "isoform.js";

    /** The smaller build. Pages link it as the other with its own tag, since a host's security may list that path. */
    public static final String LEAN_CLIENT = "isoform-lean.js";

    public static final String FORM_STYLES = "isoform.css";
    public static final String PAGE_STYLES = "isoform-pages.css";
    public static final String SIGN_IN = "isoform-signin.js";
    public static final String ICON = "isoform.svg";
    /** The application's own script. */
    public static final String ACTIONS = "isoform-actions.js";

    /** The application's expression functions. The parameter {@code v} says which module of them. */
    private static final String FUNCTIONS = "isoform-functions.js";

    private static final String BOOTSTRAP_5 = "webjars/bootstrap/5.3.8/css/bootstrap.min.css";
    private static final String BOOTSTRAP_4 = "webjars/bootstrap/4.6.2/dist/css/bootstrap.min.css";
    private static final Map<String, String> RESOURCES = Map.of(
            CLIENT, "dev/isoform/client/isoform.js",
            LEAN_CLIENT, "dev/isoform/client/isoform-lean.js",
            FORM_STYLES, "dev/isoform/theme/isoform.css",
            PAGE_STYLES, "dev/isoform/web/pages.css",
            SIGN_IN, "dev/isoform/web/sign-in.js",
            ICON, "dev/isoform/web/icon.svg",
            BOOTSTRAP_5, "META-INF/resources/" + BOOTSTRAP_5,
            BOOTSTRAP_4, "META-INF/resources/" + BOOTSTRAP_4);
    private static final Map<String, Asset> LOADED = new ConcurrentHashMap<>();

    private record Script(FileTime modified, Asset asset) {}

    private final WebContext web;
    private final Map<String, Asset> functionModules = new ConcurrentHashMap<>();
    private volatile @Nullable Script script;

    public AssetRoutes(WebContext web) {
        this.web = web;
    }

    /** The names of all that may be served, each at {@code /NAME}. */
    public List<String> names() {
        List<String> names = new ArrayList<>(RESOURCES.keySet());
        names.add(FUNCTIONS);
        if (web.settings.script != null) {
            names.add(ACTIONS);
        }
        return names;
    }

    public boolean has(String name) {
        return find(name) != null;
    }

    /** An address that changes with the content, so that browsers may keep it for good. */
    public String link(Exchange exchange, String name) {
        if (name.startsWith("/") || name.contains("://")) {
            return name;
        }
        Asset asset = find(name);
        return Links.with(
                exchange.links().of(name.equals(LEAN_CLIENT) ? CLIENT : name), "v", asset == null ? null : asset.tag());
    }

    public void send(Exchange exchange, String name) {
        Asset asset = find(name, exchange.queryParam("v"));
        if (asset == null) {
            throw new WebException(HttpStatus.NOT_FOUND, "This server has no " + name + ".");
        }
        exchange.addHeader("Vary", "Accept-Encoding");
        boolean pinned = asset.tag().equals(exchange.queryParam("v"));
        asset.send(exchange, pinned ? "public, max-age=31536000, immutable" : "public, max-age=300");
    }

    private @Nullable Asset find(String name, @Nullable String tag) {
        Asset lean = name.equals(CLIENT) ? find(LEAN_CLIENT) : null;
        if (lean != null && lean.tag().equals(tag)) {
            return lean;
        }
        return name.equals(FUNCTIONS) ? functionModule(tag) : find(name);
    }

    private @Nullable Asset find(String name) {
        if (name.equals(ACTIONS)) {
            return web.settings.script == null ? null : script(web.settings.script);
        }
        return RESOURCES.containsKey(name) ? LOADED.computeIfAbsent(name, AssetRoutes::load) : null;
    }

    private @Nullable Asset functionModule(@Nullable String id) {
        return id == null
                ? null
                : functionModules.computeIfAbsent(
                        id,
                        unused -> web.engine
                                .get()
                                .functionModule(id)
                                .map(content -> new Asset(type(FUNCTIONS), content, id))
                                .orElse(null));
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
