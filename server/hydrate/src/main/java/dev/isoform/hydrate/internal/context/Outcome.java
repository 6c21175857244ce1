package dev.isoform.hydrate.internal.context;

import dev.isoform.hydrate.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of some data.
 *
 * @param value null if there are problems
 * @param ignored the paths of the keys that were passed over
 */
public record Outcome(@Nullable Object value, List<Problem> problems, List<String> ignored) {}
