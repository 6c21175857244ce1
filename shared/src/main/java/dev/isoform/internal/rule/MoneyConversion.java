package dev.isoform.internal.rule;

import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An amount of money, which has its currency's places and is spelled with the locale's groups of digits. */
final class MoneyConversion extends Conversion {
    private final int places;

    /** The currency's symbol and code, which come along when an amount is pasted. */
    private final List<Object> symbols;

    MoneyConversion(Map<String, Object> json) {
        super(json);
        places = Values.integer(json.get("places"), 0);
        symbols = Values.list(json.get("symbols"));
    }

    @Override
    Converted convert(@Nullable Object raw, Spelling spelling) {
        Converted read = super.convert(raw instanceof String text ? withoutSymbol(text) : raw, spelling);
        // An amount with too many places stays as it is, and gets an error.
        return read.value() instanceof Decimal amount && amount.equals(amount.round(places))
                ? Converted.of(amount.round(places))
                : read;
    }

    private String withoutSymbol(String typed) {
        String text = Characters.trim(typed);
        for (Object listed : symbols) {
            String symbol = Values.text(listed);
            int at = text.indexOf(symbol);
            int end = at + symbol.length();
            if (at == Characters.afterSign(text, 0) ? end < text.length() : at > 0 && end == text.length()) {
                return text.substring(0, at) + text.substring(end);
            }
        }
        return text;
    }

    @Override
    String spell(@Nullable Object value, Spelling spelling) {
        String text = super.spell(value, spelling);
        if (value instanceof Decimal && spelling.group != 0) {
            int start = Characters.afterSign(text, 0);
            for (int at = Characters.afterDigits(text, start) - 3; at > start; at -= 3) {
                text = text.substring(0, at) + spelling.group + text.substring(at);
            }
        }
        return text;
    }
}
