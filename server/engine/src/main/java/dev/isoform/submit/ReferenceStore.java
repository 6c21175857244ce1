package dev.isoform.submit;

import dev.isoform.annotation.Beta;
import java.util.Collection;
import java.util.Map;

/** The ability of a {@link SubmissionStore} to give each record a reference. A form with {@code reference} needs it. */
@Beta
public interface ReferenceStore {
    /**
     * Does what {@link SubmissionStore#create} does, and in the same transaction gives the record a reference that no
     * record of its form has ever had. If a candidate is taken, the store tries the next. A create that stores nothing
     * uses up no number.
     *
     * @param submission what to store
     * @param format spells the candidates
     * @return how the create ended
     */
    Creation create(NewSubmission submission, ReferenceFormat format);

    /**
     * Returns the references of some records of a form, also of those that have been deleted.
     *
     * @param form the form's name
     * @param ids the ids of at most 1,000 records
     * @return each reference by its record's id; a record that has none is left out
     */
    Map<String, String> references(String form, Collection<String> ids);
}
