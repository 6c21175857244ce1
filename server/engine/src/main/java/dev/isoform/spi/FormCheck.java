package dev.isoform.spi;

import dev.isoform.hydrate.Problem;
import java.util.List;
import java.util.Map;

/** A check of a whole form on the server. It runs once every field is valid, so it can rely on their rules. */
@FunctionalInterface
public interface FormCheck {
    /**
     * Checks one submission.
     *
     * @param data the results of all fields, concealed ones too; keep those out of the messages
     * @return what is wrong, each at the path of the field that is to show it
     */
    List<Problem> check(Map<String, Object> data, Caller caller);
}
