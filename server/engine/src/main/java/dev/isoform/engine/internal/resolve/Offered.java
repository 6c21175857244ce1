package dev.isoform.engine.internal.resolve;

import dev.isoform.model.Option;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One fixed option of a field. */
final class Offered {
    final ResolvedField slot;
    final Option option;
    final @Nullable Option group;
    final Switch display;
    final Switch enabled;

    Offered(ResolvedField slot, Option option, @Nullable Option group) {
        this.slot = slot;
        this.option = option;
        this.group = group;
        display = new Switch(slot.shape, true);
        enabled = new Switch(slot.shape, option.enabled() && (group == null || group.enabled()));
    }

    List<Switch> switches() {
        return List.of(display, enabled);
    }

    /** It and its option group, since an action on the group is one on each of its options. */
    Stream<Option> lineage() {
        return Stream.concat(Stream.of(option), Stream.ofNullable(group));
    }
}
