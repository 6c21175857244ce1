package dev.isoform.spi;

import dev.isoform.model.Option;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers the query of a remote population. The simplest source returns every option that the caller may have for the
 * parameters, and leaves searching and cutting to the engine.
 */
@FunctionalInterface
public interface OptionSource {
    List<Option> options(Query query);

    /** What is asked. The engine implements this. */
    interface Query {
        /** The values of the fields that the list depends on, by the names that the definition gives; null if empty. */
        Map<String, @Nullable Object> parameters();

        /** What someone typed to search the list, or empty. A source may use it to return only labels that hold it. */
        String search();

        /** When a choice is being checked, the chosen values; else empty. A source may return only these. */
        List<Object> values();

        /** How many options are of use. A source that has applied the search and the values may stop there. */
        int limit();

        Locale locale();

        Caller caller();
    }
}
