package dev.isoform.engine.internal.resolve;

/** Something that a state works out once and others may read. No vertex may depend on itself. */
sealed interface Vertex permits ResolvedField, ResolvedField.Validity, ResolvedElement, Derived {}
