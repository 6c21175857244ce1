package dev.isoform.bind;

import dev.isoform.bind.FormPlace.FieldPlace;
import dev.isoform.engine.PlanField;
import dev.isoform.engine.internal.bound.BoundClass;
import dev.isoform.hydrate.Hydrator;
import dev.isoform.hydrate.Problem;
import dev.isoform.hydrate.internal.binding.FormProperty;
import dev.isoform.hydrate.internal.data.LongForm;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The messages that a class gives the rules of its fields, in the language of each page. Thread-safe. */
final class ClassMessages {
    private record Key(String path, String rule) {}

    private final Class<?> type;
    private final Hydrators hydrators;
    private final Layout.Choices choices;
    private final Map<Key, String> own;
    private final Map<Locale, Map<Key, String>> translated = new ConcurrentHashMap<>();

    ClassMessages(Class<?> type, Hydrators hydrators, Layouts layouts) {
        this.type = type;
        this.hydrators = hydrators;
        this.choices = layouts.choices;
        this.own = of(layouts.own.root);
    }

    /** As {@link BoundClass#message}. */
    @Nullable
    String translate(String path, String rule, String message, Locale locale) {
        Key key = new Key(path, rule);
        return message.equals(own.get(key))
                ? translated.computeIfAbsent(locale, this::in).getOrDefault(key, message)
                : null;
    }

    /** Returns a problem of the form whose message can be understood away from its field. */
    static Problem withLabel(Problem problem, List<PlanField> fields) {
        return label(problem.path(), fields)
                .map(label -> BoundClass.withLabel(problem.message(), label))
                .map(message -> new Problem(problem.path(), problem.rule(), message))
                .orElse(problem);
    }

    /** The label of the field at a path that has the rows' numbers. */
    static Optional<String> label(String path, List<PlanField> fields) {
        String pattern = BoundClass.pattern(path);
        return fields.stream()
                .filter(field -> field.path().equals(pattern))
                .map(PlanField::label)
                .findFirst();
    }

    private Map<Key, String> in(Locale locale) {
        Hydrator describing = hydrators.in(locale).withContext(LongForm.WANTED);
        return of(Layout.of(FormProperty.of(describing.describe(type)), choices));
    }

    private static Map<Key, String> of(FormPlace root) {
        Map<Key, String> messages = new HashMap<>();
        root.forEach("", (path, place) -> {
            if (place instanceof FieldPlace field) {
                DerivedControls.messages(field)
                        .forEach((rule, text) -> messages.putIfAbsent(new Key(path, rule), text));
            }
        });
        return messages;
    }
}
