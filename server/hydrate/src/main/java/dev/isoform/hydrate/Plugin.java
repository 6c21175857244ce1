package dev.isoform.hydrate;

/** Registers strategies, checks and mappings. List it in {@code META-INF/services} for {@link Hydrator.Builder#loadPlugins()}. */
@FunctionalInterface
public interface Plugin {
    void configure(Hydrator.Builder builder);
}
