package dev.isoform.client;

import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.value.Values;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.TimerHandler;

/** Links the theme's stylesheets where the page has not, so that a script tag and the element are all that it needs. */
final class Styles {
    /** The address of isoform.js. */
    static String script = "";

    private Styles() {}

    /** Goes on once the sheets have arrived, or failed to, so that the form is never seen without them. */
    static void load(Dom host, Routes routes, Blueprint plan, TimerHandler then) {
        link(host, routes.src, Values.list(plan.view.get("styles")), 0, then);
    }

    private static void link(Dom host, String src, List<Object> sheets, int index, TimerHandler then) {
        if (index == sheets.size() || host.hasAttribute("unstyled")) {
            then.onTimer();
            return;
        }
        linkOnce(
                host,
                besideScript(Values.text(sheets.get(index)), src),
                () -> link(host, src, sheets, index + 1, then));
    }

    /** The script is two folders above api/forms/NAME, even if the page bundles it. */
    static String besideScript(String file, String src) {
        return src.isEmpty() ? resolve(file, "", script) : resolve(file, "../../", src);
    }

    @JSBody(
            params = {"sheet", "folder", "base"},
            script = """
            return new URL(sheet, new URL(folder, new URL(base, document.baseURI))).href;""")
    private static native String resolve(String sheet, String folder, String base);

    /** A sheet of the same file name counts as linked. Ours goes first, so that the page's own rules win. */
    @JSBody(
            params = {"host", "address", "then"},
            script = """
            var root = host.getRootNode(), name = address.split('?')[0].split('/').pop();
            var link = root.querySelector('link[rel=stylesheet][href*="' + CSS.escape(name) + '"]');
            if (!link) {
              link = Object.assign(document.createElement('link'), {rel: 'stylesheet', href: address});
              link.isoLoaded = new Promise(function(done) { link.onload = link.onerror = done; });
              (root.head || root).prepend(link);
            }
            link.isoLoaded ? link.isoLoaded.then(then) : then();""")
    private static native void linkOnce(Dom host, String address, TimerHandler then);
}
