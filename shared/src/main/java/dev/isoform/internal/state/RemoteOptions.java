package dev.isoform.internal.state;

import dev.isoform.internal.plan.Choice;
import dev.isoform.internal.plan.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The server's side of a remote list. */
public interface RemoteOptions {
    /** Those of the chosen values that are on offer, given the values that the list depends on. */
    List<Choice> among(Field field, List<@Nullable Object> parameters, List<Object> chosen);
}
