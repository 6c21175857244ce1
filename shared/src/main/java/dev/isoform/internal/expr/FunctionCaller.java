package dev.isoform.internal.expr;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls an application's own functions: their methods on the server, and their module in the browser. */
public interface FunctionCaller {
    @Nullable
    Object call(String name, List<@Nullable Object> arguments);
}
