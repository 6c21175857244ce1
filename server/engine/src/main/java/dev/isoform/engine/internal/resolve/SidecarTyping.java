package dev.isoform.engine.internal.resolve;

import static dev.isoform.engine.internal.resolve.ValueType.BOOLEAN;
import static dev.isoform.engine.internal.resolve.ValueType.DATE;
import static dev.isoform.engine.internal.resolve.ValueType.NUMBER;
import static dev.isoform.engine.internal.resolve.ValueType.TEXT;
import static dev.isoform.engine.internal.resolve.ValueType.UNKNOWN;

import dev.isoform.definition.internal.options.CellType;
import dev.isoform.definition.internal.options.OptionIndex;
import dev.isoform.definition.internal.options.RowLocation;
import dev.isoform.definition.internal.options.SidecarColumn;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets the use of a sidecar decide what its text means: {@code $4.90} is a number where it is multiplied, and stays as
 * written where it is shown. It warns of each cell that an expression cannot read.
 */
final class SidecarTyping {
    private static final int MOST_CELLS_NAMED = 10;
    private static final Decimal HUNDRED = Decimal.of(100);
    private static final Set<Op> EMPTY_AWARE = Set.of(Op.EMPTY, Op.IF, Op.SUM, Op.MIN, Op.MAX);

    /**
     * What an operator needs of an operand.
     *
     * @param type {@code UNKNOWN} for a number or a date, whichever the cells are
     * @param strict whether any other value spoils the result. In a test for equality it is merely unequal.
     * @param inPercent whether the expression goes on to divide it by 100
     * @param needed whether the result is empty without it
     */
    private record Use(ValueType type, boolean strict, boolean inPercent, boolean needed) {
        static Use of(ValueType type) {
            return new Use(type, true, false, false);
        }

        static Use operand(ValueType type) {
            return new Use(type, true, false, true);
        }
    }

    private final KnownOptions options;
    private final Findings findings;
    private final Set<Object> reported = new HashSet<>();
    private final Set<Map.Entry<ResolvedField, Use>> fieldUses = new HashSet<>();
    private final Deque<Map.Entry<ResolvedField, Use>> pending = new ArrayDeque<>();

    /** The texts that the expression in hand tests for, such as "free". Its author has thought of those cells. */
    private final Set<String> expected = new HashSet<>();

    /** Whether it has a way to deal with an empty value. */
    private boolean expectsEmpty;

    SidecarTyping(KnownOptions options, Findings findings) {
        this.options = options;
        this.findings = findings;
    }

    /** Returns a bound expression that reads each sidecar as its operator needs it. */
    Expr typed(Expr expr) {
        return typed(expr, Use.of(TEXT));
    }

    /** Does the same where the use is not an operator: a condition, and the field that a result goes into. */
    void finish(Outline outline) {
        for (ResolvedElement placed : outline.elements) {
            if (placed.display.when != null) {
                placed.display.when = typed(placed.display.when, Use.of(BOOLEAN));
            }
        }
        for (ResolvedField slot : outline.slots) {
            if (slot.compute != null && ValueType.of(slot) != UNKNOWN) {
                slot.compute = typed(slot.compute, Use.of(ValueType.of(slot)));
            }
        }
        for (Map.Entry<ResolvedField, Use> read = pending.poll(); read != null; read = pending.poll()) {
            ResolvedField slot = read.getKey();
            if (slot.isChoice()) {
                checkOptionValues(slot, read.getValue());
            } else if (slot.compute != null) {
                slot.compute = typed(slot.compute, read.getValue());
            }
        }
    }

    private Expr typed(Expr expr, Use use) {
        expected.clear();
        expectsEmpty = false;
        collectTexts(expr);
        return visit(expr, use);
    }

    private void collectTexts(Expr expr) {
        expectsEmpty |= EMPTY_AWARE.contains(expr.op());
        if (expr.op() == Op.CONSTANT) {
            Values.items(expr.constant()).stream()
                    .filter(String.class::isInstance)
                    .forEach(text -> expected.add(Values.text(text)));
        }
        expr.args().forEach(this::collectTexts);
    }

    private Expr visit(Expr expr, Use use) {
        SidecarPath path = SidecarPath.of(expr);
        if (path != null) {
            return read(expr, path, use);
        }
        if (expr.constant() instanceof Ref ref) {
            if (ref.target() instanceof Derived total) {
                total.expr = visit(total.expr, use);
            } else if (ref.target() instanceof ResolvedField slot
                    && use.strict
                    && use.type != TEXT
                    && holdsText(slot)) {
                if (fieldUses.add(Map.entry(slot, use))) {
                    pending.add(Map.entry(slot, use));
                }
            }
            return expr;
        }
        List<Expr> args = expr.args();
        List<Expr> typed = new ArrayList<>();
        for (int i = 0; i < args.size(); i++) {
            typed.add(visit(args.get(i), operandUse(expr, i, use)));
        }
        return typed.equals(args) ? expr : expr.withArgs(typed);
    }

    private static boolean holdsText(ResolvedField slot) {
        return (slot.compute != null || slot.isChoice())
                && (ValueType.of(slot) == TEXT || ValueType.of(slot) == UNKNOWN);
    }

    private static Use operandUse(Expr expr, int index, Use result) {
        List<Expr> args = expr.args();
        Expr other = args.get(index == 0 ? args.size() - 1 : 0);
        return switch (expr.op()) {
            case MULTIPLY -> new Use(NUMBER, true, result.inPercent, true);
            case DIVIDE -> new Use(NUMBER, true, index == 0 && HUNDRED.equals(other.constant()), true);
            case REMAINDER, NEGATE, ROUND, SUM, NUMBER -> Use.of(NUMBER);
            case AVERAGE, ABS, FLOOR, CEIL, TRUNCATE -> Use.of(NUMBER);
            case DAYS, SECONDS, EPOCH_DAY, MONTHS, YEARS, YEAR, MONTH, DAY, WEEKDAY -> Use.of(DATE);
            case SHIFT, ADD_MONTHS -> Use.of(index == 0 ? DATE : NUMBER);
            case AND, OR, NOT -> Use.of(BOOLEAN);
            case IF -> index == 0 ? Use.of(BOOLEAN) : result;
            case LIST -> result;
            case SUBTRACT -> Use.operand(index == 1 && typeOf(other) == NUMBER ? NUMBER : UNKNOWN);
            case ADD -> Use.operand(addend(index, typeOf(other), result.type));
            case MIN, MAX -> Use.of(result.type == NUMBER || result.type == DATE ? result.type : typeOf(other));
            case LT, LE, GT, GE -> Use.of(typeOf(other));
            case EQ, NE, IN -> new Use(typeOf(other) == UNKNOWN ? TEXT : typeOf(other), false, false, false);
            default -> Use.of(TEXT);
        };
    }

    /** A plus sign also joins texts and moves dates. */
    private static ValueType addend(int index, ValueType other, ValueType result) {
        if (result == NUMBER || (index == 1 && (other == NUMBER || other == DATE || result == DATE))) {
            return NUMBER;
        }
        return result == DATE ? DATE : other == NUMBER || result == UNKNOWN ? UNKNOWN : TEXT;
    }

    private static ValueType typeOf(Expr expr) {
        return ValueType.of(expr, SidecarTyping::slotOf);
    }

    private static @Nullable ResolvedField slotOf(Expr reference) {
        return reference.constant() instanceof Ref ref && ref.target() instanceof ResolvedField slot ? slot : null;
    }

    private Expr read(Expr expr, SidecarPath written, Use use) {
        ResolvedField slot = slotOf(written.reference());
        OptionIndex index = slot == null ? null : options.of(slot);
        if (slot == null || index == null) {
            return expr;
        }
        // An expression is visited again when more is known of its use.
        SidecarPath path = new SidecarPath(written.reference(), slot.typedSidecars.originalOf(written.keys()));
        SidecarColumn column = index.sidecar(path.keys());
        CellType type = cellType(column, use.type);
        Map<String, Object> values =
                type == null ? Map.of() : column.readAs(type).values();
        if (type != null && use.strict) {
            report(index, column, path, type, use);
        }
        boolean asWritten = values.entrySet().stream()
                .allMatch(cell -> cell.getKey().equals(cell.getValue())
                        || (type == CellType.NUMBER && isPlainNumber(cell.getKey(), cell.getValue())));
        if (asWritten && !(column.isRespelled() && path.equals(written))) {
            return expr;
        }
        if (path.keys().isEmpty()) {
            slot.typedSidecars.add(TypedSidecars.WHOLE, column, values);
            return expr;
        }
        String key = String.join(".", path.keys()) + ":"
                + (type == null ? "text" : type.name().toLowerCase(Locale.ROOT));
        slot.typedSidecars.add(key, column, values);
        return Expr.of(Op.GET, path.reference(), Expr.constant(key));
    }

    private static boolean isPlainNumber(String text, Object number) {
        Decimal plain = Decimal.parse(text);
        return plain != null && plain.equals(Decimal.parse(number.toString()));
    }

    /** A condition may ask whether there is a text, and texts have an order, so those need most cells to agree. */
    private static @Nullable CellType cellType(SidecarColumn column, ValueType wanted) {
        return switch (wanted) {
            case NUMBER -> CellType.NUMBER;
            case DATE -> CellType.DATE;
            case BOOLEAN -> column.isMostly(CellType.BOOLEAN) ? CellType.BOOLEAN : null;
            case UNKNOWN ->
                column.isMostly(CellType.NUMBER)
                        ? CellType.NUMBER
                        : column.isMostly(CellType.DATE) ? CellType.DATE : null;
            case TEXT -> null;
        };
    }

    private void report(OptionIndex index, SidecarColumn column, SidecarPath path, CellType type, Use use) {
        String reader = "\"" + path.column() + "\" is read as a " + type.name().toLowerCase(Locale.ROOT) + ", but ";
        List<Map.Entry<String, String>> faults = column.readAs(type).faults().entrySet().stream()
                .filter(fault -> !expected.contains(fault.getKey()))
                .toList();
        for (int i = 0; i < Math.min(faults.size(), MOST_CELLS_NAMED); i++) {
            String cell = faults.get(i).getKey();
            int more = i == MOST_CELLS_NAMED - 1 ? faults.size() - MOST_CELLS_NAMED : 0;
            warn(
                    index,
                    column.texts().getOrDefault(cell, 0),
                    "sidecar",
                    reader + "\"" + cell + "\" " + faults.get(i).getValue()
                            + (more == 0 ? "" : " (" + more + " more cells have a problem)"));
        }
        if (type == CellType.DATE && column.firstNumber() >= 0) {
            Object cell = column.cell(index.options().get(column.firstNumber()).sidecar());
            warn(index, column.firstNumber(), "sidecar", reader + cell + " is a number; write it as in 2025-12-31");
        }
        int empty = column.firstEmpty();
        if (use.needed
                && !expectsEmpty
                && empty >= 0
                && !column.isEmpty()
                && index.source(empty) instanceof RowLocation) {
            warn(
                    index,
                    empty,
                    "sidecar",
                    reader + "the option \"" + index.options().get(empty).value()
                            + "\" has none, so the result is empty; fill the cell, or count it as 0 with sum(…)");
        }
        if (use.inPercent) {
            column.texts().entrySet().stream()
                    .filter(cell -> cell.getKey().contains("%"))
                    .findFirst()
                    .ifPresent(cell -> warn(
                            index,
                            cell.getValue(),
                            "sidecar",
                            "\"" + path.column() + "\" is divided by 100, but \"" + cell.getKey()
                                    + "\" is read as hundredths already; remove the division or the percent signs"));
        }
    }

    /** A value is what gets stored, so it is never read as anything but what is written. */
    private void checkOptionValues(ResolvedField slot, Use use) {
        OptionIndex index = options.of(slot);
        if (index == null || (use.type != NUMBER && use.type != DATE)) {
            return;
        }
        List<String> values = index.options().stream()
                .map(option -> option.value().toString())
                .toList();
        CellType.Reading reading = (use.type == NUMBER ? CellType.NUMBER : CellType.DATE)
                .read(values.stream()
                        .filter(value -> Decimal.parse(value) == null)
                        .toList());
        for (int row = 0; row < values.size(); row++) {
            String value = values.get(row);
            Object meant = reading.values().get(value);
            if (meant == null
                    ? CellType.Reading.isAmbiguous(reading.faults().getOrDefault(value, ""))
                    : !meant.equals(value)) {
                warn(
                        index,
                        row,
                        "value",
                        "\"" + slot.path() + "\" is read as a "
                                + use.type.name().toLowerCase(Locale.ROOT)
                                + ", but its option \"" + value
                                + "\" is text; make that the label, and write the value as "
                                + (meant != null ? meant : use.type == NUMBER ? "in 1234.5" : "in 2025-12-31"));
                return;
            }
        }
    }

    private void warn(OptionIndex index, int row, String key, String message) {
        if (reported.add(List.of(index, row, message))) {
            findings.warning(index.source(row), key, message);
        }
    }
}
