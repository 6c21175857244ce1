package dev.isoform.bind;

import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the items of a list again in the lines of its textarea. The form trims each line and drops the blank ones, and an
 * item with a line break comes back as several.
 */
final class ListLines {
    private final List<Object> items;

    /** What the form makes of each item; no line for a blank one. */
    private final List<List<String>> shown;

    /** The items that have not been found yet, by their first line. */
    private final Map<String, NavigableSet<Integer>> unused = new HashMap<>();

    private final NavigableSet<Integer> blanks = new TreeSet<>();

    /** @param keepsBlanks false where a blank item is invalid, since nobody could remove it */
    ListLines(List<Object> items, boolean keepsBlanks) {
        this.items = items;
        this.shown = items.stream().map(ListLines::linesOf).toList();
        for (int i = 0; i < items.size(); i++) {
            if (!shown.get(i).isEmpty()) {
                unused.computeIfAbsent(shown.get(i).get(0), line -> new TreeSet<>())
                        .add(i);
            } else if (keepsBlanks) {
                blanks.add(i);
            }
        }
    }

    /** Returns the posted lines, with each item whose lines are still there as it was. Call it once. */
    List<@Nullable Object> restore(List<Object> posted) {
        List<String> lines = posted.stream().map(ListLines::text).toList();
        List<@Nullable Object> restored = new ArrayList<>();
        int next = 0;
        int line = 0;
        while (line < lines.size()) {
            int found = find(lines.subList(line, lines.size()), next);
            if (found < 0) {
                restored.add(posted.get(line++));
                continue;
            }
            while (!blanks.isEmpty() && blanks.first() < found) {
                restored.add(items.get(blanks.pollFirst()));
            }
            restored.add(items.get(found));
            line += shown.get(found).size();
            next = found + 1;
            while (blanks.remove(next)) {
                restored.add(items.get(next++));
            }
        }
        blanks.forEach(blank -> restored.add(items.get(blank)));
        return restored;
    }

    /** Takes an unused item with which the lines start, the nearest from {@code next} on if there is one; else -1. */
    private int find(List<String> lines, int next) {
        NavigableSet<Integer> candidates = unused.getOrDefault(lines.get(0), new TreeSet<>());
        for (NavigableSet<Integer> part : List.of(candidates.tailSet(next, true), candidates.headSet(next, false))) {
            for (Integer index : part) {
                List<String> own = shown.get(index);
                if (own.equals(lines.subList(0, Math.min(own.size(), lines.size())))) {
                    candidates.remove(index);
                    return index;
                }
            }
        }
        return -1;
    }

    private static List<String> linesOf(@Nullable Object item) {
        return text(item)
                .lines()
                .map(Characters::trim)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static String text(@Nullable Object item) {
        return Values.text(JavaValues.in(item));
    }
}
