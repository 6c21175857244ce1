package dev.isoform.engine.internal.resolve;

import dev.isoform.model.Roles;
import java.util.List;

/** A field or repeat, by its path with {@code *} for any row, and the roles that its definition gives. */
public record Guarded(String path, List<Roles> roles) {}
