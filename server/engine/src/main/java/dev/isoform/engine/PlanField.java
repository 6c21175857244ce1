package dev.isoform.engine;

import dev.isoform.annotation.Beta;
import dev.isoform.engine.internal.resolve.FieldInfo;
import dev.isoform.model.Access;
import dev.isoform.model.DataObject;
import dev.isoform.model.Option;
import dev.isoform.model.RepeatElement;
import java.util.List;
import java.util.Optional;

/** One field or repeat of a plan, for code that lists, describes or binds a form's data. */
public final class PlanField {
    private final FieldInfo info;

    PlanField(FieldInfo info) {
        this.info = info;
    }

    /** Where it stands in the data, with {@code *} for any row, as in {@code lines.*.price}. */
    public String path() {
        return info.path();
    }

    /** Its presentation type, or {@code repeat}. */
    public String type() {
        return info.type();
    }

    /**
     * What its value, or each item of it, is: {@code text}, {@code password}, {@code number}, {@code boolean}, {@code
     * date}, {@code datetime-local}, {@code month}, {@code week}, {@code time}, {@code file}, {@code rows}, or {@code
     * scalar} for text, a number or a boolean as it was posted.
     */
    public String kind() {
        return info.kind();
    }

    /** What messages call it, translated. */
    public String label() {
        return info.label();
    }

    /** The caller's access to it. */
    public Access access() {
        return info.access();
    }

    /** Whether its value is a list. */
    public boolean multiple() {
        return info.multiple();
    }

    /** Whether every new record or row must be posted with it, whatever the other answers are. */
    public boolean required() {
        return info.alwaysRequired();
    }

    /** The fixed options that its value must be among, translated; empty if it is no such choice. */
    public List<Option> options() {
        return info.options();
    }

    /** Returns whether its value comes from {@code compute}, and never from what is posted. */
    @Beta
    public boolean computed() {
        return info.computed();
    }

    /** Returns its element if it is a repeat, which has the limits on the number of rows. */
    @Beta
    public Optional<RepeatElement> repeat() {
        return Optional.ofNullable(info.repeat());
    }

    /** The names of the rules on it that are registered with the engine. */
    @Beta
    public List<String> serverRules() {
        return info.serverRules().stream().map(FieldInfo.RuleCall::name).toList();
    }

    /** Its definition. That of a repeat has only the name. */
    public DataObject object() {
        return info.object();
    }

    @Override
    public String toString() {
        return path();
    }
}
