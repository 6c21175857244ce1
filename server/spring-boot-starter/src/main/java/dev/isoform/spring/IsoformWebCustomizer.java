package dev.isoform.spring;

import dev.isoform.annotation.Beta;
import dev.isoform.web.WebOptions;

/** A bean that changes the options of the routes and pages. It runs after the properties. */
@Beta
@FunctionalInterface
public interface IsoformWebCustomizer {
    /** Changes the options, which already have the store and the handlers. */
    void customize(WebOptions options);
}
