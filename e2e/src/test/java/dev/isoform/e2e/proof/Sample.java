package dev.isoform.e2e.proof;

import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;

/** A generated form: its definition, and enough about its fields to fill it in. */
record Sample(String name, Map<String, Object> definition, List<Sample.Field> fields) {
    /** What an expression or a rule can do with a field. */
    enum Sort {
        TEXT,
        NUMBER,
        DATE,
        FLAG,
        CHOICE,
        CHOICES,
        REPEAT,
        PASSWORD,
        FILE,
        OTHER;

        /** Whether a definition can name its values: as a default, or in a trigger. */
        boolean isPlain() {
            return compareTo(REPEAT) < 0;
        }
    }

    /**
     * @param path from the form or row that it stands in
     * @param good values that its own rules accept or only just refuse; for a field with roles, values that appear nowhere else
     * @param roles access by role, or empty if everybody may write it
     * @param row a repeat's fields
     */
    record Field(
            String path, Sort sort, List<Object> good, boolean confirmed, Map<String, Object> roles, List<Field> row) {
        /** What its own roles give, whatever repeat it stands in. */
        String access(String role) {
            return (String) roles.getOrDefault(role, roles.getOrDefault("*", "write"));
        }

        boolean guarded() {
            return !roles.isEmpty();
        }

        /** Its value in the data of its form or row. */
        Object valueIn(Map<String, Object> data) {
            Object value = data;
            for (String key : path.split("\\.", -1)) {
                value = Values.map(value).get(key);
            }
            return value;
        }

        Field at(String other) {
            return new Field(other, sort, good, confirmed, roles, row);
        }
    }

    String json() {
        return InputGenerator.json(definition);
    }
}
