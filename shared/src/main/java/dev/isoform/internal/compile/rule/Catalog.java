package dev.isoform.internal.compile.rule;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Every built-in rule by its name. A family adds its members here, and nothing else knows them all. */
final class Catalog {
    private static final Map<String, BiConsumer<RuleBuilder, Rule>> RULES = new TreeMap<>();
    private static final Map<String, String> BY_LETTERS = new HashMap<>(Map.of("int", "integer", "bool", "boolean"));
    private static final Map<String, String> CODES =
            Map.of("minValue", "min", "minLength", "min", "maxValue", "max", "maxLength", "max");

    /** The rules to which later versions of Laravel give parameters that mean nothing in a form. */
    private static final Set<String> BARE = Set.of("array", "boolean", "integer", "numeric");

    /** The rules that release 0.1.0 lacked. An application may have one of the same name, which then comes first. */
    private static final Map<String, BiConsumer<RuleBuilder, Rule>> REPLACEABLE = new HashMap<>();

    static {
        PostedKeyRules.register(REPLACEABLE);
        REPLACEABLE.put("timezone", TimeZoneRule::compile);
        REPLACEABLE.put(ImageCheck.RULE, DimensionsRule::compile);
        RULES.putAll(REPLACEABLE);
        PresenceRules.register(RULES);
        ChoiceRules.register(RULES);
        SizeRules.register(RULES);
        NumberRules.register(RULES);
        DateRules.register(RULES);
        TextRules.register(RULES);
        FileRules.register(RULES);
        // These shape the value or the checking, and are read from the field's Shape.
        for (String name : List.of(
                "array",
                "list",
                "multiple",
                "string",
                "bail",
                "nullable",
                "sometimes",
                "regex_translate",
                "translatePattern")) {
            RULES.put(name, (draft, rule) -> {});
        }
        RULES.keySet().forEach(name -> BY_LETTERS.put(letters(name), name));
    }

    private Catalog() {}

    static Set<String> names() {
        return Collections.unmodifiableSet(RULES.keySet());
    }

    static @Nullable BiConsumer<RuleBuilder, Rule> find(String name) {
        return RULES.get(name);
    }

    static boolean isReplaceable(String name) {
        return REPLACEABLE.containsKey(name);
    }

    static boolean ignoresParameters(String name) {
        return BARE.contains(name);
    }

    /** As in Laravel, RequiredIf and required_if are one rule. */
    static String usualName(String written) {
        return BY_LETTERS.getOrDefault(letters(written), written);
    }

    /** The code that a rule is reported under. */
    static String code(String name) {
        return CODES.getOrDefault(name, name);
    }

    private static String letters(String name) {
        return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }
}
