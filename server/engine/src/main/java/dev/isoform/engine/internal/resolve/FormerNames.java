package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks {@code formerly}: a stored name or value must lead to one field or option. */
final class FormerNames {
    private FormerNames() {}

    static void check(Outline outline, Findings findings) {
        for (ResolvedScope shape : outline.shapes) {
            Map<String, ResolvedField> claimed = new HashMap<>(shape.slots);
            for (ResolvedField slot : shape.slots.values()) {
                checkNames(slot, claimed, findings);
                checkOptions(slot, findings);
            }
        }
    }

    private static void checkNames(ResolvedField slot, Map<String, ResolvedField> claimed, Findings findings) {
        List<String> paths = slot.paths();
        for (String name : paths.subList(1, paths.size())) {
            ResolvedField other = claimed.putIfAbsent(name, slot);
            if (other != null) {
                String clash = other.path().equals(name)
                        ? "still on the form"
                        : "also a former name of \"" + other.path() + "\"";
                findings.error(
                        slot.repeat == null ? slot.object : slot.repeat,
                        "formerly",
                        "\"" + name + "\" is " + clash + ", so a stored answer could belong to either; keep one");
            }
        }
    }

    private static void checkOptions(ResolvedField slot, Findings findings) {
        if (slot.options.stream().allMatch(offered -> offered.option.formerly().isEmpty())) {
            return;
        }
        Map<String, Offered> claimed = new HashMap<>();
        slot.options.forEach(offered -> claimed.put(text(offered.option.value()), offered));
        for (Offered offered : slot.options) {
            for (Object former : offered.option.formerly()) {
                Offered other = claimed.putIfAbsent(text(former), offered);
                if (other != null) {
                    findings.error(
                            offered.option,
                            "formerly",
                            "\"" + text(former) + "\" already stands for the option \"" + other.option.label()
                                    + "\", so a stored answer could mean either; keep one");
                }
            }
        }
    }

    private static String text(Object value) {
        return Values.text(JavaValues.in(value));
    }
}
