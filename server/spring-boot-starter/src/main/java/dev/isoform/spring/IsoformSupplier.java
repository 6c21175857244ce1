package dev.isoform.spring;

import dev.isoform.annotation.Beta;
import dev.isoform.engine.Isoform;
import java.util.function.Supplier;

/** The bean that gives the current forms. Unlike an injected {@link Isoform}, it follows reloads. */
@Beta
@FunctionalInterface
public interface IsoformSupplier extends Supplier<Isoform> {}
