package dev.isoform.definition.internal.options;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads yes and no as people type them, and as spreadsheets in other languages save TRUE and FALSE. */
final class BooleanCells {
    private static final Set<String> YES =
            words("true t yes y on 1 x ✓ ✔ wahr ja j vrai oui verdadero sí vero verdadeiro sim waar はい نعم");
    private static final Set<String> NO =
            words("false f no n off 0 ✗ ✘ falsch nein faux non falso não onwaar nee いいえ لا");

    private BooleanCells() {}

    private static Set<String> words(String words) {
        return List.of(words.split(" ", -1)).stream().map(SearchText::fold).collect(Collectors.toUnmodifiableSet());
    }

    static @Nullable Boolean read(String text) {
        String word = SearchText.fold(CsvValues.text(text));
        return YES.contains(word) ? Boolean.TRUE : NO.contains(word) ? Boolean.FALSE : null;
    }

    static CellType.Reading read(Collection<String> texts) {
        Map<String, Object> values = new HashMap<>();
        Map<String, String> faults = new LinkedHashMap<>();
        for (String text : texts) {
            Boolean value = read(text);
            if (value == null) {
                faults.put(text, "is neither true nor false");
            } else {
                values.put(text, value);
            }
        }
        return new CellType.Reading(values, faults);
    }
}
