package dev.isoform.engine.internal.resolve;

import dev.isoform.definition.internal.options.CellType;
import dev.isoform.definition.internal.options.OptionIndex;
import dev.isoform.definition.internal.options.SidecarColumn;
import dev.isoform.internal.compile.Suggestions;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warns of the parts of one expression that are valid and can never be true, or never have a value. */
final class ExpressionChecks {
    /** Takes a warning, and the text in the expression that it is about. */
    interface Listener {
        void warn(String about, String message);
    }

    private final KnownOptions options;
    private final ResolvedScope reader;
    private final @Nullable ResolvedField own;
    private final Listener listener;

    /** @param own the field whose rule the expression is */
    ExpressionChecks(KnownOptions options, ResolvedScope reader, @Nullable ResolvedField own, Listener listener) {
        this.options = options;
        this.reader = reader;
        this.own = own;
        this.listener = listener;
    }

    /** Checks an expression whose paths are still as written. */
    void check(Expr expr) {
        SidecarPath sidecar = SidecarPath.of(expr);
        if (sidecar != null) {
            checkSidecar(sidecar);
            return;
        }
        List<Expr> args = expr.args();
        switch (expr.op()) {
            case EQ, NE, IN, LT, LE, GT, GE -> {
                checkComparison(expr.op(), args.get(0), args.get(1));
                checkComparison(expr.op(), args.get(1), args.get(0));
            }
            case DAYS, SECONDS, EPOCH_DAY, YEARS, YEAR, MONTH, DAY, WEEKDAY -> args.forEach(this::checkIsDate);
            case ADD_MONTHS -> checkIsDate(args.get(0));
            case STORED -> checkIsNoRepeat(expr);
            default -> {}
        }
        args.forEach(this::check);
    }

    private @Nullable Ref refOf(Expr reference) {
        return PathLookup.find(Values.text(reference.constant()), reader, own);
    }

    private @Nullable ResolvedField slotOf(Expr reference) {
        Ref ref = refOf(reference);
        return ref != null && ref.target() instanceof ResolvedField slot ? slot : null;
    }

    private void checkComparison(Op op, Expr subject, Expr other) {
        boolean named = subject.op() == Op.PATH || subject.op() == Op.STORED;
        ResolvedField slot = named ? slotOf(subject) : subject.op() == Op.VALUE ? own : null;
        ValueType type = ValueType.of(subject, this::slotOf);
        boolean equality = op == Op.EQ || op == Op.NE || op == Op.IN;
        if (slot == null && type == ValueType.DATE && subject.op() != Op.CONSTANT) {
            checkIsDate(other);
        } else if (type == ValueType.DATE && subject.op() == Op.PATH && other.op() != Op.CONSTANT) {
            checkIsDate(other);
        }
        List<Object> literals = other.op() == Op.CONSTANT ? Values.items(other.constant()) : List.of();
        for (Object literal : literals) {
            String fault = null;
            if (slot != null && (equality || !slot.isChoice())) {
                fault = subject.op() == Op.VALUE && slot.isChoice()
                        ? LiteralValues.nearMiss(slot, options.of(slot), literal)
                        : LiteralValues.fault(slot, options.of(slot), literal);
            } else if (equality) {
                fault = nearMissInSidecar(subject, literal);
            }
            if (fault != null) {
                listener.warn(Values.text(literal), fault);
            }
        }
        if (slot != null
                && slot.isMultiple()
                && (op == Op.EQ || op == Op.NE)
                && other.op() == Op.CONSTANT
                && other.constant() instanceof String text
                && !text.isEmpty()) {
            listener.warn(
                    text,
                    "\"" + slot.path() + "\" is a list, so it never equals \"" + text + "\"; write '" + text + "' in "
                            + Values.text(subject.constant()));
        }
    }

    private void checkIsNoRepeat(Expr stored) {
        ResolvedField slot = slotOf(stored);
        if (slot != null && slot.row != null) {
            listener.warn(
                    "stored",
                    "\"" + slot.path() + "\" is a repeat, so stored(…) of it is empty; name a field of its rows");
        }
    }

    /** Without quotes, 2024-03-04 is a subtraction and 04/03/2024 a division. */
    private void checkIsDate(Expr expr) {
        if (expr.op() == Op.CONSTANT) {
            for (Object literal : Values.items(expr.constant())) {
                String fault = LiteralValues.dateFault(literal);
                if (fault != null) {
                    listener.warn(Values.text(literal), fault);
                }
            }
        } else if (ValueType.of(expr, this::slotOf) == ValueType.NUMBER) {
            listener.warn("", "a number is used as a date here; write a date in quotes, as in '2025-12-31'");
        }
    }

    private @Nullable String nearMissInSidecar(Expr subject, Object literal) {
        SidecarPath path = SidecarPath.of(subject);
        ResolvedField slot = path == null ? null : slotOf(path.reference());
        OptionIndex index = slot == null ? null : options.of(slot);
        if (path == null || index == null || !(literal instanceof String text)) {
            return null;
        }
        SidecarColumn column = index.sidecar(path.keys());
        if (CellType.DATE.read(List.of(text)).values().containsValue(text)) {
            return null;
        }
        String meant = column.texts().containsKey(text)
                ? null
                : OptionIndex.nearest(text, column.texts().keySet());
        return meant == null
                ? null
                : "no option has \"" + text + "\" as its \"" + path.column() + "\"; did you mean \"" + meant + "\"?";
    }

    private void checkSidecar(SidecarPath path) {
        Ref ref = refOf(path.reference());
        if (ref == null || !(ref.target() instanceof ResolvedField slot)) {
            return;
        }
        String about = path.keys().isEmpty() ? "sidecar" : path.keys().get(0);
        OptionIndex index = options.of(slot);
        SidecarColumn column = index == null ? null : index.sidecar(path.keys());
        if (slot.object.population() == null) {
            listener.warn("sidecar", "\"" + slot.path() + "\" has no options, so it has no sidecar");
        } else if (!path.keys().isEmpty() && (slot.isMultiple() || ref.isList())) {
            listener.warn(
                    about,
                    "several options of \"" + slot.path()
                            + "\" can be chosen, so its sidecar is a list and has no key \"" + about
                            + "\"; make each option's sidecar the value itself");
        } else if (column != null && column.isEmpty()) {
            String hint = Suggestions.hint(String.join(".", path.keys()), column.knownKeys());
            listener.warn(
                    about,
                    "no option of \"" + slot.path() + "\" has \"" + path.column() + "\""
                            + (hint.isEmpty() && slot.isRemote()
                                    ? "; give its option file a column of that name"
                                    : hint));
        } else if (index != null && column != null && column.firstMisspelled() >= 0) {
            listener.warn(
                    about,
                    "the option \""
                            + index.options().get(column.firstMisspelled()).value() + "\" of \"" + slot.path()
                            + "\" spells \"" + path.column() + "\" otherwise than the rest, so it has none");
        }
    }
}
