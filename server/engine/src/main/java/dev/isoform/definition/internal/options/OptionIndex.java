package dev.isoform.definition.internal.options;

import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Option;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** All options of a list or a file, for checking a form against them. Thread-safe. */
public final class OptionIndex {
    /** In a shorter value one letter makes another code, as FR and FI are. */
    private static final int SHORTEST_WORD = 5;

    private static final Pattern SEPARATORS = Pattern.compile("[\\s._]|(?<!^)-");

    private final List<Option> options;
    private final IntFunction<Object> sources;
    private final Map<List<String>, SidecarColumn> sidecars = new ConcurrentHashMap<>();

    OptionIndex(List<Option> options, IntFunction<Object> sources) {
        this.options = options;
        this.sources = sources;
    }

    /** Indexes options that a definition lists. */
    public static OptionIndex of(List<Option> options) {
        return new OptionIndex(options, options::get);
    }

    public List<Option> options() {
        return options;
    }

    /** Returns what a problem with this option is reported at: the option, or its {@link RowLocation}. */
    public Object source(int index) {
        return sources.apply(index);
    }

    /** Whether an option has this value, as {@code ==} compares them. */
    public boolean offers(Object value) {
        return options.stream().anyMatch(option -> Values.same(JavaValues.in(option.value()), value));
    }

    /** Returns the value that a text most likely stands for: by another spelling, by its label, or with a slip. */
    public @Nullable String meantBy(String text) {
        String folded = loose(text);
        return options.stream()
                .filter(option -> loose(option.value().toString()).equals(folded)
                        || loose(option.label()).equals(folded))
                .map(option -> option.value().toString())
                .findFirst()
                .orElseGet(() -> nearest(text, values()));
    }

    /** Returns the candidate that a text most likely stands for, or null if none is close. */
    public static @Nullable String nearest(String text, Collection<String> candidates) {
        String folded = loose(text);
        return candidates.stream()
                .filter(candidate -> loose(candidate).equals(folded))
                .findFirst()
                .orElseGet(() -> text.length() < SHORTEST_WORD ? null : Suggestions.nearest(text, candidates));
    }

    private List<String> values() {
        return options.stream().map(option -> option.value().toString()).toList();
    }

    /** Returns the end of a message about a value that is no option, or nothing if none is near. */
    public String hint(String text) {
        String meant = meantBy(text);
        return meant != null ? "; did you mean \"" + meant + "\"?" : Suggestions.hint(text, values());
    }

    /** Returns what the sidecars have under these keys, each within the one before. */
    public SidecarColumn sidecar(List<String> keys) {
        return sidecars.computeIfAbsent(keys, path -> new SidecarColumn(options, path));
    }

    /** Returns a name without what people vary: case, accents, spaces, dots, hyphens and underscores. */
    static String loose(String name) {
        return SEPARATORS.matcher(SearchText.fold(name)).replaceAll("");
    }
}
