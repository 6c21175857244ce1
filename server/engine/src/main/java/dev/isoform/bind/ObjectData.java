package dev.isoform.bind;

import dev.isoform.bind.FormPlace.FieldPlace;
import dev.isoform.bind.FormPlace.ObjectPlace;
import dev.isoform.bind.FormPlace.RowsPlace;
import dev.isoform.bind.FormPlace.SubtypePlace;
import dev.isoform.bind.FormPlace.UnfitPlace;
import dev.isoform.hydrate.Property;
import dev.isoform.hydrate.internal.binding.PropertyDescription;
import dev.isoform.hydrate.internal.context.FormSave;
import dev.isoform.hydrate.internal.data.AllEntries;
import dev.isoform.hydrate.internal.data.KeptItem;
import dev.isoform.hydrate.internal.data.SubtypeData;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns a form's record into the data for a new object, or into the patch for an existing one. */
final class ObjectData {
    /** Stands for a value that the data leaves out. */
    private static final Object NONE = new Object();

    /**
     * A form or a row.
     *
     * @param path its path from the form
     * @param stablePath the same with the rows' ids for their numbers, so that it survives a move
     * @param before what the existing object has there; null for a new one, which takes all that the record has
     */
    private record Row(
            String path,
            String stablePath,
            Map<String, Object> now,
            @Nullable Map<String, Object> before) {
        Row asNew() {
            return new Row(path, stablePath, now, null);
        }

        String pathOf(String inner) {
            return FormPlace.join(path, inner);
        }
    }

    /** Where each value of the data is on the form. */
    final Origins origins = new Origins();

    /** The paths on the form at which a patch changes a value that only a new object may be given. */
    final List<String> unchangeable = new ArrayList<>();

    private final NavigableSet<String> written;
    private final boolean fromPage;
    private final @Nullable Object data;

    ObjectData(
            FormPlace root,
            Map<String, Object> record,
            Collection<String> written,
            @Nullable Map<String, Object> before) {
        this(root, record, written, before, false);
    }

    /**
     * @param written the paths that the post decides
     * @param before the existing object as {@link Filling#marked} gives it, or null for a new one
     * @param fromPage whether lists were edited as lines of text
     */
    ObjectData(
            FormPlace root,
            Map<String, Object> record,
            Collection<String> written,
            @Nullable Map<String, Object> before,
            boolean fromPage) {
        this.fromPage = fromPage;
        this.written = new TreeSet<>(written);
        this.data = value(root, new Row("", "", record, before), "");
    }

    boolean isEmpty() {
        return data == NONE;
    }

    /** The data, which for a patch has only what has changed. */
    Object data() {
        return data == NONE || data == null ? Map.of() : data;
    }

    /** Returns the data for one place, or {@link #NONE}. {@code at} is its path in the object. */
    private @Nullable Object value(FormPlace place, Row row, String at) {
        origins.add(at, place, row.path, row.stablePath);
        // An upload is one field, though its value looks like an object.
        if (place instanceof FieldPlace
                || (place instanceof ObjectPlace && !place.path().isEmpty() && decides(place.path(), row))) {
            return field(place, row);
        }
        if (place instanceof ObjectPlace object) {
            return object(object, row, at);
        }
        if (place instanceof SubtypePlace choice) {
            return subtype(choice, row, at);
        }
        if (place instanceof RowsPlace rows) {
            return rows(rows, row, at);
        }
        return place instanceof UnfitPlace ? unfit(place, row) : NONE;
    }

    private @Nullable Object field(FormPlace place, Row row) {
        Object value = Filling.read(row.now, place.path());
        PropertyDescription property = place.property();
        boolean ownDefault = place instanceof FieldPlace field && field.hasOwnDefault();
        boolean wanted = row.before == null
                ? value != null || (decides(place.path(), row) && !ownDefault && needsEmpty(property))
                : changes(place.path(), row);
        if (!wanted || (property.secret() && Filling.SECRET.equals(value))) {
            return NONE;
        }
        if (row.before != null && place.source().isInsertOnly()) {
            unchangeable.add(row.pathOf(place.path()));
        }
        if (value != null) {
            return place.source().asCreatorTakes(withUntouchedItems(place, value, row));
        }
        return switch (property.kind()) {
            case LIST -> List.of();
            case BOOLEAN -> (row.before == null || property.type().isPrimitive()) ? Boolean.FALSE : null;
            default -> null;
        };
    }

    private Object withUntouchedItems(FormPlace place, Object value, Row row) {
        if (!fromPage || row.before == null || place.property().kind() != Property.Kind.LIST) {
            return value;
        }
        PropertyDescription item = place.source().content().description();
        return item.kind() == Property.Kind.CHOICE || !(value instanceof List)
                ? value
                : new ListLines(
                                Values.list(Filling.read(row.before, place.path())),
                                !item.rules().contains("required"))
                        .restore(Values.list(value));
    }

    /** Whether leaving the key out would mean something other than empty. */
    private static boolean needsEmpty(PropertyDescription property) {
        return property.kind() == Property.Kind.LIST
                || property.kind() == Property.Kind.BOOLEAN
                || property.defaultValue().isPresent()
                || property.rules().contains("present");
    }

    private @Nullable Object object(ObjectPlace place, Row row, String at) {
        Map<String, @Nullable Object> members = members(place, row, at);
        if (row.before != null && members.isEmpty()) {
            return NONE;
        }
        if (place.isOptional() && !place.path().isEmpty() && endsEmpty(place, row)) {
            return row.before == null ? NONE : null;
        }
        if (row.before != null) {
            return row.before.containsKey(Filling.PRESENT + place.path()) ? members : members(place, row.asNew(), at);
        }
        return !members.isEmpty() || place.path().isEmpty() || isOnForm(place, row) ? members : NONE;
    }

    private Map<String, @Nullable Object> members(ObjectPlace place, Row row, String at) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (FormPlace member : place.inner()) {
            String name = member.property().name();
            Object value = value(member, row, FormPlace.join(at, name));
            if (value != NONE) {
                members.put(name, value);
                if (member.property().rules().contains("confirmed")) {
                    // The form has compared the two already.
                    members.put(name + "_confirmation", value);
                }
            }
        }
        return members;
    }

    private boolean isOnForm(FormPlace place, Row row) {
        return place.fieldPaths().stream().anyMatch(path -> decides(path, row));
    }

    private boolean endsEmpty(ObjectPlace place, Row row) {
        Set<String> paths = place.fieldPaths();
        place.forEach("", (path, inner) -> {
            if (inner instanceof UnfitPlace) {
                paths.add(path);
            }
        });
        return paths.stream()
                .map(path -> Filling.read(row.before == null || decides(path, row) ? row.now : row.before, path))
                .allMatch(value -> Values.isEmpty(value) || Boolean.FALSE.equals(value));
    }

    /** While the kind stays, the object is changed. Another kind makes a new object. */
    private @Nullable Object subtype(SubtypePlace place, Row row, String at) {
        String selector = place.selector();
        boolean switches = selector != null && row.before != null && changes(selector, row);
        String name = selector == null
                ? place.kinds().keySet().iterator().next()
                : Values.text(Filling.read(row.before == null || switches ? row.now : row.before, selector));
        ObjectPlace kind = place.kinds().get(name);
        if (kind == null) {
            return switches ? null : NONE;
        }
        boolean merges = !switches && row.before != null && row.before.containsKey(Filling.PRESENT + place.path());
        origins.addKind(at, kind);
        if (!switches && row.before != null && members(kind, row, at).isEmpty()) {
            return NONE;
        }
        if (selector == null && !place.path().isEmpty() && place.isOptional() && endsEmpty(kind, row)) {
            return row.before == null ? NONE : null;
        }
        Map<String, @Nullable Object> members = members(kind, merges ? row : row.asNew(), at);
        String key = place.source().subtypeKey();
        if (!merges
                && key != null
                && kind.inner().stream().anyMatch(own -> own.property().name().equals(key))) {
            members.put(key, name);
        }
        return new SubtypeData(place.type(name), merges, members);
    }

    /** A row with the id of an item changes that item, wherever it has moved to. Any other row is a new item. */
    private Object rows(RowsPlace place, Row outer, String at) {
        List<Object> rows = Values.list(Filling.read(outer.now, place.path()));
        List<Object> before = Values.list(outer.before == null ? null : Filling.read(outer.before, place.path()));
        Map<Object, Integer> unclaimed = new HashMap<>();
        before.forEach(row -> unclaimed.put(Filling.ITEM + unclaimed.size(), unclaimed.size()));
        List<@Nullable Object> items = new ArrayList<>();
        AllEntries entries = new AllEntries();
        boolean rearranged = rows.size() != before.size();
        boolean edited = false;
        for (Object posted : rows) {
            Object id = Values.map(posted).get(Paths.ROW_ID);
            Integer index = unclaimed.remove(id);
            Row row = new Row(
                    outer.pathOf(place.path() + "." + items.size()),
                    FormPlace.join(outer.stablePath, place.path() + "." + id),
                    Values.map(posted),
                    index == null ? null : Values.map(before.get(index)));
            FieldPlace key = place.key();
            String name = key == null ? "" + items.size() : keyText(Filling.read(row.now, key.path()));
            if (key != null) {
                origins.add(FormPlace.join(at, name + "." + FormSave.KEY), key, row.path, row.stablePath);
            }
            Object item = value(place.item(), row, FormPlace.join(at, name));
            rearranged |= index == null || index != items.size();
            edited |= item != NONE || (key != null && changes(key.path(), row));
            Object given = item == NONE ? null : item;
            items.add(index == null || item == null ? given : new KeptItem(index, given));
            entries.put(name, items.get(items.size() - 1));
        }
        boolean decided = decides(place.path(), outer);
        boolean wanted = outer.before == null ? decided || rearranged : rearranged ? decided : edited;
        return !wanted ? NONE : place.key() == null ? items : entries;
    }

    private static String keyText(@Nullable Object key) {
        return Values.text(JavaValues.in(key));
    }

    private @Nullable Object unfit(FormPlace place, Row row) {
        String path = row.pathOf(place.path());
        Object value = Filling.read(row.now, place.path());
        if (row.before == null) {
            return value == null ? NONE : withoutIds(value);
        }
        boolean decided = written.contains(path) || !below(path).isEmpty();
        return decided && !same(value, Filling.read(row.before, place.path())) ? decidedParts(path, value) : NONE;
    }

    /** The parts of a value that the post decides. */
    private @Nullable Object decidedParts(String path, @Nullable Object value) {
        if (written.contains(path)) {
            return withoutIds(value);
        }
        Map<String, @Nullable Object> parts = new LinkedHashMap<>();
        for (String inner : below(path)) {
            String key = inner.substring(path.length() + 1).split("\\.", 2)[0];
            int row = Paths.rowNumber(key);
            Object part = value instanceof List<?> rows && row >= 0
                    ? rows.get(row)
                    : Values.map(value).get(key);
            if (!parts.containsKey(key)) {
                parts.put(key, decidedParts(path + "." + key, part));
            }
        }
        return parts;
    }

    /** The written paths inside one. The slash is the character after the dot. */
    private Set<String> below(String path) {
        return written.subSet(path + ".", path + "/");
    }

    private static @Nullable Object withoutIds(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(ObjectData::withoutIds).toList();
        }
        if (!(value instanceof Map)) {
            return value;
        }
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        Values.map(value).forEach((key, part) -> copy.put(key, withoutIds(part)));
        copy.remove(Paths.ROW_ID);
        return copy;
    }

    private boolean decides(String path, Row row) {
        return written.contains(row.pathOf(path));
    }

    /** The record has what was stored wherever the post has a value as it was shown. */
    private boolean changes(String path, Row row) {
        return row.before == null
                || (decides(path, row) && !same(Filling.read(row.now, path), Filling.read(row.before, path)));
    }

    private static boolean same(@Nullable Object now, @Nullable Object before) {
        return Objects.equals(JavaValues.in(withoutIds(now)), JavaValues.in(withoutIds(before)));
    }
}
