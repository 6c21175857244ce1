package dev.isoform.definition.internal.write;

import dev.isoform.model.Action;
import dev.isoform.model.ButtonElement;
import dev.isoform.model.ContainerElement;
import dev.isoform.model.Element;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Form;
import dev.isoform.model.Permissions;
import dev.isoform.model.RepeatElement;
import dev.isoform.model.TextElement;
import dev.isoform.model.Trigger;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a form, down to each trigger's actions. */
public final class FormWriter {
    private FormWriter() {}

    public static Map<String, ?> form(Form form) {
        Keys access = new Keys();
        for (Permissions.Operation operation : Permissions.Operation.values()) {
            access.put(
                    CommonWriter.word(operation),
                    form.access().roles(operation),
                    Permissions.defaults().roles(operation));
        }
        return new Keys()
                .put("name", form.name())
                .put("useSegment", form.useSegment())
                .put("labels", CommonWriter.labels(form.labels()))
                .put("show", CommonWriter.show(form.show()))
                .put("access", access.orNull())
                .put("draft", form.draft(), false)
                .put("interpolate", form.interpolate(), false)
                .put("resume", form.resume(), false)
                .put("reference", form.reference())
                .list("checks", form.checks(), CommonWriter::check)
                .put(
                        "elements",
                        form.elements().stream().map(FormWriter::element).toList())
                .map();
    }

    private static Object element(Element element) {
        Keys keys = new Keys();
        if (element instanceof FieldElement field) {
            String compact = Stream.concat(Stream.of(field.object()), field.memberOf().stream())
                    .collect(Collectors.joining(":"));
            if (Element.field(compact).equals(field)) {
                return compact;
            }
            keys.put("object", field.object());
        } else {
            keys.put("type", element.type().key());
        }
        keys.put("name", element.name())
                .put("id", element.id())
                .words("memberOf", element.memberOf())
                .put("labels", CommonWriter.labels(element.labels()))
                .put("enabled", element.enabledWhen() == null ? element.enabled() : "=" + element.enabledWhen(), true)
                .put("readonly", element.readonly(), false)
                .put("display", element.display(), true)
                .put("show", CommonWriter.show(element.show()))
                .put("when", element.when());
        putOwn(element, keys);
        return keys.list("elements", element.elements(), FormWriter::element).map();
    }

    private static void putOwn(Element element, Keys keys) {
        if (element instanceof FieldElement field) {
            keys.put("default", field.defaultValue())
                    .put("initial", field.initial())
                    .put("prefill", field.prefill(), false)
                    .put("compute", field.compute())
                    .put("recompute", field.recomputesAlways() ? "always" : null)
                    .list("triggers", field.triggers(), FormWriter::trigger);
        } else if (element instanceof RepeatElement repeat) {
            keys.put(
                            "segment",
                            repeat.segment(),
                            repeat.name().substring(repeat.name().lastIndexOf('.') + 1))
                    .words("formerly", repeat.formerly())
                    .put("min", repeat.min(), 0)
                    .put("max", repeat.max())
                    .words("distinct", repeat.distinct())
                    .put("roles", CommonWriter.roles(repeat.roles()))
                    .list("checks", repeat.checks(), CommonWriter::check);
        } else if (element instanceof ContainerElement container) {
            keys.put("order", container.randomOrder() ? "random" : null);
        } else if (element instanceof TextElement text) {
            keys.put("value", text.value(), "")
                    .put("html", text.isHtml(), text.type() == Element.Type.HTML)
                    .put("translate", text.translate(), true);
        } else if (element instanceof ButtonElement button) {
            keys.put("function", button.function(), "button");
        }
    }

    private static Object trigger(Trigger trigger) {
        return new Keys()
                .put("event", CommonWriter.word(trigger.event()), "change")
                .words("value", trigger.values())
                .list("actions", trigger.actions(), FormWriter::action)
                .map();
    }

    /** The compact string can hold no colon in a target, and gives a {@code value} action only text. */
    private static Object action(Action action) {
        String targets = String.join(",", action.targets());
        String subject = CommonWriter.word(action.subject());
        boolean keepsValue = action.subject() != Action.Subject.VALUE || action.value() instanceof String;
        if (keepsValue && !targets.isEmpty() && !targets.contains(":")) {
            return targets + ":" + subject + ":" + action.value();
        }
        return new Keys()
                .words("target", action.targets())
                .put("subject", subject)
                .put("value", action.value())
                .map();
    }
}
