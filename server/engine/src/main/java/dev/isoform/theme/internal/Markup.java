package dev.isoform.theme.internal;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.model.Presentation;
import dev.isoform.theme.Theme;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** A theme made ready to compile: its templates over the built-in ones, parsed, checked, and with their parts in place. */
public final class Markup {
    /**
     * One element of a template.
     *
     * @param tag empty for one that stands for its children
     * @param include the name of the template that takes its place, if any
     */
    record Node(
            String tag,
            Piece.Guarded condition,
            String loop,
            boolean holder,
            List<Piece> include,
            Map<String, List<Piece>> attributes,
            List<Piece> text,
            List<Node> children) {
        /** The same without its loop. */
        Node once() {
            return new Node(tag, condition, "", holder, include, attributes, text, children);
        }
    }

    private static final Map<String, Tag> PARTS = BuiltInMarkup.PARTS;
    private static final Map<String, Tag> WIDGETS = BuiltInMarkup.TEMPLATES;
    private static final Set<String> DIRECTIVES = Set.of("if", "each", "holder", "template");
    private static final Set<String> CONTAINERS = Set.of(
            "form",
            "section",
            "cell",
            "step",
            "repeat",
            "row",
            "hidden-rows",
            "grid",
            "grid-cells",
            "table",
            "table-row");

    private final Theme theme;
    private final Map<String, Tag> written = new LinkedHashMap<>(WIDGETS);
    private final Map<String, List<Node>> templates = new HashMap<>();

    /** @throws IllegalArgumentException if the theme has a fault; the message names the template and the cause */
    public Markup(Theme theme) {
        this.theme = theme;
        Set<String> widgets = new TreeSet<>(WIDGETS.keySet());
        widgets.addAll(Presentation.types());
        theme.classes()
                .forEach((part, classes) -> within("the classes of \"" + part + "\"", () -> {
                    known("part", part, PARTS.keySet());
                    return checked(Piece.parse(classes));
                }));
        theme.templates()
                .forEach((name, markup) -> within(
                        "template \"" + name + "\"",
                        () -> written.put(
                                known("widget", name, widgets), Tag.parse("<template>" + markup + "</template>"))));
        written.forEach((name, tag) ->
                templates.put(name, within("template \"" + name + "\"", () -> nodes(tag.children()))));
        templates.forEach((name, nodes) -> within("template \"" + name + "\"", () -> {
            int holders = holders(nodes, List.of(name));
            if (CONTAINERS.contains(name) ? holders == 0 : holders > 0) {
                throw new IllegalArgumentException("only a container has part=\"elements\", and it must have it");
            }
            return holders;
        }));
    }

    public Theme theme() {
        return theme;
    }

    boolean has(String template) {
        return templates.containsKey(template);
    }

    List<Node> template(String name) {
        return Objects.requireNonNull(templates.get(known("template", name, templates.keySet())));
    }

    /** Does some work, and names the theme and the place in whatever fault it finds. */
    <T> T within(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("theme \"" + theme.name() + "\", " + place + ": " + e.getMessage(), e);
        }
    }

    private List<Node> nodes(List<Tag> tags) {
        return tags.stream().map(this::node).toList();
    }

    private Node node(Tag own) {
        Tag tag = own.attributes().containsKey("part") ? own.playing(part(own.attribute("part"))) : own;
        if (tag.name().equals("script")
                || tag.name().equals("style")
                || tag.attributes().keySet().stream().anyMatch(name -> name.equals("style") || name.startsWith("on"))) {
            throw new IllegalArgumentException("a page's Content-Security-Policy would refuse inline script and style");
        }
        Map<String, List<Piece>> attributes = new LinkedHashMap<>();
        tag.attributes().forEach((name, value) -> {
            if (!DIRECTIVES.contains(name)) {
                attributes.put(name, checked(Piece.parse(value)));
            }
        });
        Piece.Guarded condition = Piece.guarded(tag.attribute("if"), "");
        checked(List.of(condition));
        boolean includes = tag.name().equals("include");
        return new Node(
                includes || tag.name().equals("group") ? "" : tag.name(),
                condition,
                list(tag.attribute("each")),
                tag.attributes().containsKey("holder"),
                includes ? checked(Piece.parse(tag.attribute("template"))) : List.of(),
                attributes,
                tag.text().isEmpty() ? List.of() : checked(Piece.parse(tag.text())),
                nodes(tag.children()));
    }

    private static String list(String name) {
        return name.isEmpty() || name.equals(TemplateNames.COLUMNS)
                ? name
                : known("list", name, TemplateNames.LISTS.keySet());
    }

    private Tag part(String name) {
        Tag part = Objects.requireNonNull(PARTS.get(known("part", name, PARTS.keySet())));
        Tag themed =
                new Tag(name, Map.of("class", theme.classes().getOrDefault(name, "")), "", List.of()).playing(part);
        return part.attributes().containsKey("like") ? themed.playing(part(part.attribute("like"))) : themed;
    }

    /** Counts the places for child elements, and on the way finds templates that include themselves. */
    private int holders(List<Node> nodes, List<String> open) {
        int count = 0;
        for (Node node : nodes) {
            count += (node.holder() ? 1 : 0) + holders(node.children(), open);
            if (node.include().size() == 1 && node.include().get(0) instanceof Piece.Literal name) {
                if (open.contains(name.text())) {
                    throw new IllegalArgumentException("\"" + name.text() + "\" includes itself");
                }
                List<String> deeper = new ArrayList<>(open);
                deeper.add(name.text());
                count += holders(template(name.text()), deeper);
            }
        }
        return count;
    }

    private static List<Piece> checked(List<Piece> pieces) {
        for (Piece piece : pieces) {
            piece.names(name -> {
                if (!TemplateNames.FACTS.contains(name) && !TemplateNames.WORDS.contains(name)) {
                    Set<String> all = new TreeSet<>(TemplateNames.SLOTS.keySet());
                    all.addAll(TemplateNames.FACTS);
                    known("name", name, all);
                }
            });
        }
        return pieces;
    }

    private static String known(String what, String name, Collection<String> names) {
        if (names.contains(name)) {
            return name;
        }
        throw new IllegalArgumentException("unknown " + what + " \"" + name + "\"" + Suggestions.hint(name, names));
    }
}
