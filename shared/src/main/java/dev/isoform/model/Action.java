package dev.isoform.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a trigger does to its targets while it holds. */
public final class Action extends Part<Action> {
    /** The value that is true while the trigger's own value is chosen, and false otherwise. */
    public static final String CHECKED = "checked";

    /** The opposite of {@link #CHECKED}. */
    public static final String UNCHECKED = "unchecked";

    private static final Pattern CALL =
            Pattern.compile("\\s*([A-Za-z_$][\\w$]*)\\s*(?:\\(\\s*(?:this\\s*)?\\)\\s*)?(?:;\\s*)?");

    /** What an action changes. */
    public enum Subject {
        DISPLAY,
        ENABLE,
        READONLY,
        REQUIRED,
        VALUE,
        CHECKED,
        SCRIPT;

        /** The subject that a definition spells in lower case; {@code visible} is {@link #DISPLAY}. */
        public static Subject parse(String word) {
            return word.equals("visible") ? DISPLAY : Words.constant("subject", word, values());
        }
    }

    private Action(Map<String, Object> properties) {
        super(properties);
    }

    /**
     * An action on targets: <code>{group}</code>, {@code #id}, {@code &optionName}, an element's name, a field's path,
     * or {@code segment_object}. Only a script needs none.
     */
    public static Action of(List<String> targets, Subject subject, @Nullable Object value) {
        List<String> each = targets.stream()
                .flatMap(target -> Words.split(target, ",").stream())
                .toList();
        if (each.isEmpty() && subject != Subject.SCRIPT) {
            throw new IllegalArgumentException("the action on \"" + Words.word(subject) + "\" needs a target");
        }
        if (subject == Subject.SCRIPT && !(value instanceof String)) {
            throw new IllegalArgumentException("a script action's value must be a call such as \"update(this);\"");
        }
        boolean free = subject == Subject.VALUE || subject == Subject.SCRIPT;
        return new Action(Map.of("subject", subject))
                .setList("target", each)
                .set("value", free ? JsonValues.copy(value) : flag(subject, value));
    }

    /** Reads {@code target,target:subject:value}. The value may hold more colons. */
    public static Action parse(String compact) {
        String[] parts = compact.split(":", 3);
        if (parts.length < 3) {
            throw new IllegalArgumentException(
                    "an action is \"target:subject:value\", as in \"{family}:display:true\", not \"" + compact + "\"");
        }
        return of(List.of(parts[0]), Subject.parse(parts[1].strip()), parts[2]);
    }

    private static Object flag(Subject subject, @Nullable Object value) {
        String word = String.valueOf(value).strip().toLowerCase(Locale.ROOT);
        List<String> known = List.of("true", "false", "enable", "disable", CHECKED, UNCHECKED);
        return switch (Words.oneOf(Words.word(subject) + " value", word, known)) {
            case "true", "enable" -> true;
            case "false", "disable" -> false;
            default -> word;
        };
    }

    @Override
    Action copy(Map<String, Object> changed) {
        return new Action(changed);
    }

    public List<String> targets() {
        return get("target", List.of());
    }

    public Subject subject() {
        return get("subject", Subject.DISPLAY);
    }

    /**
     * For {@link Subject#VALUE}, any JSON value; for a script, its text; for the rest a Boolean, {@link #CHECKED} or
     * {@link #UNCHECKED}.
     */
    public @Nullable Object value() {
        return held().get("value");
    }

    /** The page's function that a script such as {@code update(this);} calls; null for any other text or subject. */
    public @Nullable String function() {
        Matcher call = CALL.matcher(subject() == Subject.SCRIPT ? get("value", "") : "");
        return call.matches() ? call.group(1) : null;
    }
}
