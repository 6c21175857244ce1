package dev.isoform.engine.internal.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the elements and options that an action's target names. */
final class Targets {
    record Found(List<ResolvedElement> elements, List<Offered> options) {
        Found() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    /** By group, id, option name and element name. */
    private final Map<String, Found> named = new LinkedHashMap<>();

    /** By the ways to name a field from outside its row. */
    private final Map<String, Found> qualified = new LinkedHashMap<>();

    Targets(Outline outline) {
        for (ResolvedElement placed : outline.elements) {
            placed.element
                    .memberOf()
                    .forEach(group -> entry(named, "{" + group + "}").elements.add(placed));
            if (placed.element.id() != null) {
                entry(named, "#" + placed.element.id()).elements.add(placed);
            }
            if (placed.element.name() != null) {
                entry(named, placed.element.name()).elements.add(placed);
            }
        }
        for (ResolvedField slot : outline.slots) {
            entry(qualified, slot.segment.name() + "_" + slot.name).elements.addAll(slot.elements);
            entry(qualified, slot.pattern().replace(".*", "")).elements.addAll(slot.elements);
            for (Offered offered : slot.options) {
                offered.lineage().forEach(option -> {
                    option.memberOf()
                            .forEach(group ->
                                    entry(named, "{" + group + "}").options.add(offered));
                    if (option.name() != null) {
                        entry(named, "&" + option.name()).options.add(offered);
                    }
                });
            }
        }
    }

    @Nullable
    Found find(String target, ResolvedScope source) {
        Found found = named.get(target);
        if (found != null) {
            return found;
        }
        ResolvedField slot = PathLookup.slot(target, source);
        return slot != null ? new Found(slot.elements, List.of()) : qualified.get(target);
    }

    Set<String> names() {
        Map<String, Found> all = new LinkedHashMap<>(named);
        all.putAll(qualified);
        return all.keySet();
    }

    private static Found entry(Map<String, Found> index, String key) {
        return index.computeIfAbsent(key, unused -> new Found());
    }
}
