package dev.isoform.model;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A form's {@code access}: the roles that may do each thing to its records. {@code *} is anyone. */
public final class Permissions extends Part<Permissions> {
    /** What can be done to a record. */
    public enum Operation {
        CREATE,
        READ,
        UPDATE,
        DELETE
    }

    private Permissions(Map<String, Object> properties) {
        super(properties);
    }

    /** Anyone may create, and only {@code admin} may do the rest. */
    public static Permissions defaults() {
        return new Permissions(Map.of());
    }

    @Override
    Permissions copy(Map<String, Object> changed) {
        return new Permissions(changed);
    }

    public List<String> roles(Operation operation) {
        return get(Words.word(operation), byDefault(operation));
    }

    /** Gives an operation to just these roles; with none, nobody may do it. */
    public Permissions with(Operation operation, List<String> roles) {
        roles.forEach(role -> Words.without("|", "a role's name", role));
        return set(Words.word(operation), List.copyOf(roles), byDefault(operation));
    }

    public boolean allows(Operation operation, Collection<String> callerRoles) {
        return roles(operation).contains("*") || !Collections.disjoint(roles(operation), callerRoles);
    }

    private static List<String> byDefault(Operation operation) {
        return List.of(operation == Operation.CREATE ? "*" : "admin");
    }
}
