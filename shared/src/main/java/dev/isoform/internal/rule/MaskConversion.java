package dev.isoform.internal.rule;

import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Text with an input mask. It is shown with the mask's literals and kept without them. Text that does not fit stays as it is. */
final class MaskConversion extends Conversion {
    private static final String SEPARATORS = " -./:,()+";

    /** A 9, an a or a * for each character of the value. */
    private final String places;

    /** The literal text before each place, and then that after the last. */
    private final List<Object> literals;

    /** The characters that are passed over wherever they are typed. */
    private final String separators;

    MaskConversion(Map<String, Object> json) {
        super(json);
        places = Values.text(json.get("mask"));
        literals = Values.list(json.get("literals"));
        separators = SEPARATORS + Values.text(json.get("separators"));
    }

    @Override
    Converted convert(@Nullable Object raw, Spelling spelling) {
        String value = raw instanceof String text ? read(Characters.trim(text)) : null;
        return super.convert(value == null || value.length() < places.length() ? raw : value, spelling);
    }

    @Override
    String spell(@Nullable Object value, Spelling spelling) {
        return retype(super.spell(value, spelling));
    }

    /** A literal appears only with the character that follows it, so that Backspace can get past it. */
    @Override
    String retype(String typed) {
        String value = literal(0).startsWith(typed) ? null : read(typed);
        if (value == null) {
            return typed;
        }
        String shown = "";
        for (int i = 0; i < value.length(); i++) {
            shown += literal(i) + value.charAt(i);
        }
        String continued = shown + literal(value.length());
        boolean atEnd = typed.length() > value.length() || shown.equals(continued);
        return atEnd && continued.startsWith(typed) ? typed : value.length() < places.length() ? shown : continued;
    }

    /** The characters for the places that the text fills, or null if it does not fit. */
    private @Nullable String read(String typed) {
        String rest = significant(typed);
        // A value that starts like a literal, as 1234567890 does under +1 (999) 999-9999, must be read as itself.
        boolean bare = rest.length() == places.length() && rest.length() == typed.length();
        String value = "";
        for (int i = 0; !rest.isEmpty(); i++) {
            String word = Characters.plain(significant(literal(i)));
            if (!bare && Characters.plain(rest).startsWith(word)) {
                rest = rest.substring(word.length());
            }
            if (!rest.isEmpty()) {
                char place = Characters.at(places, i);
                char plain = Characters.plain(rest).charAt(0);
                boolean digit = Characters.isDigit(plain);
                if (!(digit || (plain >= 'a' && plain <= 'z')) || (place != '*' && place != (digit ? '9' : 'a'))) {
                    return null;
                }
                value += digit ? plain : rest.charAt(0);
                rest = rest.substring(1);
            }
        }
        return value;
    }

    private String significant(String text) {
        String plain = Characters.plain(text);
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (separators.indexOf(plain.charAt(i)) < 0) {
                kept.append(text.charAt(i));
            }
        }
        return kept.toString();
    }

    private String literal(int index) {
        return Values.text(literals.get(index));
    }
}
