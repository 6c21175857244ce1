package dev.isoform.model;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The access that each role has to a field. The role {@code *} stands for all that are not named. */
public final class Roles extends Part<Roles> {
    private Roles(Map<String, Object> properties) {
        super(properties);
    }

    /** No roles at all, so everyone may write. */
    public static Roles empty() {
        return new Roles(Map.of());
    }

    /** Reads a compact string such as {@code *:mask|guest:hide|admin:write}. */
    public static Roles parse(String compact) {
        Roles roles = empty();
        for (String part : Words.split(compact, "\\|")) {
            int colon = part.lastIndexOf(':');
            if (colon < 0) {
                throw new IllegalArgumentException(
                        "the role \"" + part + "\" needs an access level, as in \"" + part + ":write\"");
            }
            String role = part.substring(0, colon).strip();
            if (roles.held().containsKey(role)) {
                throw new IllegalArgumentException("the role \"" + role + "\" is given twice");
            }
            roles = roles.with(role, Access.parse(part.substring(colon + 1).strip()));
        }
        return roles;
    }

    @Override
    Roles copy(Map<String, Object> changed) {
        return new Roles(changed);
    }

    public Roles with(String role, Access access) {
        return set(Words.without("|", "a role's name", role), access);
    }

    public boolean isEmpty() {
        return held().isEmpty();
    }

    /** The roles as they were given, in order. */
    public Map<String, Access> levels() {
        Map<String, Access> levels = new LinkedHashMap<>();
        held().forEach((role, access) -> levels.put(role, (Access) access));
        return Collections.unmodifiableMap(levels);
    }

    /**
     * The greatest access that any of a caller's roles has. Roles with no {@code *} mean {@code *:none}. Whoever creates
     * a record is its {@code owner}, so that role counts only where it is named: else it would lift every role to
     * {@code *}.
     */
    public Access accessFor(Collection<String> roles) {
        Access others = get("*", isEmpty() ? Access.WRITE : Access.NONE);
        return roles.stream()
                .filter(role -> !role.equals("owner") || held().containsKey(role))
                .map(role -> get(role, others))
                .max(Comparator.naturalOrder())
                .orElse(others);
    }
}
