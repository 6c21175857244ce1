package dev.isoform.spring;

import dev.isoform.annotation.Beta;
import dev.isoform.engine.Isoform;

/** A bean that adds rules, checks and lists of options to the engine. It runs after the properties, and again on each reload. */
@Beta
@FunctionalInterface
public interface IsoformCustomizer {
    /** Changes the builder, which already has the definitions. */
    void customize(Isoform.Builder builder);
}
