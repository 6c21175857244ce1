package dev.isoform.model;

import java.util.Map;

/** Fixed content: a {@code static} element, laid out as a field is, or an {@code html} one, written out as it is. */
public final class TextElement extends ElementPart<TextElement> implements Element {
    TextElement(Map<String, Object> properties) {
        super(properties);
    }

    @Override
    TextElement copy(Map<String, Object> changed) {
        return new TextElement(changed);
    }

    public String value() {
        return get("value", "");
    }

    public TextElement withValue(String value) {
        return set("value", value, "");
    }

    /** Whether the value is raw HTML, as that of an {@code html} element always is. */
    public boolean isHtml() {
        return get("html", type() == Type.HTML);
    }

    public TextElement withHtml(boolean html) {
        if (!html && type() == Type.HTML) {
            throw new IllegalArgumentException("an html element is always HTML; use a static one for plain text");
        }
        return set("html", html, type() == Type.HTML);
    }

    /** Whether the value goes through the translator. */
    public boolean translate() {
        return get("translate", true);
    }

    public TextElement withTranslate(boolean translate) {
        return set("translate", translate, true);
    }
}
