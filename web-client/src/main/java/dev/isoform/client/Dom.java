package dev.isoform.client;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.EventTarget;

/**
 * The part of a DOM element that the client uses, whatever its tag, so that nothing needs a cast. It compiles to plain
 * property access. Never put one in a collection: TeaVM would wrap it, at a cost in bytes and time.
 */
interface Dom extends EventTarget {
    /** A NodeList, or any other list of elements. */
    interface Several extends JSObject {
        @JSProperty
        int getLength();

        @JSIndexer
        Dom get(int index);
    }

    @JSProperty
    String getLocalName();

    @JSProperty
    String getId();

    @Nullable
    String getAttribute(String name);

    boolean hasAttribute(String name);

    void setAttribute(String name, String value);

    void removeAttribute(String name);

    void toggleAttribute(String name, boolean set);

    @JSProperty
    String getTextContent();

    @JSProperty
    void setTextContent(String text);

    @JSProperty
    void setInnerHTML(String markup);

    @JSProperty
    boolean getIsConnected();

    @JSProperty
    @Nullable
    Dom getParentElement();

    @JSProperty
    @Nullable
    Dom getFirstElementChild();

    @JSProperty
    @Nullable
    Dom getNextElementSibling();

    @JSProperty
    @Nullable
    Dom getPreviousElementSibling();

    boolean contains(@Nullable Dom other);

    boolean matches(String selector);

    @Nullable
    Dom closest(String selector);

    @Nullable
    Dom querySelector(String selector);

    Several querySelectorAll(String selector);

    Dom cloneNode();

    void insertBefore(Dom child, @Nullable Dom reference);

    void replaceChildren(Dom child);

    void remove();

    void focus();

    @JSProperty
    String getName();

    @JSProperty
    String getType();

    @JSProperty
    String getValue();

    @JSProperty
    void setValue(String value);

    @JSProperty
    boolean isChecked();

    @JSProperty
    void setChecked(boolean checked);

    @JSProperty
    boolean isSelected();

    @JSProperty
    void setSelected(boolean selected);
}
