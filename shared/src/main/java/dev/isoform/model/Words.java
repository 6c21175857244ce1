package dev.isoform.model;

import dev.isoform.internal.compile.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the small words of the format: names, members of a fixed list, and the parts of a compact string. */
final class Words {
    private Words() {}

    /** One part of a compact string, {@code key} or {@code key:value}. */
    record Setting(String key, @Nullable String value) {
        String required() {
            if (value == null || value.isEmpty()) {
                throw new IllegalArgumentException("\"" + key + "\" needs a value after a colon");
            }
            return value;
        }
    }

    static List<Setting> settings(String compact) {
        List<Setting> settings = new ArrayList<>();
        for (String part : split(compact, "\\|")) {
            int colon = part.indexOf(':');
            settings.add(
                    colon < 0
                            ? new Setting(part, null)
                            : new Setting(
                                    part.substring(0, colon).strip(),
                                    part.substring(colon + 1).strip()));
        }
        return settings;
    }

    /** The trimmed parts that are not empty. */
    static List<String> split(String text, String separatorPattern) {
        return Arrays.stream(text.split(separatorPattern, -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    static String oneOf(String what, String word, Collection<String> known) {
        if (known.contains(word)) {
            return word;
        }
        throw unknown(what, word, known);
    }

    static <E extends Enum<E>> E constant(String what, String word, E[] constants) {
        List<String> known = Arrays.stream(constants).map(Words::word).toList();
        return constants[known.indexOf(oneOf(what, word.toLowerCase(Locale.ROOT), known))];
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static IllegalArgumentException unknown(String what, String word, Collection<String> known) {
        String hint = Suggestions.hint(word, known);
        if (hint.isEmpty() && !known.isEmpty() && known.size() <= 30) {
            hint = "; expected one of " + String.join(", ", known);
        }
        return new IllegalArgumentException("unknown " + what + " \"" + word + "\"" + hint);
    }

    static int number(String what, String digits) {
        if (!digits.matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException(what + " must be a whole number, not \"" + digits + "\"");
        }
        return Integer.parseInt(digits);
    }

    static @Nullable Integer atLeast(int least, String what, @Nullable Integer number) {
        if (number != null && number < least) {
            throw new IllegalArgumentException(what + " must be at least " + least + ", not " + number);
        }
        return number;
    }

    /** A name that is one step of a path. */
    static String name(String what, String name) {
        return without(".:*[]", what, name);
    }

    /** A word that holds none of the marks which would end it inside a compact string. */
    static String without(String marks, String what, String word) {
        if (word.isBlank()) {
            throw new IllegalArgumentException(what + " must not be empty");
        }
        if (!word.equals(word.strip()) || word.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException(
                    what + " \"" + word + "\" must have no control character, and no space at either end");
        }
        for (int i = 0; i < marks.length(); i++) {
            char mark = marks.charAt(i);
            if (word.indexOf(mark) >= 0) {
                throw new IllegalArgumentException(what + " \"" + word + "\" must not contain \"" + mark + "\"");
            }
        }
        return word;
    }

    static List<String> groups(List<String> names) {
        return names.stream()
                .map(name -> without(":,{}", "a group's name", name))
                .distinct()
                .toList();
    }

    static <T> List<T> plus(List<T> items, T item) {
        List<T> longer = new ArrayList<>(items);
        longer.add(item);
        return longer;
    }

    /** The items with one replaced in its place, or added at the end if none has its name. */
    static <T> List<T> put(List<T> items, T item, Function<T, String> name) {
        int index = items.stream().map(name).toList().indexOf(name.apply(item));
        if (index < 0) {
            return plus(items, item);
        }
        List<T> changed = new ArrayList<>(items);
        changed.set(index, item);
        return changed;
    }

    static <T> Map<String, T> byName(String what, List<T> items, Function<T, String> name) {
        Map<String, T> named = new LinkedHashMap<>();
        for (T item : items) {
            if (named.put(name.apply(item), item) != null) {
                throw new IllegalArgumentException("there are two " + what + " named \"" + name.apply(item) + "\"");
            }
        }
        return named;
    }
}
