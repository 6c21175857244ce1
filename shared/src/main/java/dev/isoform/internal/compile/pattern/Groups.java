package dev.isoform.internal.compile.pattern;

import dev.isoform.internal.compile.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A pattern's capturing groups, and the references to them. A reference may stand before its group, so a pattern is
 * parsed twice: the first pass only finds the groups.
 */
final class Groups {
    private final PatternText source;
    private final @Nullable Groups found;
    private final Map<String, List<Integer>> named = new LinkedHashMap<>();
    private final Set<Integer> unclosed = new HashSet<>();
    private int count;

    /** The names that may already have matched here. Only another alternative may use one again. */
    Set<String> taken = new HashSet<>();

    Groups(PatternText source, @Nullable Groups found) {
        this.source = source;
        this.found = found;
    }

    int open(@Nullable String name, int start) {
        unclosed.add(++count);
        if (name != null) {
            if (!taken.add(name) && !source.has('J')) {
                throw source.error("two groups are named \"" + name + "\"; rename one", start);
            }
            named.computeIfAbsent(name, key -> new ArrayList<>()).add(count);
        }
        return count;
    }

    void close(int number) {
        unclosed.remove(number);
    }

    int opened() {
        return count;
    }

    boolean exists(int number) {
        return number > 0 && (found == null || number <= found.count);
    }

    boolean anyNamed() {
        return found != null && !found.named.isEmpty();
    }

    PatternNode reference(int number, int start) {
        if (!exists(number)) {
            throw source.error("\"" + source.since(start) + "\" refers to a group that does not exist", start);
        }
        if (source.php() && found != null && unclosed.contains(number)) {
            throw source.unsupported("inside its own group, the reference", start);
        }
        return new PatternNode.Backreference(number, source.folding(), source.php());
    }

    PatternNode reference(String name, int start) {
        if (found == null) {
            return PatternNode.sequence();
        }
        List<Integer> numbers = found.named.get(name);
        if (numbers == null) {
            throw source.error(
                    "no group is named \"" + name + "\"" + Suggestions.hint(name, found.named.keySet()), start);
        }
        // At most one group of a name is set. The others fail in PHP, and match nothing in JavaScript.
        List<PatternNode> each = numbers.stream().map(n -> reference(n, start)).toList();
        return source.php() ? new PatternNode.Choice(each) : new PatternNode.Sequence(each);
    }

    String name(String closer, int start) {
        String name = source.until(closer, start);
        if (!name.matches("[\\p{L}\\p{Nl}$_][\\p{L}\\p{Nl}\\p{Mn}\\p{Mc}\\p{Nd}\\p{Pc}$]*")) {
            throw source.error("\"" + name + "\" is no group name; use letters, then also digits", start);
        }
        return name;
    }
}
