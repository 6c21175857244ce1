package dev.isoform.definition.internal.read;

import dev.isoform.model.Access;
import dev.isoform.model.Check;
import dev.isoform.model.Labels;
import dev.isoform.model.Roles;
import dev.isoform.model.Show;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the parts that schemas and forms both have. */
final class CommonReader {
    static final MappingKeys<Labels> LABELS = labelShape();
    static final MappingKeys<Check> CHECK =
            new MappingKeys<Check>("a check").own("test", "message").key("at", Value::text, Check::withAt);

    private CommonReader() {}

    private static MappingKeys<Labels> labelShape() {
        MappingKeys<Labels> shape = new MappingKeys<>("labels");
        for (Labels.Kind kind : Labels.Kind.values()) {
            shape.nullableKey(kind.key(), (labels, value) -> labels.with(kind, label(kind, value)))
                    .key(kind.key() + ".html", (labels, value) -> labels.withHtml(kind, value.flag()))
                    .key(kind.key() + ".translate", (labels, value) -> labels.withTranslate(kind, value.flag()));
        }
        return shape.key("translate", (labels, value) -> labels.withTranslate(value.flag()))
                .key("confirm", (labels, value) -> labels.withConfirm(labels(value)))
                .own("confirm.html");
    }

    /** As in NextForm, an error may be a list of texts. They become its lines. */
    private static @Nullable String label(Labels.Kind kind, Value value) {
        if (kind == Labels.Kind.ERROR && value.isList()) {
            List<String> lines = value.texts();
            return lines.isEmpty() ? null : String.join("\n", lines);
        }
        return value.isNull() ? null : value.text();
    }

    /** Text alone is the heading, and so null alone is no heading. */
    static Labels labels(Value value) {
        if (value.isScalar()) {
            return value.mark(Labels.empty().with(Labels.Kind.HEADING, value.isNull() ? null : value.text()));
        }
        if (value.isList()) {
            throw value.expected("text or a mapping");
        }
        Labels labels = LABELS.read(value, Labels.empty());
        return value.optional("confirm.html", false, Value::flag)
                ? value.mark(labels.withConfirm(labels.confirm().withHtml(Labels.Kind.HEADING, true)))
                : labels;
    }

    static Roles roles(Value value) {
        if (value.isList()) {
            throw value.expected("a mapping of roles to access levels, or text such as \"*:view|admin:write\"");
        }
        return value.mark(
                value.isScalar()
                        ? Roles.parse(value.text())
                        : value.fold(
                                Roles.empty(), (roles, role) -> level -> roles.with(role, Access.parse(level.text()))));
    }

    static Show show(Value value) {
        return value.mark(Show.parse(String.join("|", value.texts())));
    }

    static List<Check> checks(Value value) {
        return value.oneOrEach(check -> {
            String test = check.required("a check", "test", Value::text);
            String message = check.required("a check", "message", Value::text);
            Check read = CHECK.read(check, Check.of(test == null ? "" : test, message == null ? "" : message));
            return test == null ? null : read;
        });
    }
}
