package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.VALUE;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Decimal;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.List;
import java.util.Locale;

/** What the type {@code money} asks of a value. */
final class MoneyRules {
    /** Keeps US$ from being shown as $US in a page that runs from right to left. */
    private static final String LEFT_TO_RIGHT_MARK = "\u200e";

    private MoneyRules() {}

    static void imply(RuleBuilder draft) {
        String code = draft.shape.spec.settings.currency();
        if (code == null) {
            throw new SyntaxException("money needs a currency, as in money|currency:EUR", 0);
        }
        Currency currency = Currency.getInstance(code);
        int places = draft.shape.isWhole() ? 0 : currency.getDefaultFractionDigits();
        draft.limitPlaces(places);
        draft.imply(
                places == 0 ? "integer" : "decimal",
                NumberRules.hasPlaces(VALUE, places),
                places == 0 ? "integer" : "decimal.max",
                "count",
                places,
                "max",
                places);

        Locale locale = draft.messages.locale();
        String symbol = Characters.trim(currency.getSymbol(locale));
        boolean leads = NumberFormat.getCurrencyInstance(locale) instanceof DecimalFormat format
                && format.toPattern().indexOf('¤') < format.toPattern().indexOf('0');
        draft.hints.put(
                leads ? "before" : "after", symbol.matches("[A-Z]+\\p{Sc}") ? symbol + LEFT_TO_RIGHT_MARK : symbol);
        draft.conversion.put("places", Decimal.of(places));
        draft.conversion.put("symbols", List.of(code, symbol));
    }
}
