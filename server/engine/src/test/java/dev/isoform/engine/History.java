package dev.isoform.engine;

import dev.isoform.spi.Caller;
import dev.isoform.spi.DefinitionStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Serves one version of a form after another, over a store that keeps them. */
final class History implements DefinitionStore {
    private final Map<String, String> texts = new HashMap<>();
    private final List<String> versions = new ArrayList<>();
    private Isoform forms;

    History serve(String yaml) {
        return serve(Fixtures.builder(yaml));
    }

    History serve(Isoform.Builder next) {
        forms = next.build();
        forms.keepDefinitions(this);
        return this;
    }

    Plan as(String... roles) {
        return forms.plan("form", Caller.of("someone", roles)).withHistory(this);
    }

    String version() {
        return versions.get(0);
    }

    @Override
    public void keepDefinition(String form, String version, String definition) {
        texts.putIfAbsent(version, definition);
        versions.remove(version);
        versions.add(0, version);
    }

    @Override
    public List<String> definitionVersions(String form) {
        return versions;
    }

    @Override
    public Optional<String> definition(String form, String version) {
        return Optional.ofNullable(texts.get(version));
    }
}
