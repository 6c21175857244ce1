package dev.isoform.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where an element stands in a form: its index at each depth. */
record ElementPlace(Element element, List<Integer> indexes) {
    static ElementPlace find(Form form, String reference) {
        Index index = new Index();
        index.add(form.elements(), List.of(), form.useSegment(), "");
        List<ElementPlace> places = index.exact.getOrDefault(reference, index.loose.get(reference));
        if (places == null) {
            Set<String> known = new LinkedHashSet<>(index.exact.keySet());
            known.addAll(index.loose.keySet());
            throw Words.unknown("element", reference, known);
        }
        if (places.size() > 1) {
            throw new IllegalArgumentException(places.size() + " elements of the form \"" + form.name() + "\" match \""
                    + reference + "\"; give the one you mean a name or an id");
        }
        return places.get(0);
    }

    boolean isWithin(ElementPlace other) {
        return Collections.indexOfSubList(indexes, other.indexes) == 0;
    }

    /** The elements with this one replaced by any number of others, and its containers copied. */
    List<Element> spliced(List<Element> elements, List<Element> replacements) {
        List<Element> changed = new ArrayList<>(elements);
        int index = indexes.get(0);
        Element old = changed.remove(index);
        if (indexes.size() == 1) {
            changed.addAll(index, replacements);
        } else {
            ElementPlace below = new ElementPlace(element, indexes.subList(1, indexes.size()));
            changed.add(index, old.withElements(below.spliced(old.elements(), replacements)));
        }
        return changed;
    }

    /** Names, ids and paths are exact references; an object's other spellings count only where none of those match. */
    private static final class Index {
        final Map<String, List<ElementPlace>> exact = new LinkedHashMap<>();
        final Map<String, List<ElementPlace>> loose = new LinkedHashMap<>();

        void add(List<Element> elements, List<Integer> above, @Nullable String segment, String prefix) {
            for (int i = 0; i < elements.size(); i++) {
                Element element = elements.get(i);
                ElementPlace place = new ElementPlace(element, Words.plus(above, i));
                put(exact, element.name(), place);
                put(exact, element.id() == null ? null : "#" + element.id(), place);
                if (element instanceof FieldElement field) {
                    String object = field.object();
                    put(exact, prefix + object, place);
                    put(loose, object, place);
                    put(loose, object.substring(object.indexOf('.') + 1), place);
                    put(loose, segment == null || object.contains(".") ? null : segment + "." + object, place);
                } else if (element instanceof RepeatElement repeat) {
                    add(repeat.elements(), place.indexes(), repeat.segment(), prefix + repeat.name() + ".");
                } else {
                    add(element.elements(), place.indexes(), segment, prefix);
                }
            }
        }

        private static void put(Map<String, List<ElementPlace>> index, @Nullable String reference, ElementPlace place) {
            if (reference != null) {
                List<ElementPlace> places = index.computeIfAbsent(reference, key -> new ArrayList<>());
                if (!places.contains(place)) {
                    places.add(place);
                }
            }
        }
    }
}
