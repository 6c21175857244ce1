package dev.isoform.internal.rule;

import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A date that a page posts as three texts under one name. */
final class DatePartsConversion extends Conversion {
    /** The letters d, m and y in the order of the inputs. */
    private final String order;

    DatePartsConversion(Map<String, Object> json) {
        super(json);
        order = Values.text(json.get("parts"));
    }

    @Override
    Converted convert(@Nullable Object raw, Spelling spelling) {
        if (spelling == Spelling.API || Values.list(raw).size() != 3) {
            return super.convert(raw, spelling);
        }
        String year = Characters.trim(part(raw, 'y'));
        String month = Characters.trim(part(raw, 'm'));
        String day = Characters.trim(part(raw, 'd'));
        if (year.isEmpty() || month.isEmpty() || day.isEmpty()) {
            return (year + month + day).isEmpty() ? Converted.of(null) : Converted.failed(Converted.INCOMPLETE);
        }
        String iso = date(year + "-" + month + "-" + day, 0);
        return iso == null ? Converted.failed(Converted.NO_DATE) : Converted.of(iso);
    }

    @Override
    String part(@Nullable Object entered, char part) {
        List<Object> typed = Values.list(entered);
        if (typed.size() == 3) {
            return Values.text(typed.get(order.indexOf(part)));
        }
        String iso = Values.text(super.convert(entered, Spelling.API).value());
        int month = iso.length() - "12-31".length();
        if (month < 0) {
            return part == order.charAt(0) ? Values.text(entered) : "";
        }
        return part == 'y'
                ? iso.substring(0, month - 1)
                : iso.substring(month + (part == 'm' ? 0 : 3)).substring(0, 2);
    }
}
