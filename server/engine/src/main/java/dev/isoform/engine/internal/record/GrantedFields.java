package dev.isoform.engine.internal.record;

import dev.isoform.engine.internal.resolve.RecordField;
import dev.isoform.engine.internal.resolve.RecordLayout;
import dev.isoform.model.Access;
import java.util.List;
import java.util.Map;

/**
 * The fields of one version of a form, and one caller's access to each.
 *
 * @param access in the order of {@link RecordLayout#all()}
 * @param optionFiles a digest of each option file, by its query
 */
public record GrantedFields(RecordLayout layout, List<Access> access, Map<String, Object> optionFiles) {
    Access to(RecordField field) {
        return access.get(field.index);
    }

    /** Whether the caller may see a value that is stored for the field. A masked repeat still shows its rows. */
    boolean reveals(RecordField field) {
        return to(field).revealsValue() && !field.isPassword();
    }

    /** Whether the caller's page has a place for the field. */
    boolean shows(RecordField field) {
        return to(field).compareTo(Access.MASK) >= 0 && !field.type.equals("hidden");
    }

    boolean isEditable(RecordField field) {
        return to(field) == Access.WRITE && !field.computed;
    }
}
