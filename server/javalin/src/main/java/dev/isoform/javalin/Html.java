package dev.isoform.javalin;

import dev.isoform.model.Labels;
import java.nio.charset.StandardCharsets;
import java.util.Collection;

/** Markup. Whatever is put into it and is not itself markup is escaped, so a forgotten call cannot make text HTML. */
record Html(String markup) {
    static final Html NOTHING = new Html("");

    /** Fills each {@code {}} of the template with the next part: markup, a collection of parts, or else text. */
    static Html of(String template, Object... parts) {
        StringBuilder out = new StringBuilder();
        int from = 0;
        for (Object part : parts) {
            int gap = template.indexOf("{}", from);
            append(out.append(template, from, gap), part);
            from = gap + 2;
        }
        return new Html(out.append(template, from, template.length()).toString());
    }

    /** One of a definition's labels, which is markup only where the definition says so. */
    static Html label(Labels labels, Labels.Kind kind) {
        String text = labels.text(kind);
        return text == null ? NOTHING : labels.isHtml(kind) ? new Html(text) : of("{}", text);
    }

    static Html notice(Object news) {
        return of("<div class=\"iso-notice iso-success\" role=\"status\">{}</div>", news);
    }

    static Html alert(Object news) {
        return of("<div class=\"iso-notice iso-danger\" role=\"alert\">{}</div>", news);
    }

    byte[] bytes() {
        return markup.getBytes(StandardCharsets.UTF_8);
    }

    Html onlyIf(boolean condition) {
        return condition ? this : NOTHING;
    }

    private static void append(StringBuilder out, Object part) {
        if (part instanceof Html html) {
            out.append(html.markup);
        } else if (part instanceof Collection<?> parts) {
            parts.forEach(each -> append(out, each));
        } else {
            out.append(part.toString()
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\"", "&quot;"));
        }
    }
}
