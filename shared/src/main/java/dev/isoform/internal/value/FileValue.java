package dev.isoform.internal.value;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file that was really chosen or uploaded. A file field takes nothing else, so JSON cannot forge one. */
public final class FileValue {
    private final String id;
    private final String name;
    private final Decimal size;
    private final String type;

    /** What has the bytes of a new file: the browser's File, or the server's upload. Null for a stored file. */
    public final @Nullable Object content;

    /** The size is in bytes; the type is a media type, which the server judges by content. */
    public FileValue(String id, String name, Decimal size, String type) {
        this(id, name, size, type, null);
    }

    public FileValue(String id, String name, Decimal size, String type, @Nullable Object content) {
        this.content = content;
        this.id = id;
        this.name = name;
        this.size = size;
        this.type = type;
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    public Decimal size() {
        return size;
    }

    public String type() {
        return type;
    }

    /** The file as it stands in a form's data. */
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("id", id);
        map.put("name", name);
        map.put("size", size);
        map.put("type", type);
        return map;
    }
}
