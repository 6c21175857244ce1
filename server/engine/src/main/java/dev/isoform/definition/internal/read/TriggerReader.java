package dev.isoform.definition.internal.read;

import dev.isoform.hydrate.internal.syntax.SyntaxNode;
import dev.isoform.model.Action;
import dev.isoform.model.Trigger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a field's triggers and their actions. */
final class TriggerReader {
    static final MappingKeys<Trigger> TRIGGER = new MappingKeys<Trigger>("a trigger")
            .own("event")
            .key("value", TriggerReader::values, Trigger::withValues)
            .key("actions", (trigger, value) -> trigger.withActions(value.oneOrEach(TriggerReader::action)));

    static final MappingKeys<Action> ACTION = new MappingKeys<Action>("an action").own("target", "subject", "value");

    private TriggerReader() {}

    static List<Trigger> triggers(Value value) {
        return value.oneOrEach(item -> TRIGGER.read(
                item,
                Trigger.on(item.optional("event", Trigger.Event.CHANGE, event -> Trigger.Event.parse(event.text())))));
    }

    private static List<Object> values(Value value) {
        if (value.node() instanceof SyntaxNode.Sequence list && list.items().isEmpty()) {
            throw new IllegalArgumentException(
                    "a trigger's list of values is empty; leave \"value\" out if it always holds");
        }
        return value.oneOrEach(Value::scalar);
    }

    private static @Nullable Action action(Value item) {
        Action action = item.isScalar() ? Action.parse(item.text()) : spelledOut(item);
        return action == null ? null : item.mark(action);
    }

    private static @Nullable Action spelledOut(Value item) {
        ACTION.read(item, Action.of(List.of(), Action.Subject.SCRIPT, ""));
        Action.Subject subject = item.required("an action", "subject", word -> Action.Subject.parse(word.text()));
        List<String> targets = item.optional("target", List.of(), Value::texts);
        if (subject == null) {
            return null;
        }
        return subject == Action.Subject.VALUE && item.get("value") == null
                ? Action.of(targets, subject, null)
                : item.required("an action", "value", value -> Action.of(targets, subject, value.json()));
    }
}
