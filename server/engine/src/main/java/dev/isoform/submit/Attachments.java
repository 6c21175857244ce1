package dev.isoform.submit;

import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.engine.Verdict;
import dev.isoform.engine.internal.file.UploadedBytes;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.FileValue;
import dev.isoform.internal.value.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts a post's uploads into its data for the rules to judge, and says afterwards which of them were kept. */
final class Attachments {
    private final Plan plan;
    private final Map<String, Upload> byId = new LinkedHashMap<>();

    /** The files of a draft, which the post may name by id. */
    final Map<String, Upload> ofDraft = new LinkedHashMap<>();

    /** The uploads as they stand in the data, once they have been added to it. */
    final List<Map<String, Object>> described = new ArrayList<>();

    Attachments(Plan plan, List<Upload> uploads) {
        this.plan = plan;
        for (Upload upload : uploads) {
            byId.put(UUID.randomUUID().toString(), upload);
        }
    }

    /** The file with this id, wherever it is in some values: its field may have become another kind, or be gone. */
    static @Nullable Map<String, Object> find(@Nullable Object values, String id) {
        if (Values.isFile(values)) {
            return id.equals(Values.map(values).get("id")) ? Values.map(values) : null;
        }
        Collection<?> parts = values instanceof Map<?, ?> map ? map.values() : Values.list(values);
        return parts.stream()
                .map(part -> find(part, id))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The ids of the files that only the first record names, also in fields that the form no longer has. */
    static Set<String> dropped(Map<String, Object> before, Map<String, Object> after) {
        Set<String> ids = ids(before, new HashSet<>());
        ids.removeAll(ids(after, new HashSet<>()));
        return ids;
    }

    private static Set<String> ids(@Nullable Object value, Set<String> found) {
        if (value instanceof Map<?, ?> map) {
            if (map.get("id") instanceof String id && map.containsKey("size")) {
                found.add(id);
            }
            ids(map.values(), found);
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> ids(item, found));
        }
        return found;
    }

    Map<String, Upload> keptBy(Verdict verdict) {
        Map<String, Upload> kept = new LinkedHashMap<>(byId);
        kept.putAll(ofDraft);
        if (!kept.isEmpty()) {
            kept.keySet().retainAll(ids(verdict.record(), new HashSet<>()));
        }
        return kept;
    }

    List<FileContent> contentsKeptBy(Verdict verdict) {
        return contents(keptBy(verdict));
    }

    /** The contents of the post's own uploads that some values name. */
    List<FileContent> newContentsIn(Map<String, Object> values) {
        Map<String, Upload> kept = new LinkedHashMap<>(byId);
        kept.keySet().retainAll(ids(values, new HashSet<>()));
        return contents(kept);
    }

    private static List<FileContent> contents(Map<String, Upload> files) {
        return files.entrySet().stream()
                .map(file -> new FileContent(file.getKey(), file.getValue()::open))
                .toList();
    }

    Map<String, ?> addTo(Map<String, ?> data) {
        Map<String, ?> joined = data;
        for (Map.Entry<String, Upload> entry : byId.entrySet()) {
            String path = entry.getValue().path();
            FileValue file = describe(entry.getKey(), entry.getValue());
            described.add(file.toMap());
            joined = change(joined, path, posted -> join(posted, file, isMultiple(path)));
        }
        return joined;
    }

    private static FileValue describe(String id, Upload upload) {
        try {
            Decimal size = Objects.requireNonNull(Decimal.parse(Long.toString(upload.size())));
            return new FileValue(id, upload.name(), size, FileTypes.of(upload), (UploadedBytes) upload::open);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isMultiple(String path) {
        String pattern = Places.pattern(path);
        return plan.fields().stream()
                .filter(PlanField::multiple)
                .anyMatch(field -> field.path().equals(pattern));
    }

    /** An upload joins the stored files that were posted by id, or on a field for one file replaces it. */
    private static Object join(@Nullable Object posted, FileValue file, boolean multiple) {
        List<Object> files = new ArrayList<>(Values.items(posted));
        files.removeIf(other -> !multiple && !(other instanceof FileValue));
        files.add(file);
        return files.size() == 1 && !multiple ? file : files;
    }

    /** A copy with the value at a path changed, however the data spells that path: nested, dotted or both. */
    private static Map<String, @Nullable Object> change(
            Map<String, ?> data, String path, UnaryOperator<@Nullable Object> change) {
        Map<String, @Nullable Object> copy = new LinkedHashMap<>(data);
        for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
            String key = path.substring(0, dot);
            Object changed = changeWithin(data.get(key), path.substring(dot + 1), change);
            if (changed != null) {
                copy.put(key, changed);
                return copy;
            }
        }
        copy.put(path, change.apply(data.get(path)));
        return copy;
    }

    private static @Nullable Object changeWithin(
            @Nullable Object holder, String path, UnaryOperator<@Nullable Object> change) {
        if (holder instanceof Map) {
            return change(Values.map(holder), path, change);
        }
        int dot = path.indexOf('.');
        int row = dot < 0 ? -1 : Paths.rowNumber(path.substring(0, dot));
        if (holder instanceof List<?> rows && row >= 0 && row < rows.size() && rows.get(row) instanceof Map) {
            List<Object> copy = new ArrayList<>(rows);
            copy.set(row, change(Values.map(rows.get(row)), path.substring(dot + 1), change));
            return copy;
        }
        return null;
    }
}
