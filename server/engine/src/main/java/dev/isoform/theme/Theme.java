package dev.isoform.theme;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * The looks of a form: stylesheets, the CSS classes of each part, and templates that replace built-in ones. Start from
 * a built-in theme and change what differs. A theme is immutable, and its parts and templates are checked when it is
 * given to the engine.
 */
public final class Theme {
    private static final Theme PLAIN = builtIn("plain");
    private static final Theme BOOTSTRAP5 = builtIn("bootstrap5", "webjars/bootstrap/5.3.8/css/bootstrap.min.css");
    private static final Theme BOOTSTRAP4 = builtIn("bootstrap4", "webjars/bootstrap/4.6.2/dist/css/bootstrap.min.css");

    private final String name;
    private final List<String> stylesheets;
    private final Map<String, String> classes;
    private final Map<String, String> templates;

    private Theme(String name, List<String> stylesheets, Map<String, String> classes, Map<String, String> templates) {
        this.name = name;
        this.stylesheets = List.copyOf(stylesheets);
        this.classes = Map.copyOf(classes);
        this.templates = Map.copyOf(templates);
    }

    /** Isoform's own looks, light and dark, which CSS custom properties adjust. */
    public static Theme plain() {
        return PLAIN;
    }

    /** Bootstrap 5, from its webjar. */
    public static Theme bootstrap5() {
        return BOOTSTRAP5;
    }

    /** Bootstrap 4, from its webjar. */
    public static Theme bootstrap4() {
        return BOOTSTRAP4;
    }

    /** The name by which a page asks for it, as in {@code ?theme=plain}. */
    public String name() {
        return name;
    }

    /** A copy under another name, which is made of letters, digits, dashes and underscores. */
    public Theme named(String name) {
        if (!name.matches("[\\w-]+")) {
            throw new IllegalArgumentException(
                    "a theme's name is made of letters, digits, dashes and underscores, not \"" + name + "\"");
        }
        return new Theme(name, stylesheets, classes, templates);
    }

    /** The addresses of its stylesheets in the order in which they load. A relative one starts beside isoform.js. */
    public List<String> stylesheets() {
        return stylesheets;
    }

    /** Adds a stylesheet after the others. */
    public Theme withStylesheet(String address) {
        List<String> all = new ArrayList<>(stylesheets);
        all.add(address);
        return withStylesheets(all);
    }

    /** Replaces the stylesheets. Layouts need {@code isoform.css}, so keep it or load it yourself. */
    public Theme withStylesheets(List<String> addresses) {
        return new Theme(name, addresses, classes, templates);
    }

    /** The CSS classes by the name of the part that gets them. */
    public Map<String, String> classes() {
        return classes;
    }

    /** Replaces the classes of a part, such as {@code input}. They may hold conditions: <code>{error?wrong}</code>. */
    public Theme withClasses(String part, String classNames) {
        return new Theme(name, stylesheets, with(classes, part, classNames), templates);
    }

    /** The templates that it replaces, by name. */
    public Map<String, String> templates() {
        return templates;
    }

    /**
     * Replaces one widget.
     *
     * @param widget a presentation type such as {@code range}, or the name of a built-in template such as {@code row}
     * @param markup well-formed XHTML, whose elements name the parts that they play
     */
    public Theme withTemplate(String widget, String markup) {
        return new Theme(name, stylesheets, classes, with(templates, widget, markup));
    }

    @Override
    public String toString() {
        return name;
    }

    private static Map<String, String> with(Map<String, String> map, String key, String value) {
        Map<String, String> changed = new HashMap<>(map);
        changed.put(key, value);
        return changed;
    }

    private static Theme builtIn(String name, String... frameworks) {
        Properties file = new Properties();
        try (InputStream in = Theme.class.getResourceAsStream(name + ".properties")) {
            file.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> classes = new HashMap<>();
        file.stringPropertyNames().forEach(part -> classes.put(part, file.getProperty(part)));
        return new Theme(name, List.of(frameworks), classes, Map.of()).withStylesheet("isoform.css");
    }
}
