package dev.isoform.engine.internal.bound;

import dev.isoform.engine.PlanField;
import java.util.List;
import java.util.Map;

/** A stored record that stands for a Java object. */
public interface StoredObject {
    /** Returns the object as the record of a form with these fields. */
    Map<String, Object> forFields(List<PlanField> fields);
}
