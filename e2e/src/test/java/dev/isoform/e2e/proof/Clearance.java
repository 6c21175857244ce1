package dev.isoform.e2e.proof;

import dev.isoform.e2e.proof.Sample.Field;
import dev.isoform.e2e.proof.Sample.Sort;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What one role may not learn or change in a generated form, worked out from the definition and not by the engine. */
final class Clearance {
    /** The values of concealed fields, and the names of those with the access none. Each label holds its name. */
    final Set<String> secrets = new TreeSet<>();

    /** The values of the fields with roles that the role may see. */
    final Set<String> permitted = new TreeSet<>();

    private final Set<String> locked = new HashSet<>();
    private final String role;

    Clearance(Sample sample, String role) {
        this.role = role;
        add(sample.fields(), Set.of());
    }

    private void add(List<Field> fields, Set<String> outer) {
        for (Field field : fields) {
            Set<String> levels = new HashSet<>(outer);
            levels.add(field.access(role));
            if (levels.contains("none")) {
                secrets.add(field.path().substring(field.path().lastIndexOf('.') + 1));
            }
            if (field.guarded()) {
                Set<String> side = levels.contains("none") || levels.contains("mask") ? secrets : permitted;
                field.good().forEach(value -> side.add(Values.text(value)));
            }
            if (!levels.equals(Set.of("write"))) {
                locked.add(field.path());
            }
            add(field.row(), levels);
        }
    }

    /**
     * The stored values that the role may not write, by paths that name a row by its id. A locked repeat's value is its
     * rows' ids. An empty field has the value null.
     */
    Map<String, Object> lockedValues(List<Field> fields, Map<String, Object> record) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : fields) {
            Object value = field.valueIn(record);
            if (field.sort() == Sort.REPEAT) {
                List<Object> ids = new ArrayList<>();
                for (Object row : Values.list(value)) {
                    Object id = Values.map(row).get("_id");
                    ids.add(id);
                    lockedValues(field.row(), Values.map(row))
                            .forEach((path, inner) -> values.put(field.path() + "." + id + "." + path, inner));
                }
                value = ids.isEmpty() ? null : ids;
            }
            if (locked.contains(field.path())) {
                values.put(field.path(), value);
            }
        }
        return values;
    }
}
