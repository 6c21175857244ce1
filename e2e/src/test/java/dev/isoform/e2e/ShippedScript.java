package dev.isoform.e2e;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The isoform.js that users get, loaded into a blank page as the global {@code isoform}. It needs no server. */
public final class ShippedScript implements AutoCloseable {
    private final Page page = Chromium.browser().newPage();

    public ShippedScript() {
        this(source());
    }

    public ShippedScript(String source) {
        page.evaluate("""
                async source => {
                  window.isoform = await import(URL.createObjectURL(new Blob([source], {type: 'text/javascript'})));
                }""", source);
    }

    public static String source() {
        return source("isoform.js");
    }

    public static String source(String name) {
        try (InputStream in = ShippedScript.class.getResourceAsStream("/dev/isoform/client/" + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Page page() {
        return page;
    }

    /** The browser's verdict on each piece of data. Everything is JSON text, so that no digit is lost on the way. */
    public List<String> verdicts(String plan, List<String> data, String options) {
        Object verdicts = page.evaluate(
                "([plan, data, options]) => data.map(one => isoform.verdict(plan, one, options))",
                List.of(plan, data, options));
        return ((List<?>) verdicts).stream().map(String.class::cast).toList();
    }

    @Override
    public void close() {
        page.close();
    }
}
