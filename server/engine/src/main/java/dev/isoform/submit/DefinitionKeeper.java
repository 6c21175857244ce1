package dev.isoform.submit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.DefinitionStore;

/** Sees to it that the store has each version of a form before a record is written under it. */
final class DefinitionKeeper {
    /** The application's store, or memory if that keeps no definitions. */
    final DefinitionStore store;

    /** For each set of forms that has been served, whether the store has its versions. */
    private final Cache<Isoform, Boolean> served =
            Caffeine.newBuilder().weakKeys().build();

    DefinitionKeeper(SubmissionStore submissions) {
        store = submissions instanceof DefinitionStore own ? own : new MemoryDefinitions();
    }

    /** Tries once. A form can be drawn while the store is down, so a failure waits for {@link #require}. */
    void offer(Isoform forms) {
        served.asMap().computeIfAbsent(forms, this::tryToKeep);
    }

    private boolean tryToKeep(Isoform forms) {
        try {
            forms.keepDefinitions(store);
            return true;
        } catch (StoreUnavailableException down) {
            return false;
        }
    }

    /** Returns once the store has these versions, or throws {@link StoreUnavailableException}. */
    void require(Isoform forms) {
        if (!Boolean.TRUE.equals(served.getIfPresent(forms))) {
            forms.keepDefinitions(store);
            served.put(forms, true);
        }
    }
}
