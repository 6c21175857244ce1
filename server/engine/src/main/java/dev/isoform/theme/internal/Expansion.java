package dev.isoform.theme.internal;

import dev.isoform.internal.view.Slot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Works one element's facts into a template. What is left is the JSON that the view's Template and Phrase read. */
final class Expansion {
    /** The element's own texts, in the order of their slots. */
    final List<Object> texts = new ArrayList<>();

    private final Markup markup;
    private final UnaryOperator<String> words;

    Expansion(Markup markup, UnaryOperator<String> words) {
        this.markup = markup;
        this.words = words;
    }

    Map<String, Object> expand(String template, TemplateVariables facts) {
        if (facts.first != null) {
            texts.add(facts.first);
        }
        List<Map<String, Object>> roots = nodes(markup.template(template), facts);
        if (roots.size() != 1
                || !roots.get(0).containsKey("tag")
                || roots.get(0).containsKey("if")
                || roots.get(0).containsKey("each")) {
            throw new IllegalArgumentException("it must give exactly one outermost element, whatever the values are");
        }
        for (TemplateVariables each : List.of(facts, facts.confirmation)) {
            // The view knows an error label among the messages by finding its words here.
            TemplateVariables.Text error = each.markup("error-markup");
            if (error != null) {
                slot(error.plain());
            }
        }
        return roots.get(0);
    }

    private List<Map<String, Object>> nodes(List<Markup.Node> nodes, TemplateVariables outer) {
        List<Map<String, Object>> expanded = new ArrayList<>();
        for (Markup.Node node : nodes) {
            if (node.loop().equals(TemplateNames.COLUMNS)) {
                outer.columns.forEach(column -> expanded.addAll(nodes(List.of(node.once()), column.over(outer))));
                continue;
            }
            TemplateVariables facts = node.loop().equals("confirmation") ? outer.confirmation : outer;
            Object condition = phrase(List.of(node.condition()), facts);
            if (condition == null) {
                continue;
            }
            Map<String, Object> json = new LinkedHashMap<>();
            if (!(condition instanceof String)) {
                json.put("if", condition);
            }
            if (!node.loop().isEmpty()) {
                json.put("each", Objects.requireNonNull(TemplateNames.LISTS.get(node.loop())));
            }
            if (!node.tag().isEmpty()) {
                describe(node, facts, json);
            }
            List<Map<String, Object>> children = nodes(
                    node.include().isEmpty()
                            ? node.children()
                            : markup.template(String.valueOf(phrase(node.include(), facts))),
                    facts);
            if (json.isEmpty()) {
                expanded.addAll(children);
            } else if (!children.isEmpty() || !node.tag().isEmpty()) {
                if (!children.isEmpty()) {
                    json.put("children", children);
                }
                expanded.add(json);
            }
        }
        return expanded;
    }

    private void describe(Markup.Node node, TemplateVariables facts, Map<String, Object> json) {
        json.put(
                "tag",
                node.tag().equals("custom-element") && facts.get(node.tag()) instanceof String name
                        ? name
                        : node.tag());
        List<Object> attributes = new ArrayList<>();
        node.attributes().forEach((name, pieces) -> {
            Object value = name.equals("class") ? classes(pieces, facts) : phrase(pieces, facts);
            if (value != null) {
                attributes.add(name);
                attributes.add(value);
            }
        });
        if (!attributes.isEmpty()) {
            json.put("attributes", attributes);
        }
        // Only a flagged text that is a node's whole content is markup: no value can be joined to it.
        TemplateVariables.Text whole = node.text().size() == 1 && node.text().get(0) instanceof Piece.Variable variable
                ? facts.markup(variable.name())
                : null;
        Object text = whole == null ? phrase(node.text(), facts) : slot(whole.text());
        if (text != null) {
            json.put("text", text);
        }
        if (whole != null) {
            json.put("html", true);
        }
        if (node.holder()) {
            json.put("holder", true);
        }
    }

    /** Class names with single spaces. Those that always apply come first, so that the others can start with one. */
    private @Nullable Object classes(List<Piece> pieces, TemplateVariables facts) {
        List<String> always = new ArrayList<>();
        List<Object> rest = new ArrayList<>();
        List<Object> word = new ArrayList<>();
        for (Object part : parts(pieces, facts)) {
            if (part instanceof String literal) {
                String[] words = literal.split("\\s+", -1);
                for (int i = 0; i < words.length; i++) {
                    if (i > 0) {
                        endWord(word, always, rest);
                    }
                    if (!words[i].isEmpty()) {
                        word.add(words[i]);
                    }
                }
            } else {
                word.add(part);
            }
        }
        endWord(word, always, rest);
        if (!always.isEmpty()) {
            rest.add(0, String.join(" ", always));
        }
        return joined(rest);
    }

    private static void endWord(List<Object> word, List<String> always, List<Object> rest) {
        if (word.size() == 1 && word.get(0) instanceof String name) {
            if (!always.contains(name)) {
                always.add(name);
            }
        } else if (word.size() == 1 && word.get(0) instanceof List<?> guard) {
            rest.add(spaced(guard));
        } else if (!word.isEmpty()) {
            rest.add(" ");
            rest.addAll(word);
        }
        word.clear();
    }

    private static List<Object> spaced(List<?> guard) {
        List<Object> spaced = new ArrayList<>(guard);
        Object first = spaced.get(2);
        if (first instanceof String text) {
            spaced.set(2, " " + text);
        } else if (first instanceof List<?> inner && spaced.size() == 3) {
            spaced.set(2, spaced(inner));
        } else {
            spaced.add(2, " ");
        }
        return spaced;
    }

    private @Nullable Object phrase(List<Piece> pieces, TemplateVariables facts) {
        return joined(parts(pieces, facts));
    }

    private static @Nullable Object joined(List<Object> parts) {
        return parts.isEmpty() ? null : parts.size() == 1 ? parts.get(0) : parts;
    }

    /** Literal texts, slots and guards, with neighbouring texts made one. */
    private List<Object> parts(List<Piece> pieces, TemplateVariables facts) {
        List<Object> parts = new ArrayList<>();
        for (Piece piece : pieces) {
            for (Object part : parts(piece, facts)) {
                int last = parts.size() - 1;
                if (part instanceof String text && last >= 0 && parts.get(last) instanceof String before) {
                    parts.set(last, before + text);
                } else {
                    parts.add(part);
                }
            }
        }
        return parts;
    }

    private List<Object> parts(Piece piece, TemplateVariables facts) {
        if (piece instanceof Piece.Literal literal) {
            return List.of(literal.text());
        }
        if (piece instanceof Piece.Guarded guarded) {
            return guard(guarded, facts);
        }
        String name = ((Piece.Variable) piece).name();
        Object fact = facts.get(name);
        if (fact instanceof TemplateVariables.Formula formula) {
            return parts(formula.pieces(), facts);
        }
        if (fact instanceof TemplateVariables.Text text) {
            return List.of(slot(text.plain()));
        }
        Object value = fact != null
                ? fact
                : TemplateNames.WORDS.contains(name) ? words.apply(name) : TemplateNames.SLOTS.get(name);
        return value == null ? List.of() : List.of(value);
    }

    private Integer slot(String text) {
        if (!texts.contains(text)) {
            texts.add(text);
        }
        return Slot.TEXTS + texts.indexOf(text);
    }

    private List<Object> guard(Piece.Guarded guarded, TemplateVariables facts) {
        List<List<Object>> open = new ArrayList<>();
        for (String condition : guarded.conditions()) {
            boolean wanted = !condition.startsWith("!");
            String name = wanted ? condition : condition.substring(1);
            Integer slot = TemplateNames.SLOTS.get(name);
            if (slot != null) {
                open.add(0, List.of(wanted, slot));
            } else if (facts.has(name) != wanted) {
                return List.of();
            }
        }
        List<Object> parts = parts(guarded.pieces(), facts);
        for (List<Object> test : open) {
            if (!parts.isEmpty()) {
                List<Object> guard = new ArrayList<>(test);
                guard.addAll(parts);
                parts = List.of(guard);
            }
        }
        return parts;
    }
}
