package dev.isoform.theme.internal;

import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.view.Page;
import dev.isoform.internal.view.ViewNode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a page's view as HTML, with no whitespace between elements, so that it parses to what the client draws. */
public final class HtmlWriter {
    private static final Set<String> VOID =
            Set.of("area", "br", "col", "embed", "hr", "img", "input", "source", "track", "wbr");

    private final Page page;
    private final @Nullable String focus;
    private final StringBuilder out = new StringBuilder();

    private HtmlWriter(Page page) {
        this.page = page;
        focus = page.takeFocus();
    }

    /** The {@code <form>} element. What the page wants focused gets {@code autofocus}. */
    public static String write(Page page, ElementState root) {
        HtmlWriter writer = new HtmlWriter(page);
        writer.write(page.render(root), root);
        return writer.out.toString();
    }

    /** Text made safe as an element's content and as a quoted attribute's value. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        escape(text, escaped);
        return escaped.toString();
    }

    private void write(ViewNode node, ElementState element) {
        out.append('<').append(node.tag);
        for (int i = 0; i < node.names.length; i++) {
            String value = node.values[i];
            if (value != null) {
                out.append(' ').append(node.names[i]).append("=\"");
                escape(value, out);
                out.append('"');
                if (node.names[i].equals("id") && value.equals(focus)) {
                    out.append(" autofocus");
                }
            }
        }
        out.append('>');
        if (!VOID.contains(node.tag)) {
            writeContent(node, element);
            out.append("</").append(node.tag).append('>');
        }
    }

    private void writeContent(ViewNode node, ElementState element) {
        if (node.holder) {
            for (ElementState child : page.children(element)) {
                if (child.node.view != null) {
                    write(page.render(child), child);
                }
            }
        } else if (node.text != null && node.html) {
            out.append(node.text);
        } else if (node.text != null) {
            // The parser drops a line end that directly follows this start tag.
            if (node.tag.equals("textarea") && (node.text.startsWith("\n") || node.text.startsWith("\r"))) {
                out.append('\n');
            }
            escape(node.text, out);
        }
        for (ViewNode child = node.first; child != null; child = child.next) {
            write(child, element);
        }
    }

    private static void escape(String text, StringBuilder out) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.append(c);
            }
        }
    }
}
