package dev.isoform.e2e.proof;

import dev.isoform.e2e.proof.Sample.Field;
import dev.isoform.e2e.proof.Sample.Sort;
import dev.isoform.engine.internal.record.Holders;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Records of a generated form as an earlier definition might have left them. */
final class OldRecords {
    private static final List<Object> PLAIN = Values.list(Json.parse("""
            ["next spring", "two\\nlines", " padded ", "7", "2024-02-29", "a", 7, 0.125, true, false, ["a"], ["a", "z"]]"""));

    private static final List<Object> WITH_PARTS = Values.list(Json.parse("""
            [[{"_id": "r1", "size": "M"}], {"city": "Bonn"},
             {"id": "d34e8e0b-0394-47b9-b758-070122a3fe17", "name": "a.png", "size": 1, "type": "image/png"}]"""));

    private final Dice dice;

    private final List<Object> otherTypes;

    private OldRecords(Dice dice, List<Object> otherTypes) {
        this.dice = dice;
        this.otherTypes = otherTypes;
    }

    /** With only the answers that a server shows without knowing the definition that they were given under. */
    static OldRecords plain(Dice dice) {
        return new OldRecords(dice, PLAIN);
    }

    /** Also with rows, objects and files in fields that are none of these today. */
    static OldRecords any(Dice dice) {
        return new OldRecords(
                dice, Stream.concat(PLAIN.stream(), WITH_PARTS.stream()).toList());
    }

    /**
     * A copy of a record that lacks some answers, has others for fields that are hidden, computed or gone, and has some
     * of another type.
     */
    Map<String, Object> of(Sample sample, Map<String, Object> record) {
        return of(sample.fields(), record);
    }

    private Map<String, Object> of(List<Field> fields, Map<String, Object> record) {
        Map<String, Object> old = new LinkedHashMap<>(record);
        for (Field field : fields) {
            Holders.put(old, field.path(), answer(field, field.valueIn(record)));
        }
        if (dice.chance(20)) {
            Holders.put(old, dice.word("gone part.gone"), dice.pick(otherTypes));
        }
        return old;
    }

    private Object answer(Field field, Object stored) {
        int kind = dice.below(100);
        if (kind < 10) {
            return null;
        }
        if (kind < 25 && field.sort() != Sort.PASSWORD) {
            return dice.pick(otherTypes);
        }
        if (field.sort() == Sort.REPEAT) {
            return Values.each(stored, row -> of(field.row(), Values.map(row)));
        }
        return field.sort().isPlain() && (stored == null || kind < 45)
                ? InputGenerator.parsed(dice.pick(field.good()))
                : stored;
    }
}
