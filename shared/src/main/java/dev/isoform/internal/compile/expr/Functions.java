package dev.isoform.internal.compile.expr;

import dev.isoform.internal.compile.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The functions that expressions can call, by name. It is immutable. */
public final class Functions {
    public static final Functions BUILT_IN = new Functions(Map.of()).with(BuiltInFunctions.ALL);

    private final Map<String, FunctionDefinition> byName;

    private Functions(Map<String, FunctionDefinition> byName) {
        this.byName = byName;
    }

    /** Returns these functions and some more, each of which replaces one of its name. */
    public Functions with(Collection<FunctionDefinition> more) {
        Map<String, FunctionDefinition> all = new LinkedHashMap<>(byName);
        more.forEach(function -> all.put(function.name(), function));
        return new Functions(all);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** Whether a call of this name is a macro, which it is unless a function has taken the name. */
    boolean isMacro(Token name) {
        return Macros.NAMES.contains(name.text()) && !byName.containsKey(name.text());
    }

    FunctionDefinition find(Token name) {
        FunctionDefinition function = byName.get(name.text());
        if (function == null) {
            List<String> known = new ArrayList<>(names());
            known.addAll(Macros.NAMES);
            String hint = Suggestions.hint(name.text(), known);
            throw name.error("unknown function \"" + name.text() + "\""
                    + (hint.isEmpty() ? "; the functions are " + String.join(", ", known) : hint));
        }
        return function;
    }
}
