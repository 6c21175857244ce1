package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.empty;
import static dev.isoform.internal.compile.rule.Tests.op;
import static dev.isoform.internal.compile.rule.Tests.when;

import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Moment;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the date that a rule compares with: a literal, a day counted from today, or another field. */
final class DateLimits {
    private static final Pattern RELATIVE = Pattern.compile(
            "(today|tomorrow|yesterday|now)? *(?:([+-]?) *(\\d{1,5}) *(day|week|month|year)s?( ago)?)?");

    /** As PHP reads them: with slashes the month comes first, and else the day. */
    private static final List<String> WITH_SLASHES = List.of("Ymd", "mdY", "dmY");

    private static final List<String> WITHOUT_SLASHES = List.of("Ymd", "dmY", "mdY");

    private DateLimits() {}

    static String noun(ValueKind shape) {
        String kind = shape.isTemporal() ? shape.kind : "date";
        return kind + " such as " + Conversions.example(kind);
    }

    static Scale.Limit of(RuleBuilder draft, Other other) {
        ValueKind theirs = other.shape();
        boolean unformatted =
                theirs == null || (!theirs.isTemporal() && theirs.formats().isEmpty());
        List<DateFormat> formats = theirs == null || unformatted ? draft.shape.formats() : theirs.formats();
        Expr iso = DateFormat.read(formats, other.value());
        Expr either = unformatted && !formats.isEmpty() ? when(empty(iso), other.value(), iso) : iso;
        return new Scale.Limit(DateRules.position(draft.shape, either), constant(other.label()));
    }

    /** Null if the text is no date or time that suits the field. */
    static Scale.@Nullable Limit literal(RuleBuilder draft, String text) {
        ValueKind shape = draft.shape;
        Expr relative = shape.holds("time") ? null : relative(text.toLowerCase(Locale.ROOT));
        if (relative != null) {
            return new Scale.Limit(DateRules.position(shape, relative), relative);
        }
        for (DateFormat format : shape.formats()) {
            String iso = format.read(text);
            if (iso != null) {
                return new Scale.Limit(DateRules.position(shape, constant(iso)), constant(text));
            }
        }
        Moment moment =
                Decimal.parse(text) == null ? moment(text, text.contains("/") ? WITH_SLASHES : WITHOUT_SLASHES) : null;
        boolean timeAlone = moment != null && moment.toString().indexOf(':') == 2;
        if (moment == null || (shape.isTemporal() && timeAlone != shape.holds("time"))) {
            return null;
        }
        warnIfAmbiguous(draft, text, moment);
        Expr iso = constant(moment.toString());
        return new Scale.Limit(DateRules.position(shape, iso), iso);
    }

    private static void warnIfAmbiguous(RuleBuilder draft, String text, Moment moment) {
        Moment other = moment(text, text.contains("/") ? WITHOUT_SLASHES : WITH_SLASHES);
        if (other != null && !other.toString().equals(moment.toString())) {
            draft.warn("has the ambiguous date " + text + ", which is read as " + moment
                    + " in every locale; write that, or " + other);
        }
    }

    private static @Nullable Moment moment(String text, List<String> layouts) {
        Moment moment = Moment.iso(text);
        Map<String, Object> words = Messages.of(Locale.ENGLISH).dateWords(true, true);
        for (String layout : layouts) {
            moment = moment == null ? Moment.read(text, layout + "?Hi?s?z", words) : moment;
        }
        return moment;
    }

    /** Such as "tomorrow", "+2 weeks", "next month" or "18 years ago". */
    private static @Nullable Expr relative(String text) {
        Matcher found = RELATIVE.matcher(text.replaceFirst("^next ", "+1 ").replaceFirst("^last ", "-1 "));
        if (text.isBlank() || !found.matches()) {
            return null;
        }
        int days = "tomorrow".equals(found.group(1)) ? 1 : "yesterday".equals(found.group(1)) ? -1 : 0;
        Expr date = Expr.of(Op.TODAY);
        if (found.group(3) != null) {
            boolean back = found.group(2).equals("-") != (found.group(5) != null);
            int amount = Integer.parseInt(found.group(3)) * (back ? -1 : 1);
            switch (found.group(4)) {
                case "day" -> days += amount;
                case "week" -> days += amount * 7;
                default -> date = op(Op.SHIFT, date, constant(found.group(4).equals("year") ? amount * 12 : amount));
            }
        }
        return days == 0 ? date : op(Op.ADD, date, constant(days));
    }
}
