package dev.isoform.submit;

import dev.isoform.spi.DefinitionStore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps the latest versions of each form for as long as the application runs. */
final class MemoryDefinitions implements DefinitionStore {
    private static final int MAX_VERSIONS = 50;

    /** Each form's texts by their version, oldest first. */
    private final Map<String, Map<String, String>> forms = new HashMap<>();

    @Override
    public synchronized void keepDefinition(String form, String version, String definition) {
        Map<String, String> versions = forms.computeIfAbsent(form, name -> new LinkedHashMap<>());
        String kept = versions.remove(version);
        versions.put(version, kept == null ? definition : kept);
        if (versions.size() > MAX_VERSIONS) {
            versions.remove(versions.keySet().iterator().next());
        }
    }

    @Override
    public synchronized List<String> definitionVersions(String form) {
        List<String> versions =
                new ArrayList<>(forms.getOrDefault(form, Map.of()).keySet());
        Collections.reverse(versions);
        return versions;
    }

    @Override
    public synchronized Optional<String> definition(String form, String version) {
        return Optional.ofNullable(forms.getOrDefault(form, Map.of()).get(version));
    }
}
