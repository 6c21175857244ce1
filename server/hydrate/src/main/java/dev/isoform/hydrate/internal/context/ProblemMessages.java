package dev.isoform.hydrate.internal.context;

import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.rule.Message;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The hydrator's own messages, in the words and languages of forms. */
public final class ProblemMessages {
    /** The codes whose key is not {@code rule.} and the code. */
    private static final Map<String, String> KEYS = Map.of(
            "object", "data.object",
            "unknown", "data.unknown",
            "missing", "data.unknown",
            "duplicate", "data.duplicate",
            "depth", "data.depth",
            "range", "data.range",
            "type", "data.type",
            "ambiguous", "data.ambiguous",
            "key", "data.key",
            "pair", "data.pair");

    public final Messages messages;
    private final Function<String, @Nullable String> override;
    private final String whole;
    private final Map<String, Object> templates = new ConcurrentHashMap<>();

    public ProblemMessages(Locale locale, Function<String, @Nullable String> override) {
        this.override = override;
        messages = Messages.of(locale, override);
        whole = messages.format("data.whole", Map.of());
    }

    public ProblemMessages withLocale(Locale locale) {
        return new ProblemMessages(locale, override);
    }

    /** What the data as a whole is called. */
    String whole() {
        return whole;
    }

    public String say(String rule, String label, Map<String, ?> parameters) {
        Map<String, Object> all = new HashMap<>();
        parameters.forEach((name, value) -> all.put(name, String.valueOf(value)));
        all.put("label", label);
        return Message.format(templates.computeIfAbsent(rule, this::template), all);
    }

    private Object template(String rule) {
        return messages.template(rule.startsWith("data.") ? rule : KEYS.getOrDefault(rule, "rule." + rule));
    }

    /** {@code firstName}, {@code first_name} and {@code FIRST_NAME} all give "First name". */
    public static String label(String name) {
        String words = name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|[_-]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
        return words.isEmpty() ? name : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
