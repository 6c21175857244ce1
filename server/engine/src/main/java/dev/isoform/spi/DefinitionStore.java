package dev.isoform.spi;

import dev.isoform.annotation.Beta;
import java.util.List;
import java.util.Optional;

/**
 * The ability of a {@code SubmissionStore} to keep each version of a form's definition. Isoform uses the versions to
 * tell who may see the answers to a field that is gone, and what has changed since a page was opened.
 *
 * <p>The store treats a definition as opaque text of any length. It is called from many threads and servers, and every
 * method throws {@code StoreUnavailableException} when the storage cannot be reached.
 */
@Beta
public interface DefinitionStore {
    /**
     * Keeps a version and makes it the form's newest. If the version is already kept, its text stays as it is and it
     * becomes the newest again.
     *
     * @param form the form's name
     * @param version identifies the text among the form's versions, in at most 64 characters
     * @param definition the text
     */
    void keepDefinition(String form, String version, String definition);

    /**
     * Returns the versions that are kept of a form, newest first.
     *
     * @param form the form's name
     */
    List<String> definitionVersions(String form);

    /**
     * Returns the text of one version, or empty if it is not kept.
     *
     * @param form the form's name
     * @param version any text, since it may come from a caller
     */
    Optional<String> definition(String form, String version);
}
