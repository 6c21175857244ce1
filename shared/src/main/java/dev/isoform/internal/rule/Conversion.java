package dev.isoform.internal.rule;

import dev.isoform.internal.pattern.Program;
import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.FileValue;
import dev.isoform.internal.value.Moment;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what was typed or posted into a value of one field's kind, and a value back into a control's text. */
sealed class Conversion permits MoneyConversion, MaskConversion, DatePartsConversion {
    final String kind;
    final boolean multiple;

    /** Whether it is a lone checkbox, which gives no answer until it is ticked. */
    final boolean tick;

    private final boolean number;
    private final boolean rows;

    /** Whether text is looked up in {@link #words}. A file field has none, and so takes no text. */
    private final boolean worded;

    /** Whether spaces at the ends are part of the value. */
    private final boolean exact;

    /** Whether a JSON number or boolean is taken as its text. */
    private final boolean loose;

    /** Whether the control writes numbers canonically in every locale. */
    private final boolean canonical;

    /** Whether 5.0 is to be kept as 5. */
    private final boolean whole;

    /** Whether the API must send a list, even of one item. */
    private final boolean listOnly;

    /** Whether an empty item is a fault, and is not passed over. */
    private final boolean gapless;

    /** What stands between the items of a list that is typed into one control. */
    private final String separator;

    /** The only way in which a number may be written, if not as people type. */
    private final @Nullable Program shape;

    /** A date's layouts: ISO, then day first and month first. */
    private final List<Object> layouts;

    /** The words that a date may hold, or that spell a boolean. */
    private final Map<String, Object> words;

    Conversion(Map<String, Object> json) {
        kind = Values.text(json.get("kind"));
        number = kind.equals("number");
        rows = kind.equals("rows");
        worded = kind.equals("boolean") || kind.equals("file");
        multiple = Values.flag(json.get("multiple"));
        tick = Values.flag(json.get("tick"));
        exact = Values.flag(json.get("exact"));
        loose = Values.flag(json.get("loose"));
        canonical = Values.flag(json.get("canonical"));
        whole = Values.flag(json.get("whole"));
        listOnly = Values.flag(json.get("listOnly"));
        gapless = Values.flag(json.get("gapless"));
        separator = Values.text(json.get("separator"));
        Object program = json.get("shape");
        shape = program == null ? null : Program.read(program);
        layouts = Values.list(json.get("layouts"));
        words = Values.map(json.get("words"));
    }

    /** Picks the class for a field's notation. */
    static Conversion read(Map<String, Object> json) {
        if (json.containsKey("symbols")) {
            return new MoneyConversion(json);
        }
        if (json.containsKey("mask")) {
            return new MaskConversion(json);
        }
        return json.containsKey("parts") ? new DatePartsConversion(json) : new Conversion(json);
    }

    /** What a control shows for text that is being typed into it. */
    String retype(String typed) {
        return typed;
    }

    /** One part of a value that is entered in several inputs. */
    String part(@Nullable Object entered, char part) {
        return "";
    }

    Converted convert(@Nullable Object raw, Spelling spelling) {
        if (!multiple && !rows && Values.isScalar(raw)) {
            return item(raw, spelling);
        }
        // An empty list is how a group of boxes or options says that none is chosen. Elsewhere it is a wrong type.
        if (raw == null
                || (Values.isEmpty(raw) && (raw instanceof String || multiple || tick || kind.equals("scalar")))) {
            return Converted.of(null);
        }
        if (rows) {
            return raw instanceof List ? Converted.of(raw) : Converted.failed(Converted.NO_LIST);
        }
        if (!multiple) {
            return item(raw, spelling);
        }
        if (raw instanceof Map || (listOnly && spelling == Spelling.API && !(raw instanceof List))) {
            return Converted.failed(Converted.NO_LIST);
        }
        List<Object> items = new ArrayList<>();
        for (Object entered :
                raw instanceof String text && !separator.isEmpty() ? split(Characters.trim(text)) : Values.items(raw)) {
            Converted item = item(entered, spelling);
            if (item.failure() != null) {
                return item;
            }
            Object value = item.value();
            if (value != null) {
                items.add(value);
            } else if (gapless) {
                return Converted.failed(Converted.GAP);
            }
        }
        return Converted.of(items.isEmpty() ? null : items);
    }

    private List<Object> split(String text) {
        List<Object> items = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= text.length() && !text.isEmpty(); end++) {
            if (end == text.length() || text.charAt(end) == separator.charAt(0)) {
                items.add(text.substring(start, end));
                start = end + 1;
            }
        }
        return items;
    }

    private Converted item(@Nullable Object raw, Spelling spelling) {
        if (raw instanceof String text) {
            String trimmed = exact ? text : Characters.trim(text);
            return trimmed.isEmpty() ? Converted.of(null) : fromText(trimmed, spelling);
        }
        if (raw instanceof FileValue file && kind.equals("file")) {
            return Converted.of(file.toMap());
        }
        if (raw instanceof Decimal given && number) {
            return tidy(given);
        }
        if (raw instanceof Decimal || raw instanceof Boolean) {
            if (kind.equals("scalar") || (raw instanceof Boolean && kind.equals("boolean"))) {
                return Converted.of(raw);
            }
            if (loose) {
                return fromText(raw instanceof Decimal given ? given.written() : raw.toString(), spelling);
            }
        }
        if (raw instanceof Map && raw.equals(Values.unreadable())) {
            return Converted.failed(Converted.TOO_LONG);
        }
        return raw == null ? Converted.of(null) : Converted.failed(Converted.UNREADABLE);
    }

    private Converted fromText(String text, Spelling spelling) {
        if (number) {
            Converted read = shape == null || shape.test(text)
                    ? TypedNumber.read(text, canonical ? Spelling.API : spelling)
                    : Converted.failed(Converted.UNREADABLE);
            return read.value() instanceof Decimal given ? tidy(given) : read;
        }
        if (!layouts.isEmpty()) {
            return date(text, spelling);
        }
        if (worded) {
            return readAs(words.get(tick ? Characters.plain(text) : text));
        }
        boolean returns = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= '\r' || c >= 0xd800) {
                if (c == 0 || Characters.isLoneSurrogate(text, i)) {
                    return Converted.failed(Converted.CHARACTERS);
                }
                returns |= c == '\r';
            }
        }
        return Converted.of(returns ? withLineFeeds(text) : text);
    }

    private static String withLineFeeds(String text) {
        StringBuilder changed = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '\n' || Characters.at(text, i - 1) != '\r') {
                changed.append(c == '\r' ? '\n' : c);
            }
        }
        return changed.toString();
    }

    private Converted tidy(Decimal given) {
        return Converted.of(whole && given.equals(given.round(0)) ? given.round(0) : given);
    }

    private Converted date(String text, Spelling spelling) {
        String iso = date(text, 0);
        if (iso != null) {
            return Converted.of(iso);
        }
        String dayFirst = date(text, 1);
        String monthFirst = date(text, 2);
        if (dayFirst == null || monthFirst == null || dayFirst.equals(monthFirst)) {
            return readAs(dayFirst == null ? monthFirst : dayFirst);
        }
        return spelling.first == 'd' || spelling.first == 'm'
                ? Converted.of(spelling.first == 'd' ? dayFirst : monthFirst)
                : Converted.failed(Converted.AMBIGUOUS);
    }

    @Nullable
    String date(String text, int layout) {
        Moment moment = layout < layouts.size() ? Moment.read(text, Values.text(layouts.get(layout)), words) : null;
        return moment == null ? null : moment.toString();
    }

    static Converted readAs(@Nullable Object value) {
        return value == null ? Converted.failed(Converted.UNREADABLE) : Converted.of(value);
    }

    String spell(@Nullable Object value, Spelling spelling) {
        if (value instanceof List<?> items) {
            StringBuilder text = new StringBuilder();
            for (Object item : items) {
                text.append(text.length() == 0 ? "" : separator.isEmpty() ? ", " : separator)
                        .append(spell(item, spelling));
            }
            return text.toString();
        }
        if (value instanceof Decimal given) {
            return given.written().replace('.', number && !canonical ? spelling.decimal : '.');
        }
        if (value instanceof Boolean flag && kind.equals("boolean") && !tick) {
            return flag ? "1" : "0";
        }
        return Values.text(value instanceof Map<?, ?> file && kind.equals("file") ? file.get("name") : value);
    }
}
