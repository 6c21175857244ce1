package dev.isoform.definition.internal.read;

import dev.isoform.hydrate.internal.syntax.Place;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Reports a name that is given twice where it must be unique. */
final class UniqueNames {
    private final String what;
    private final Map<String, Place> taken = new HashMap<>();

    UniqueNames(String what) {
        this.what = what;
    }

    /** Whether the name was still free. The key is the one under which the owner has it. */
    boolean claim(String name, Value owner, String key) {
        Value given = owner.isScalar() ? owner : Objects.requireNonNullElse(owner.get(key), owner);
        Place first = taken.putIfAbsent(name, given.node().place());
        if (first != null) {
            given.error("duplicate " + what + " \"" + name + "\"; it is already on line " + first.line());
        }
        return first == null;
    }
}
