package dev.isoform.bind;

import dev.isoform.engine.PlanField;
import dev.isoform.engine.internal.bound.StoredObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An object as the stored record of its own form, which a form that is written by hand can ask for in its shape. */
final class ObjectRecord extends LinkedHashMap<String, Object> implements StoredObject {
    private static final long serialVersionUID = 1L;

    private final transient Layouts layouts;
    private final transient Object object;

    ObjectRecord(Layouts layouts, Object object) {
        super(Filling.stored(layouts.own.root, object));
        this.layouts = layouts;
        this.object = object;
    }

    @Override
    public Map<String, Object> forFields(List<PlanField> fields) {
        Layouts.Fitted fitted = layouts.fitting(fields);
        return fitted == layouts.own ? this : Filling.stored(fitted.root, object);
    }

    /** A session keeps only the values. */
    private Object writeReplace() {
        return new LinkedHashMap<>(this);
    }
}
