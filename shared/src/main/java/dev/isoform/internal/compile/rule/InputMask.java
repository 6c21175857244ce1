package dev.isoform.internal.compile.rule;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.value.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * A presentation's {@code format}.
 *
 * @param places a 9, an a or a * for each character of the value
 * @param literals the text before each place, and then that after the last
 */
public record InputMask(String places, List<String> literals) {
    /** A backslash makes the next character a literal. */
    public static InputMask parse(String format) {
        StringBuilder places = new StringBuilder();
        List<String> literals = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        for (int i = 0; i < format.length(); i++) {
            char c = format.charAt(i);
            if ("9a*".indexOf(c) >= 0) {
                places.append(c);
                literals.add(literal.toString());
                literal.setLength(0);
            } else {
                literal.append(c == '\\' && i + 1 < format.length() ? format.charAt(++i) : c);
            }
        }
        if (places.isEmpty()) {
            throw new SyntaxException(
                    "the format \"" + format + "\" has no place to type in: 9 is a digit, a a letter and * either", 0);
        }
        literals.add(literal.toString());
        return new InputMask(places.toString(), List.copyOf(literals));
    }

    /** Returns a value with the literals, or as it is if it does not fit. */
    public String show(String value) {
        return value.matches(pattern()) ? filled(value::charAt) : value;
    }

    void imply(RuleBuilder draft) {
        String example =
                filled(i -> (char) (places.charAt(i) == 'a' ? 'A' + count(i, true) % 26 : '1' + count(i, false) % 9));
        draft.imply("format", Tests.matches(pattern()), "format", "example", example);
        draft.hints.put("format", filled(i -> '_'));
        if (places.matches("9+") && !draft.shape.is("tel")) {
            draft.hints.put("inputmode", "numeric");
        }
        draft.conversion.put("mask", places);
        draft.conversion.put("literals", literals);
        draft.conversion.put(
                "separators", Characters.plain(String.join("", literals)).replaceAll("[a-z0-9]", ""));
    }

    /** How many of the places before this one are for letters, or are not. */
    private long count(int before, boolean letters) {
        return places.chars()
                .limit(before)
                .filter(place -> (place == 'a') == letters)
                .count();
    }

    private String pattern() {
        return places.chars()
                .mapToObj(place -> place == '9' ? "[0-9]" : place == 'a' ? "[A-Za-z]" : "[A-Za-z0-9]")
                .collect(Collectors.joining("", "^", "$"));
    }

    private String filled(IntFunction<Character> character) {
        StringBuilder text = new StringBuilder(literals.get(0));
        for (int i = 0; i < places.length(); i++) {
            text.append(character.apply(i)).append(literals.get(i + 1));
        }
        return text.toString();
    }
}
