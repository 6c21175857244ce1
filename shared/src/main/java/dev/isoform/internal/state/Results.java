package dev.isoform.internal.state;

import dev.isoform.internal.plan.Field;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Reads a state out as plain data. */
public final class Results {
    /** The results that the role may see, without passwords and empty fields. */
    public static final int DATA = 0;

    /** Every result that the state knows, without empty fields. */
    public static final int ALL = 1;

    /** What a page sends: the result of each editable field, null when empty, and the confirmations. */
    public static final int POST = 2;

    /** What the controls hold, shown or not, without passwords and without files that the server lacks. Evaluating it gives the same page again. */
    public static final int DRAFT = 3;

    private Results() {}

    /** The part of a form or row that one of this class's constants names. */
    public static Map<String, Object> data(ScopeState scope, int part) {
        Map<String, Object> data = new LinkedHashMap<>();
        if (part >= POST && scope.repeat != null && scope.state.root.stored != null) {
            data.put(Paths.ROW_ID, scope.rowId.isEmpty() ? null : scope.rowId);
        }
        for (FieldState state : scope.fields) {
            Field field = state.field;
            if (!includes(state, part)) {
                continue;
            }
            // What the record keeps is given as it is stored, even where the form would read it otherwise or not at
            // all.
            boolean asStored = part == DATA && state.isKept() && (state.rows == null || state.value() == null);
            Object value = asStored
                    ? state.stored
                    : part == DRAFT
                            ? field.is(Field.FILE) ? DraftFiles.of(state) : state.entry.raw()
                            : part == POST && state.mode() != Mode.EDITABLE ? state.asEntered(true) : state.value();
            if (state.rows != null && !asStored && (part == DRAFT || value != null)) {
                List<Object> rows = new ArrayList<>();
                for (ScopeState row : part >= POST ? state.enteredRows() : state.rows()) {
                    rows.add(data(row, part));
                }
                value = rows;
            }
            if (part >= POST || !Values.isEmpty(value)) {
                Map<String, Object> holder = Paths.holder(data, field);
                holder.put(field.name, value);
                if (part == POST && field.is(Field.ALWAYS_POSTED) && state.entry.followsInitial()) {
                    // A cycle of triggers reads what was entered, and nothing was.
                    holder.put(field.name + Field.INITIAL, state.entry.initialMark(value));
                }
                if (part >= POST && state.isDiscarded()) {
                    holder.put(field.name + Field.DISCARD, true);
                }
                if (part >= POST && field.is(Field.CONFIRMED)) {
                    Object typed = state.confirmation();
                    Object read =
                            field.rules.convert(typed, scope.state.spelling).value();
                    holder.put(field.name + Field.CONFIRMATION, part == POST ? read : typed);
                }
            }
        }
        return data;
    }

    private static boolean includes(FieldState state, int part) {
        Field field = state.field;
        if (part == POST) {
            // An empty password is no value at all to a page, so the server must not find it posted.
            boolean untyped = field.is(Field.SECRET) && !state.entry.present();
            return field.is(Field.ALWAYS_POSTED) || (state.mode() == Mode.EDITABLE && !untyped);
        }
        if (part == DRAFT) {
            return !field.is(Field.LOCKED | Field.SECRET)
                    && !(field.is(Field.FILE) && state.state.draftFiles.isEmpty())
                    && !state.entry.followsInitial();
        }
        return part == ALL || !field.is(Field.CONCEALED | Field.SECRET);
    }

    /** Everything that is wrong, in the order of the form, each as path, rule and message. */
    public static List<Map<String, Object>> errors(State state) {
        List<Map<String, Object>> errors = new ArrayList<>();
        errors(state.root, (path, violation) -> errors.add(error(path, violation)));
        return errors;
    }

    /** The same for a form or row, one at a time. */
    public static void errors(ScopeState scope, BiConsumer<String, Violation> errors) {
        for (String path : scope.malformed) {
            String prefix = scope.prefix();
            String at = path.isEmpty() ? prefix.substring(0, prefix.length() - 1) : prefix + path;
            errors.accept(at, scope.state.plan.violation("object"));
            if (path.isEmpty()) {
                return;
            }
        }
        for (FieldState field : scope.fields) {
            List<Violation> violations = field.violations();
            for (int i = 0; i < violations.size(); i++) {
                boolean concealed = field.field.is(Field.CONCEALED);
                errors.accept(
                        concealed ? "" : field.path(),
                        concealed ? scope.state.plan.violation("concealed") : violations.get(i));
            }
            Violation mismatch = field.mismatch();
            if (mismatch != null) {
                errors.accept(field.path() + Field.CONFIRMATION, mismatch);
            }
            if (field.rows != null && field.value() != null) {
                for (ScopeState row : field.rows()) {
                    errors(row, errors);
                }
            }
        }
    }

    /** An error as a verdict holds it. */
    public static Map<String, Object> error(String path, Violation violation) {
        Map<String, Object> error = new LinkedHashMap<>();
        error.put("path", path);
        error.put("rule", violation.rule());
        error.put("message", violation.message());
        return error;
    }

    /** The posted paths that did not count: unknown ones, and those of fields that cannot be edited now. */
    public static List<String> ignored(State state) {
        List<String> ignored = new ArrayList<>();
        addIgnored(state.root, state.root.posted, "", ignored);
        return ignored;
    }

    private static void addIgnored(ScopeState scope, Map<String, Object> posted, String segment, List<String> ignored) {
        Map<String, Integer> places = scope.element.node.places;
        for (String key : posted.keySet()) {
            String path = segment.isEmpty() ? key : segment + key;
            Integer place = places.get(path);
            if (place == null) {
                boolean protocol = scope.repeat == null ? path.startsWith("_") : path.equals(Paths.ROW_ID);
                if (!protocol && !path.endsWith(Field.DISCARD) && !path.endsWith(Field.INITIAL)) {
                    ignored.add(scope.prefix() + path);
                }
            } else if (place < 0) {
                addIgnored(scope, Paths.nest(Values.map(posted.get(key))), path + ".", ignored);
            } else {
                addIgnored(scope.fields.get(place), path, ignored);
            }
        }
    }

    private static void addIgnored(FieldState field, String path, List<String> ignored) {
        if (field.mode() != Mode.EDITABLE) {
            if (!field.field.is(Field.UNLISTED)) {
                ignored.add(field.scope.prefix() + path);
            }
        } else if (field.rows != null) {
            for (ScopeState row : field.rows()) {
                addIgnored(row, row.posted, "", ignored);
            }
        }
    }
}
