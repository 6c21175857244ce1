package dev.isoform.internal.state;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is wrong with one field. It is apart from the field's result, since two fields may check each other. */
final class Checks extends Memo {
    private static final List<Violation> NONE = new ArrayList<>();

    private final FieldState owner;
    boolean required;
    List<Violation> violations = NONE;

    @Nullable
    Violation mismatch;

    Checks(FieldState owner) {
        super(owner.state);
        this.owner = owner;
    }

    @Override
    void compute() {
        Field field = owner.field;
        owner.need();
        Object value = owner.result;
        required = field.required().holds(owner.scope);
        violations = NONE;
        mismatch = null;
        Converted checked = owner.checked;
        if (checked == null) {
            return;
        }
        Violation refusal = owner.rows != null
                ? owner.rows.refusal()
                : owner.offer != null && owner.offer.refused ? field.rules.violation("options", field.label) : null;
        // A stored ranking stays valid when the form gets another option.
        if (refusal == null
                && field.is(Field.RANKED)
                && owner.written
                && owner.offer != null
                && owner.offer.isNoRanking(
                        field.compute == null && !owner.entry.followsInitial()
                                ? owner.entry.convert().value()
                                : value)) {
            refusal = field.rules.violation("ranking", field.label);
        }
        if (refusal != null) {
            violations = new ArrayList<>();
            violations.add(refusal);
            return;
        }
        violations = field.rules.check(checked, owner.scope, required, field.label);
        if (field.is(Field.CONFIRMED) && field.compute == null && !Values.isEmpty(value) && owner.written) {
            Object repeated =
                    field.rules.convert(owner.confirmation(), state.spelling).value();
            if (!Values.same(value, repeated)) {
                mismatch = field.rules.violation("confirmed", field.label);
            }
        }
    }

    @Override
    void touch() {
        owner.touch();
    }
}
