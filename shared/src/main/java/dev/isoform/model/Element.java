package dev.isoform.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thing on a form. The static methods make each type. */
public sealed interface Element
        permits FieldElement, ContainerElement, RepeatElement, TextElement, ButtonElement, CaptchaElement {

    /** The {@code type} of an element in a definition. */
    enum Type {
        FIELD,
        SECTION,
        CELL,
        STEP,
        REPEAT,
        STATIC,
        HTML,
        BUTTON,
        CAPTCHA;

        /** The type that a definition spells in lower case. */
        public static Type parse(String word) {
            return Words.constant("element type", word, values());
        }

        /** The spelling in a definition. */
        public String key() {
            return Words.word(this);
        }

        public boolean isContainer() {
            return this == SECTION || this == CELL || this == STEP || this == REPEAT;
        }

        /** Whether an element of this type may directly hold one of the other. Steps stand only in the form itself. */
        public boolean holds(Type child) {
            return isContainer() && child != STEP && !(this == CELL && child.isContainer());
        }
    }

    /** A field, written as {@code email}, {@code billing.city} or {@code email:group1:group2}. */
    static FieldElement field(String compact) {
        List<String> parts = List.of(compact.split(":", -1));
        return new FieldElement(Map.of("type", Type.FIELD))
                .withObject(parts.get(0).strip())
                .withMemberOf(parts.stream().skip(1).map(String::strip).toList());
    }

    /** Related elements under a heading. */
    static ContainerElement section(Element... elements) {
        return new ContainerElement(Map.of("type", Type.SECTION)).withElements(List.of(elements));
    }

    /** Elements side by side. */
    static ContainerElement cell(Element... elements) {
        return new ContainerElement(Map.of("type", Type.CELL)).withElements(List.of(elements));
    }

    /** One page of a form. */
    static ContainerElement step(Element... elements) {
        return new ContainerElement(Map.of("type", Type.STEP)).withElements(List.of(elements));
    }

    /** Rows at {@code name.0}, {@code name.1} and so on, whose objects come from a segment. */
    static RepeatElement repeat(String name, String segment, Element... elements) {
        return new RepeatElement(Map.of("type", Type.REPEAT))
                .withName(name)
                .withSegment(segment)
                .withElements(List.of(elements));
    }

    /** Fixed text that is laid out as a field is: the type {@code static}. */
    static TextElement text(String value) {
        return new TextElement(Map.of("type", Type.STATIC)).withValue(value);
    }

    /** Raw HTML. */
    static TextElement html(String value) {
        return new TextElement(Map.of("type", Type.HTML)).withValue(value);
    }

    /** A button whose function is {@code submit}, {@code reset} or {@code button}. */
    static ButtonElement button(String function) {
        return new ButtonElement(Map.of("type", Type.BUTTON)).withFunction(function);
    }

    static CaptchaElement captcha() {
        return new CaptchaElement(Map.of("type", Type.CAPTCHA));
    }

    Type type();

    /** The name by which actions and transforms find it. */
    @Nullable
    String name();

    Element withName(@Nullable String name);

    /** The id by which actions and transforms find it, as {@code #id}. */
    @Nullable
    String id();

    Element withId(@Nullable String id);

    /** The groups by which actions target it, as <code>{group}</code>. */
    List<String> memberOf();

    Element withMemberOf(List<String> groups);

    /** Its own labels. On a field they come before the object's. */
    Labels labels();

    Element withLabels(Labels labels);

    /** Sets one label and keeps the others. */
    Element withLabel(Labels.Kind kind, @Nullable String text);

    Element withHeading(String heading);

    /** Whether it is enabled before any trigger applies. */
    boolean enabled();

    Element withEnabled(boolean enabled);

    /** Whether it is readonly before any trigger applies. */
    boolean readonly();

    Element withReadonly(boolean readonly);

    /** Whether it is displayed before any trigger applies. */
    boolean display();

    Element withDisplay(boolean display);

    /** Its own settings, without those that it inherits. */
    Show show();

    Element withShow(Show show);

    Element withShow(String compact);

    /** An expression that must hold for it to be displayed. */
    @Nullable
    String when();

    Element withWhen(@Nullable String expression);

    /** An expression that must be true for it to be enabled, written as {@code enabled: "=EXPRESSION"}. */
    default @Nullable String enabledWhen() {
        return ((ElementPart<?>) this).enabledWhen();
    }

    /** Replaces {@link #enabled()} too. */
    default Element withEnabledWhen(@Nullable String expression) {
        return ((ElementPart<?>) this).withEnabledWhen(expression);
    }

    /** What it holds; empty unless it is a container. */
    List<Element> elements();

    /** Replaces what a container holds. */
    Element withElements(List<? extends Element> elements);
}
