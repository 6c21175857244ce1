package dev.isoform.internal.state;

import dev.isoform.internal.plan.Choice;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Unticks for a person what cannot go together with the option that they have just ticked. */
public final class ExclusiveOptions {
    private ExclusiveOptions() {}

    /** Returns what the field's controls are to hold, now that the person has made them hold {@code ticked}. */
    public static @Nullable Object apply(FieldState field, @Nullable Object ticked) {
        List<Object> before = Values.items(field.entered());
        List<Object> kept = new ArrayList<>(Values.items(ticked));
        for (Choice option : field.field.options) {
            int place = option.exclusive && kept.size() > 1 ? Values.indexOf(kept, option.value) : -1;
            if (place >= 0) {
                Object exclusive = kept.remove(place);
                if (Values.indexOf(before, exclusive) < 0) {
                    return exclusive;
                }
            }
        }
        return kept;
    }
}
