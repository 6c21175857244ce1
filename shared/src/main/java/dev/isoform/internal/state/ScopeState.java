package dev.isoform.internal.state;

import dev.isoform.internal.expr.Context;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.plan.Node;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of the form, or of one row.
 *
 * <p>Expressions find a value by its address: the depth of the form or row that it starts from, then for each repeat
 * on the way the repeat's place and a row number (-1 for all rows), then the place of the field or signal. A
 * repeat's place is complemented to take its rows as they were entered, which is how a cycle of triggers is cut.
 */
public final class ScopeState implements Context {
    public final State state;

    /** The repeat that this row belongs to; null for the form. */
    public final @Nullable FieldState repeat;

    /** The identity of the stored row; empty for a new row and for the form. */
    public final String rowId;

    /** What is stored for it. */
    public final @Nullable Map<String, Object> stored;

    public final List<FieldState> fields;
    public final ElementState element;

    final Map<String, Object> posted;
    final List<Signal> signals;
    final String idPrefix;

    /** The paths from here at which something other than an object was posted; empty text stands for the row. */
    final List<String> malformed = new ArrayList<>();

    int elementCount;
    int index;
    boolean removed;

    /** Whether it is, or is in, a stored row that is on show while nobody can edit its repeat. */
    boolean frozen;

    /** A stored row's place among the stored rows. */
    int storedIndex;

    private boolean evaluated;
    final int depth;

    ScopeState(
            State state,
            Node node,
            @Nullable FieldState repeat,
            Map<String, Object> posted,
            @Nullable Map<String, Object> stored,
            String rowId) {
        this.state = state;
        this.repeat = repeat;
        this.posted = posted;
        this.stored = stored;
        this.rowId = rowId;
        depth = repeat == null ? 0 : repeat.scope.depth + 1;
        idPrefix = repeat == null ? "" : ++state.rowCount + "-";
        signals = new ArrayList<>();
        for (Expr expr : node.signals) {
            signals.add(new Signal(this, signals.size(), expr));
        }
        fields = new ArrayList<>(node.fields.size());
        for (Field field : node.fields) {
            fields.add(new FieldState(field, fields.size(), this, postedHolder(field)));
        }
        element = new ElementState(node, repeat == null ? null : repeat.element(), this);
    }

    /** A row's place in its repeat, from 0. */
    public int index() {
        return index;
    }

    /** What the paths of its fields start with: empty for the form, {@code lines.2.} for a row. */
    public String prefix() {
        return repeat == null ? "" : repeat.path() + "." + index + ".";
    }

    @Override
    public String recordReference() {
        return state.reference.get();
    }

    @Override
    public String today() {
        return state.today.get();
    }

    @Override
    public @Nullable Object call(String function, List<@Nullable Object> arguments) {
        return state.plan.functions == null ? null : state.plan.functions.call(function, arguments);
    }

    @Override
    public @Nullable Object read(Expr reference) {
        List<Object> address = Values.list(reference.constant());
        int place = Values.integer(address.get(address.size() - 1), 0);
        if (address.size() == 2) {
            return start(address).read(reference, place, this);
        }
        List<@Nullable Object> values = new ArrayList<>();
        for (ScopeState scope : reach(address, address.size())) {
            values.add(scope.read(reference, place, this));
        }
        for (int i = 2; i < address.size(); i += 2) {
            if (Values.integer(address.get(i), 0) < 0) {
                return values;
            }
        }
        return values.isEmpty() ? null : values.get(0);
    }

    private @Nullable Object read(Expr reference, int place, Context reader) {
        Op op = reference.op();
        if (op == Op.SIGNAL) {
            return signals.get(place).value();
        }
        FieldState field = fields.get(place);
        return switch (op) {
            case FIELD -> field.readable();
            case SOUND ->
                reference.args().isEmpty()
                        ? field.operand()
                        : field.ifValid(reference.args().get(0).evaluate(reader));
            case ENTERED -> field.asEntered(reference.args().get(0).holds(reader));
            case VALID -> field.allViolations().isEmpty();
            case SIDECAR -> field.sidecar();
            case LABEL -> field.label();
            case STORED -> field.storedValue();
            // What is posted for a computed field is ignored, and a page posts it only with scripts off.
            case PRESENT -> field.field.compute == null && field.entry.present();
            case FROM_PAGE -> state.postsEveryKey;
            default -> throw op.unhandled();
        };
    }

    private ScopeState start(List<Object> address) {
        int wanted = Values.integer(address.get(0), 0);
        ScopeState scope = this;
        while (scope.depth > wanted && scope.repeat != null) {
            scope = scope.repeat.scope;
        }
        return scope;
    }

    /** The fields that an address names. */
    List<FieldState> fieldsAt(List<Object> address) {
        List<FieldState> found = new ArrayList<>();
        for (ScopeState scope : reach(address, address.size())) {
            found.add(scope.fields.get(Values.integer(address.get(address.size() - 1), 0)));
        }
        return found;
    }

    /** Whether the save has changed a value that an expression names, in whichever of its branches. */
    boolean readsChange(Expr expr) {
        Op op = expr.op();
        List<Object> address = Values.list(op.isReference() && op != Op.STORED ? expr.constant() : null);
        for (int end = 2; end <= address.size(); end += 2) {
            int place = Values.integer(address.get(end - 1), 0);
            boolean last = end == address.size();
            // A cycle of triggers is cut by reading entries, and asking for results here would close it again.
            boolean entry = last
                    ? op == Op.ENTERED
                            || op == Op.PRESENT
                            || op == Op.FROM_PAGE
                            || !expr.args().isEmpty()
                    : place < 0;
            for (ScopeState scope : reach(address, end)) {
                if (scope.stored == null
                        || ((last && op == Op.SIGNAL)
                                ? scope.signals.get(place).changed()
                                : scope.fields.get(place < 0 ? ~place : place).changed(entry))) {
                    return true;
                }
            }
        }
        for (Expr arg : expr.args()) {
            if (readsChange(arg)) {
                return true;
            }
        }
        return false;
    }

    /** The same stored form or row in the record before the save. */
    ScopeState before() {
        ScopeState before = repeat == null
                ? state.baseline().root
                : repeat.scope.before().fields.get(repeat.place).enteredRows().get(storedIndex);
        if (!before.evaluated) {
            // In the order of the form, so that a long chain of conditions needs no deep stack.
            before.evaluated = true;
            for (FieldState field : before.fields) {
                field.need();
            }
        }
        return before;
    }

    /** The forms or rows that hold what the start of an address names, up to an end. */
    private List<ScopeState> reach(List<Object> address, int end) {
        List<ScopeState> scopes = new ArrayList<>();
        scopes.add(start(address));
        for (int i = 1; i + 1 < end; i += 2) {
            int place = Values.integer(address.get(i), 0);
            int row = Values.integer(address.get(i + 1), 0);
            List<ScopeState> inner = new ArrayList<>();
            for (ScopeState scope : scopes) {
                FieldState through = scope.fields.get(place < 0 ? ~place : place);
                List<ScopeState> rows = place < 0 ? through.enteredRows() : through.rows();
                if ((place < 0 || through.value() != null) && row < rows.size()) {
                    if (row < 0) {
                        inner.addAll(rows);
                    } else {
                        inner.add(rows.get(row));
                    }
                }
            }
            scopes = inner;
        }
        return scopes;
    }

    @Nullable
    FieldState find(String path) {
        int place = Values.integer(element.node.places.get(path), -1);
        if (place >= 0 && fields.get(place).field.path().equals(path)) {
            return fields.get(place);
        }
        for (FieldState field : fields) {
            String own = field.field.path();
            if (path.equals(own)) {
                return field;
            }
            int dot = path.indexOf('.', own.length() + 1);
            if (field.rows != null && dot > 0 && path.startsWith(own + ".")) {
                int row = Paths.rowNumber(path.substring(own.length() + 1, dot));
                List<ScopeState> rows = field.rows();
                return row < 0 || row >= rows.size() ? null : rows.get(row).find(path.substring(dot + 1));
            }
        }
        return null;
    }

    void collect(List<FieldState> into) {
        for (FieldState field : fields) {
            into.add(field);
            if (field.rows != null) {
                for (ScopeState row : field.rows()) {
                    row.collect(into);
                }
            }
        }
    }

    /** Whether it is still part of the form. */
    public boolean isAttached() {
        return !removed && (repeat == null || repeat.scope.isAttached());
    }

    /** The posted object that a field stands in. A segment posted as null clears each of its fields. */
    private Map<String, Object> postedHolder(Field field) {
        Map<String, Object> holder = posted;
        for (int from = 0; from < field.segment.length(); ) {
            int dot = field.segment.indexOf('.', from);
            int end = dot < 0 ? field.segment.length() : dot;
            String key = field.segment.substring(from, end);
            Object inner = holder.get(key);
            if (!(inner instanceof Map)) {
                Map<String, Object> none = new LinkedHashMap<>();
                String path = field.segment.substring(0, end);
                if (Values.isEmpty(inner)) {
                    if (holder.containsKey(key)) {
                        none.put(field.name, null);
                    }
                } else if (!field.is(Field.LOCKED) && !malformed.contains(path)) {
                    malformed.add(path);
                }
                return none;
            }
            holder = Paths.nest(Values.map(inner));
            from = end + 1;
        }
        return holder;
    }
}
