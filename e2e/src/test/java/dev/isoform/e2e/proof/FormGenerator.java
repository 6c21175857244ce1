package dev.isoform.e2e.proof;

import static dev.isoform.e2e.proof.Dice.map;

import dev.isoform.e2e.proof.ObjectGenerator.Kind;
import dev.isoform.e2e.proof.Sample.Field;
import dev.isoform.e2e.proof.Sample.Sort;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Forms that use everything a definition can say. Expressions read only earlier fields, so that every form loads;
 * triggers target anything, and so make cycles.
 */
final class FormGenerator {
    private static final List<String> GROUPS = List.of("g0", "g1", "g2");

    private final Dice dice;
    private final ObjectGenerator objects;
    private final boolean withRoles;
    private final Map<String, List<Object>> segments = new LinkedHashMap<>();
    private final List<String> targets = new ArrayList<>();

    /** The fields without roles. An action may set any value, so it would hide a forged one. */
    private final List<String> settable = new ArrayList<>();

    private final IdentityHashMap<Map<String, Object>, Field> sources = new IdentityHashMap<>();
    private final List<Map<String, Object>> elements = new ArrayList<>();

    /** Keeps names and guarded values apart between forms, since some replies are about all forms. */
    private final long serial;

    private int count;

    /** The form or one repeat's row, while it is being filled. */
    private record Scope(String segment, int depth, boolean guarded, List<Field> own, List<Field> readable) {}

    /** What a field is in: its segment, and the start of its path from the form or row. */
    private record Holder(String segment, String prefix) {}

    private FormGenerator(long seed, boolean withRoles) {
        dice = new Dice(seed);
        objects = new ObjectGenerator(dice);
        serial = withRoles ? seed : 0;
        this.withRoles = withRoles;
    }

    static Sample open(long seed) {
        return new FormGenerator(seed, false).form("form" + seed);
    }

    /** A form in which only admin may write every field. */
    static Sample withRoles(long seed) {
        return new FormGenerator(seed, true).form("form" + seed);
    }

    private Sample form(String name) {
        Scope scope = new Scope(name, 0, false, new ArrayList<>(), new ArrayList<>());
        segments.put(name, new ArrayList<>());
        List<Map<String, Object>> top = dice.chance(25)
                ? dice.several(2, 3, () -> container("step", scope))
                : dice.several(3, 6, () -> element(scope, "step"));
        elements.stream().filter(sources::containsKey).forEach(this::addTriggers);
        Map<String, Object> form = map("name", name, "useSegment", name, "interpolate", true, "elements", top);
        form.put(
                "segments",
                segments.entrySet().stream()
                        .map(segment -> map("name", segment.getKey(), "objects", segment.getValue()))
                        .toList());
        form.put("access", map("create", List.of("*"), "read", List.of("*"), "update", List.of("*")));
        addCheck(form, scope);
        return new Sample(name, form, scope.own);
    }

    private Map<String, Object> element(Scope scope, String parent) {
        int kind = dice.below(100);
        if (kind < 10 && parent.equals("step")) {
            return container("section", scope);
        }
        if (kind < 14 && !parent.equals("cell")) {
            return container("cell", scope);
        }
        return kind < 28 && scope.depth < 2 && !parent.equals("cell") ? repeat(scope) : field(scope);
    }

    private Map<String, Object> container(String type, Scope scope) {
        Map<String, Object> container = conditional(map("type", type, "labels", "Part " + ++count), scope);
        container.put("elements", dice.several(1, 3, () -> element(scope, type)));
        if (type.equals("section") && dice.chance(40)) {
            container.putAll(dice.pick(List.of(map("order", "random"), map("show", "layout:grid"))));
        }
        return container;
    }

    private Map<String, Object> repeat(Scope outer) {
        String name = someObject(outer).prefix() + "rows" + ++count + "x" + serial;
        Map<String, Object> roles = withRoles && dice.chance(25) ? objects.roles("none mask view write") : map();
        Scope row = new Scope(
                outer.segment + "row" + count,
                outer.depth + 1,
                outer.guarded || !roles.isEmpty(),
                new ArrayList<>(),
                new ArrayList<>(outer.readable));
        Map<String, Object> repeat = conditional(map("type", "repeat", "name", name, "segment", row.segment), outer);
        List<Object> children = new ArrayList<>(List.of(field(row)));
        children.addAll(dice.several(0, 3, () -> element(row, "repeat")));
        repeat.putAll(map("min", dice.below(2), "max", 3 + dice.below(2), "elements", children));
        if (dice.chance(25)) {
            repeat.put("show", "layout:table");
        }
        if (!roles.isEmpty()) {
            repeat.put("roles", roles);
        }
        if (row.own.get(0).sort().isPlain() && dice.chance(20)) {
            repeat.put("distinct", List.of(row.own.get(0).path()));
        }
        addCheck(repeat, row);
        Field field = new Field(name, Sort.REPEAT, List.of(), false, roles, row.own);
        outer.own.add(field);
        for (Field inner : row.readable.subList(outer.readable.size(), row.readable.size())) {
            outer.readable.add(inner.at(name + (dice.chance(85) ? ".*." : ".0.") + inner.path()));
        }
        outer.readable.add(field);
        return repeat;
    }

    private Map<String, Object> field(Scope scope) {
        String name = "field" + ++count + "x" + serial;
        boolean guarded = withRoles && (scope.guarded || dice.chance(40));
        Kind kind = guarded ? objects.guarded(serial * 1000 + count) : objects.open(name, withRoles, scope.readable);
        Sort sort = kind.sort();
        String more = scope.segment + "more";
        Holder holder = scope.depth == 0 && dice.chance(12) ? new Holder(more, more + ".") : someObject(scope);
        String path = holder.prefix() + name;
        objectsOf(holder.segment()).add(objects.finish(kind, name, scope.readable));
        kind.optionNames().stream().filter(option -> dice.chance(30)).forEach(option -> targets.add("&" + option));

        Map<String, Object> element = conditional(map("object", path), scope);
        if (kind.good().stream().anyMatch(ObjectGenerator::isDateInParts)) {
            element.put("show", "appearance:parts");
        }
        if (sort == Sort.NUMBER && !guarded && dice.chance(35)) {
            element.put("compute", new ExpressionGenerator(dice, scope.readable).number(2));
        } else if (sort == Sort.NUMBER && !withRoles && dice.chance(20)) {
            element.put("initial", new ExpressionGenerator(dice, scope.readable).number(1));
        } else if (sort.isPlain() && dice.chance(15)) {
            element.put("default", kind.good().get(0));
        }
        if (!guarded) {
            settable.add("#" + element.get("id"));
        }
        Field field = new Field(
                path,
                sort,
                kind.good(),
                kind.confirmed(),
                Values.map(kind.object().get("roles")),
                List.of());
        scope.own.add(field);
        scope.readable.add(field);
        sources.put(element, field);
        if (Values.flag(Values.map(kind.object().get("population")).get("other"))) {
            scope.own.add(new Field(path + "_other", Sort.TEXT, List.of("Olives", "x"), false, map(), List.of()));
        }
        return element;
    }

    /** The form or row itself, or now and then an object in it, or an object in that. */
    private Holder someObject(Scope scope) {
        Holder holder = new Holder(scope.segment, "");
        for (int depth = 0; depth < 2 && dice.chance(depth == 0 ? 20 : 40); depth++) {
            Holder inner = new Holder(holder.segment() + "part", holder.prefix() + "part.");
            if (!segments.containsKey(inner.segment())) {
                objectsOf(holder.segment()).add(map("name", "part", "segment", inner.segment()));
                objectsOf(inner.segment());
            }
            holder = inner;
        }
        return holder;
    }

    private List<Object> objectsOf(String segment) {
        return segments.computeIfAbsent(segment, key -> new ArrayList<>());
    }

    private Map<String, Object> conditional(Map<String, Object> element, Scope scope) {
        if (dice.chance(22)) {
            element.put("when", new ExpressionGenerator(dice, scope.readable).condition());
        }
        if (dice.chance(10) && !"step".equals(element.get("type"))) {
            element.putAll(dice.pick(List.of(map("display", false), map("enabled", false), map("readonly", true))));
        }
        if (dice.chance(6) && !"step".equals(element.get("type"))) {
            element.put("enabled", "=" + new ExpressionGenerator(dice, scope.readable).condition());
        }
        if (dice.chance(25)) {
            String group = dice.pick(GROUPS);
            element.put("memberOf", List.of(group));
            targets.add("{" + group + "}");
        }
        element.put("id", "e" + ++count);
        targets.add("#e" + count);
        elements.add(element);
        return element;
    }

    private void addCheck(Map<String, Object> holder, Scope scope) {
        if (dice.chance(20)) {
            ExpressionGenerator expressions = new ExpressionGenerator(dice, scope.readable);
            String test = expressions.condition();
            String message = "These do not fit together: {{ [%s, %s, %s] }}"
                    .formatted(expressions.text(3), expressions.number(2), expressions.date());
            String at = dice.pick(scope.own).path();
            holder.put("checks", List.of(map("test", test, "message", message, "at", at)));
        }
    }

    private void addTriggers(Map<String, Object> element) {
        Field source = sources.get(element);
        if (dice.chance(source.sort().isPlain() ? 30 : 0)) {
            element.put("triggers", dice.several(1, 2, () -> trigger(source)));
        }
    }

    private Map<String, Object> trigger(Field source) {
        Map<String, Object> trigger = map("event", dice.word("change change change change valid invalid"));
        boolean byValue = trigger.get("event").equals("change") && dice.chance(90);
        if (byValue) {
            Object value = dice.pick(source.good());
            trigger.put("value", value instanceof List ? value : List.of(value));
        }
        trigger.put("actions", dice.several(1, 3, () -> {
            String subject = dice.word("display display enable readonly required value checked");
            String value = subject.equals("value")
                    ? dice.word("a 1 2024-02-29")
                    : dice.word(byValue ? "true false checked unchecked" : "true false");
            if (withRoles && (subject.equals("value") || subject.equals("checked"))) {
                return settable.isEmpty()
                        ? dice.pick(targets) + ":display:true"
                        : dice.pick(settable) + ":" + subject + ":" + value;
            }
            return dice.pick(targets) + ":" + subject + ":" + value;
        }));
        return trigger;
    }
}
