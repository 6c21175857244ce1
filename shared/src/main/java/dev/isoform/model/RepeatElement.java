package dev.isoform.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows that people add, remove and reorder, each with the same elements. */
public final class RepeatElement extends ElementPart<RepeatElement> implements Element {
    RepeatElement(Map<String, Object> properties) {
        super(properties);
    }

    @Override
    RepeatElement copy(Map<String, Object> changed) {
        return new RepeatElement(changed);
    }

    /** The key of the list of rows in the data, or a path such as {@code home.pets} into an object. */
    @Override
    public String name() {
        return get("name", "");
    }

    @Override
    public RepeatElement withName(@Nullable String name) {
        for (String step : (name == null ? "" : name).split("\\.", -1)) {
            Words.name("a repeat's name", step);
        }
        return super.withName(name);
    }

    /** The names that it had before. Stored records that use one are read under {@link #name()}. */
    public List<String> formerly() {
        return get("formerly", List.of());
    }

    public RepeatElement withFormerly(List<String> names) {
        names.forEach(name -> Words.name("a former name", name));
        return setList("formerly", names);
    }

    /** The segment in which its fields' objects are looked up. */
    public String segment() {
        return get("segment", "");
    }

    public RepeatElement withSegment(String segment) {
        return set("segment", Words.name("a segment's name", segment));
    }

    /** The fewest rows; 0 unless given. */
    public int min() {
        return get("min", 0);
    }

    public RepeatElement withMin(int min) {
        return set("min", min == 0 ? null : Words.atLeast(0, "min", min)).inOrder();
    }

    /** The most rows, or null for no limit but the server's. */
    public @Nullable Integer max() {
        return find("max", Integer.class);
    }

    public RepeatElement withMax(@Nullable Integer max) {
        return set("max", Words.atLeast(1, "max", max)).inOrder();
    }

    private RepeatElement inOrder() {
        if (min() > get("max", Integer.MAX_VALUE)) {
            throw new IllegalArgumentException("min (" + min() + ") must not be above max (" + max() + ")");
        }
        return this;
    }

    /** The names of the fields whose values must differ from row to row. */
    public List<String> distinct() {
        return get("distinct", List.of());
    }

    public RepeatElement withDistinct(List<String> names) {
        return setList("distinct", names);
    }

    /** Who may see the rows, and who may add, remove and move them. */
    public Roles roles() {
        return get("roles", Roles.empty());
    }

    public RepeatElement withRoles(Roles roles) {
        return set("roles", roles);
    }

    /** What must hold in each row. */
    public List<Check> checks() {
        return get("checks", List.of());
    }

    public RepeatElement withChecks(List<Check> checks) {
        return setList("checks", checks);
    }
}
