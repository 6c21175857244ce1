package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.question.QuestionTypes;
import dev.isoform.model.DataObject;
import dev.isoform.model.Option;
import dev.isoform.model.Roles;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A field or repeat as the records of a form have it. It is the same for every caller. */
public final class RecordField {
    /** Its place among {@link RecordLayout#all()}. */
    public final int index;

    /** Its path from its form or row. */
    public final String path;

    /** That path, and then those that it had before. */
    public final List<String> paths;

    /** Its path from the form, with {@code *} for any row. */
    public final String pattern;

    /** Its presentation, or "repeat". */
    public final String type;

    public final DataObject object;
    public final List<Roles> roles;
    public final boolean computed;

    /** The fields of a repeat's rows. */
    public final List<RecordField> row;

    /** Is equal in two definitions if the field asks the same in both, whatever it is called in the data. */
    public final Object meaning;

    private final ResolvedField slot;
    private final Function<Texts, Wording> wording;

    RecordField(
            int index,
            ResolvedField slot,
            List<String> paths,
            List<RecordField> row,
            Object meaning,
            Function<Texts, Wording> wording) {
        this.index = index;
        this.row = row;
        this.meaning = meaning;
        this.slot = slot;
        this.wording = wording;
        path = slot.path();
        this.paths = paths;
        pattern = slot.pattern();
        type = slot.type();
        object = slot.object;
        roles = slot.allRoles();
        computed = slot.isComputed();
    }

    /** The field that has the first of these paths that any of the fields has. */
    public static @Nullable RecordField at(List<String> paths, List<RecordField> fields) {
        return paths.stream()
                .flatMap(path -> fields.stream().filter(field -> field.path.equals(path)))
                .findFirst()
                .orElse(null);
    }

    public boolean isRepeat() {
        return type.equals("repeat");
    }

    public boolean isFile() {
        return QuestionTypes.names().contains(type) && QuestionTypes.get(type).isOfKind("file");
    }

    public boolean isPassword() {
        return type.equals("password");
    }

    /** What messages call it. */
    public String label(Texts texts) {
        return wording.apply(texts).label(slot);
    }

    /** What messages call one of its options. */
    public String label(Option option, Texts texts) {
        return wording.apply(texts).option(slot, option);
    }
}
