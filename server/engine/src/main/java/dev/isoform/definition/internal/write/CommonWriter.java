package dev.isoform.definition.internal.write;

import dev.isoform.model.Check;
import dev.isoform.model.Labels;
import dev.isoform.model.Roles;
import dev.isoform.model.Show;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the parts that schemas and forms both have. A part that is empty gives null. */
final class CommonWriter {
    private CommonWriter() {}

    static @Nullable Object labels(Labels labels) {
        if (labels.isEmpty()) {
            return null;
        }
        Keys keys = new Keys();
        for (Labels.Kind kind : Labels.Kind.values()) {
            if (labels.sets(kind)) {
                keys.always(kind.key(), labels.text(kind));
            }
            keys.put(kind.key() + ".html", labels.isHtml(kind), false)
                    .put(kind.key() + ".translate", labels.translate(kind));
        }
        return keys.put("translate", labels.translate())
                .put("confirm", labels(labels.confirm()))
                .orOnly("heading");
    }

    static @Nullable String roles(Roles roles) {
        return roles.isEmpty()
                ? null
                : roles.levels().entrySet().stream()
                        .map(role -> role.getKey() + ":" + word(role.getValue()))
                        .collect(Collectors.joining("|"));
    }

    static @Nullable String show(Show show) {
        return show.isEmpty() ? null : show.toString();
    }

    static Object check(Check check) {
        return new Keys()
                .put("test", check.test())
                .put("message", check.message())
                .put("at", check.at())
                .map();
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
