package dev.isoform.client;

import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.Page;
import dev.isoform.internal.view.ViewNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * A form's DOM. It is built once, or adopted from the server's HTML, and then patched one element at a time. A patch
 * compares the view with the last view and not with the DOM, so what a page or an extension added there stays.
 */
final class Drawing {
    /** A view node as it was last drawn. */
    private static final class Piece {
        final Dom dom;
        ViewNode node;

        @Nullable
        Piece first;

        @Nullable
        Piece next;

        /** For the outermost node of an element, that element. */
        @Nullable
        ElementState element;

        /** For a holder, the elements in it. */
        @Nullable
        List<ElementState> held;

        @Nullable
        Enhancement enhancement;

        Piece(Dom dom, ViewNode node) {
            this.dom = dom;
            this.node = node;
        }
    }

    private final LiveForm live;
    private final Page page;
    private final Map<String, Piece> byElement = new LinkedHashMap<>();

    Drawing(LiveForm live, Page page) {
        this.live = live;
        this.page = page;
    }

    /**
     * Puts the whole form into its host, and gives the {@code <form>}.
     *
     * @param written the form that the server wrote, if there is one to adopt
     */
    Dom draw(ElementState root, @Nullable Dom written, Dom host) {
        Dom form = draw(root, written).dom;
        if (form != written) {
            host.replaceChildren(form);
        }
        return form;
    }

    /** Brings one element up to date, leaving the elements inside it as they are. */
    void redraw(ElementState element) {
        Piece piece = byElement.get(element.id());
        if (piece != null) {
            patch(piece, page.render(element), element);
        }
    }

    @Nullable
    Dom domOf(ElementState element) {
        Piece piece = byElement.get(element.id());
        return piece == null ? null : piece.dom;
    }

    /** The innermost element that a DOM node belongs to. */
    @Nullable
    ElementState elementAt(Dom target) {
        for (Dom dom = target; dom != null; dom = dom.getParentElement()) {
            Piece piece = byElement.get(markOf(dom));
            if (piece != null) {
                return piece.element;
            }
        }
        return null;
    }

    private Piece draw(ElementState element, @Nullable Dom written) {
        Piece piece = mount(page.render(element), element, written);
        piece.element = element;
        String id = element.id();
        mark(piece.dom, id);
        byElement.put(id, piece);
        return piece;
    }

    /** Makes a node's DOM, or takes the first match among a written node and those after it. */
    private Piece mount(ViewNode node, ElementState element, @Nullable Dom written) {
        Dom found = written == null ? null : match(node, written);
        Dom dom = found == null ? Js.create(node.tag) : found;
        String enhancement = null;
        for (int i = 0; i < node.names.length; i++) {
            String name = node.names[i];
            String value = node.values[i];
            if (found == null ? value != null : !Objects.equals(value, dom.getAttribute(name))) {
                setAttribute(dom, name, value);
            }
            if (value != null && name.equals("value")) {
                Controls.remember(dom, value);
            }
            enhancement = name.equals(ViewNode.ENHANCEMENT) ? value : enhancement;
        }
        Piece piece = new Piece(dom, node);
        String text = node.text;
        if (text == null) {
            mountChildren(piece, element, found == null ? null : found.getFirstElementChild());
        } else {
            if (found == null || (!node.html && !text.equals(dom.getTextContent()))) {
                setContent(dom, node, text);
            }
            if (node.tag.equals("textarea")) {
                Controls.remember(dom, text);
            }
        }
        piece.enhancement = enhancement == null ? null : Enhancement.create(enhancement, live, element, dom);
        if (piece.enhancement != null) {
            piece.enhancement.drawn();
        }
        return piece;
    }

    private void mountChildren(Piece piece, ElementState element, @Nullable Dom written) {
        Dom cursor = written;
        if (piece.node.holder) {
            piece.held = page.children(element);
            for (ElementState child : piece.held) {
                cursor = place(piece.dom, draw(child, cursor).dom, cursor);
            }
        }
        Piece last = null;
        for (ViewNode node = piece.node.first; node != null; node = node.next) {
            last = link(piece, last, mount(node, element, cursor));
            cursor = place(piece.dom, last.dom, cursor);
        }
        removeBetween(cursor, null);
    }

    private static @Nullable Dom match(ViewNode node, Dom from) {
        String id = "";
        for (int i = 0; i < node.names.length; i++) {
            id = node.names[i].equals("id") ? Values.text(node.values[i]) : id;
        }
        Dom dom = from;
        while (dom != null
                && !(dom.getLocalName().equals(node.tag) && id.equals(Values.text(dom.getAttribute("id"))))) {
            // Without an id, only the very next node can be told to be the same.
            dom = id.isEmpty() ? null : dom.getNextElementSibling();
        }
        return dom;
    }

    /** Puts a new child before the cursor, or skips to an adopted one, and gives the next cursor. */
    private static @Nullable Dom place(Dom parent, Dom child, @Nullable Dom cursor) {
        if (cursor == null || child.getParentElement() == null) {
            parent.insertBefore(child, cursor);
            return cursor;
        }
        removeBetween(cursor, child);
        return child.getNextElementSibling();
    }

    private static void removeBetween(@Nullable Dom from, @Nullable Dom until) {
        for (Dom dom = from; dom != null && dom != until; ) {
            Dom next = dom.getNextElementSibling();
            dom.remove();
            dom = next;
        }
    }

    private static Piece link(Piece parent, @Nullable Piece last, Piece child) {
        if (last == null) {
            parent.first = child;
        } else {
            last.next = child;
        }
        child.next = null;
        return child;
    }

    private void patch(Piece piece, ViewNode node, ElementState element) {
        ViewNode old = piece.node;
        Dom dom = piece.dom;
        piece.node = node;
        for (int i = 0; i < node.names.length; i++) {
            String name = node.names[i];
            String value = node.values[i];
            if (name.equals("value") && node.tag.equals("input") && !Controls.isTick(dom)) {
                if (!dom.matches("[type=password],[type=file]")) {
                    Controls.write(dom, Values.text(value));
                }
                continue;
            }
            if (!Objects.equals(value, old.values[i])) {
                setAttribute(dom, name, value);
            }
            if (name.equals("checked") && dom.isChecked() != (value != null)) {
                dom.setChecked(value != null);
            } else if (name.equals("selected") && dom.isSelected() != (value != null)) {
                dom.setSelected(value != null);
            }
        }
        if (node.tag.equals("textarea")) {
            Controls.write(dom, Values.text(node.text));
        } else if (!Objects.equals(node.text, old.text)) {
            setContent(dom, node, Values.text(node.text));
        }
        if (piece.held == null) {
            patchChildren(piece, element);
        } else if (element.field != null) {
            patchRows(piece, piece.held, element.children());
        }
        if (piece.enhancement != null) {
            piece.enhancement.drawn();
        }
    }

    /** Nodes come and go but keep their template's order, so each new one takes the next old one of its origin. */
    private void patchChildren(Piece piece, ElementState element) {
        Piece unused = piece.first;
        Piece last = null;
        piece.first = null;
        for (ViewNode node = piece.node.first; node != null; node = node.next) {
            Piece same = unused;
            while (same != null && same.node.origin != node.origin) {
                same = same.next;
            }
            if (same == null) {
                last = link(piece, last, mount(node, element, null));
                piece.dom.insertBefore(last.dom, unused == null ? null : childAround(piece.dom, unused.dom));
            } else {
                discard(unused, same);
                unused = same.next;
                patch(same, node, element);
                last = link(piece, last, same);
            }
        }
        discard(unused, null);
    }

    /** An extension or a widget library may have wrapped the node. */
    private static @Nullable Dom childAround(Dom parent, Dom node) {
        Dom dom = node;
        while (dom != null && dom.getParentElement() != parent) {
            dom = dom.getParentElement();
        }
        return dom;
    }

    private static void discard(@Nullable Piece from, @Nullable Piece until) {
        for (Piece piece = from; piece != null && piece != until; piece = piece.next) {
            piece.dom.remove();
        }
    }

    /** Rows keep their DOM, and with it their chosen files, as they move. */
    private void patchRows(Piece holder, List<ElementState> before, List<ElementState> rows) {
        Map<String, ElementState> kept = new LinkedHashMap<>();
        for (ElementState row : rows) {
            kept.put(row.id(), row);
        }
        for (ElementState row : before) {
            if (!kept.containsKey(row.id())) {
                forget(row);
            }
        }
        holder.held = rows;
        Dom cursor = holder.dom.getFirstElementChild();
        Dom waiting = Js.fragment();
        for (ElementState row : rows) {
            Dom known = domOf(row);
            Dom dom = known == null ? draw(row, null).dom : known;
            if (dom != cursor) {
                waiting.insertBefore(dom, null);
                continue;
            }
            Js.insertAll(holder.dom, waiting, cursor);
            cursor = dom.getNextElementSibling();
        }
        Js.insertAll(holder.dom, waiting, cursor);
    }

    private void forget(ElementState element) {
        Piece piece = byElement.remove(element.id());
        if (piece != null) {
            piece.dom.remove();
        }
        for (ElementState child : element.children()) {
            forget(child);
        }
    }

    private static void setAttribute(Dom dom, String name, @Nullable String value) {
        if (value == null) {
            dom.removeAttribute(name);
        } else {
            dom.setAttribute(name, value);
        }
    }

    private static void setContent(Dom dom, ViewNode node, String content) {
        if (node.html) {
            dom.setInnerHTML(content);
        } else {
            dom.setTextContent(content);
        }
    }

    @JSBody(
            params = {"dom", "id"},
            script = "dom.isoElement = id;")
    private static native void mark(Dom dom, String id);

    @JSBody(params = "dom", script = "return dom.isoElement || '';")
    private static native String markOf(Dom dom);
}
