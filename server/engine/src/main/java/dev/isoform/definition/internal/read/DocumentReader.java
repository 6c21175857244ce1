package dev.isoform.definition.internal.read;

import dev.isoform.hydrate.internal.syntax.SyntaxNode;
import dev.isoform.internal.compile.Suggestions;
import dev.isoform.model.Form;
import dev.isoform.model.Permissions;
import dev.isoform.model.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads the top of a definition, which is a schema, a form or both. */
final class DocumentReader {
    static final MappingKeys<Permissions> ACCESS = accessShape();

    static final MappingKeys<Form> FORM = new MappingKeys<Form>("a form")
            .own("name")
            .key("useSegment", (form, value) -> form.withUseSegment(value.name()))
            .key("labels", CommonReader::labels, Form::withLabels)
            .key("show", (form, value) -> form.withShow(CommonReader.show(value)))
            .key("access", (form, value) -> form.withAccess(ACCESS.read(value, Permissions.defaults())))
            .key("draft", Value::flag, Form::withDraft)
            .key("interpolate", Value::flag, Form::withInterpolate)
            .key("resume", Value::flag, Form::withResume)
            .key("reference", (form, value) -> form.withReference(value.text()))
            .key("checks", CommonReader::checks, Form::withChecks)
            .key("elements", (form, value) -> form.withElements(new ElementReader().elements(value, null)));

    static final MappingKeys<Object> DOCUMENT = new MappingKeys<Object>("a definition")
            .own(SchemaReader.SCHEMA.keys())
            .own(FORM.keys());

    /** Keys that other JSON seldom has at its top, so that one of them, or a near miss, marks a definition. */
    private static final List<String> TELLING_KEYS = List.of("segments", "elements", "useSegment", "objects");

    private DocumentReader() {}

    private static MappingKeys<Permissions> accessShape() {
        MappingKeys<Permissions> shape = new MappingKeys<>("\"access\"");
        for (Permissions.Operation operation : Permissions.Operation.values()) {
            shape.key(
                    operation.name().toLowerCase(Locale.ROOT),
                    (access, value) -> access.with(operation, value.texts()));
        }
        return shape;
    }

    /** Whether it is a definition, or was meant as one. */
    static boolean recognizes(SyntaxNode document) {
        return document instanceof SyntaxNode.Mapping top
                && (top.entries().keySet().stream().anyMatch(key -> Suggestions.nearest(key, TELLING_KEYS) != null)
                        || top.get("default") instanceof SyntaxNode.Mapping);
    }

    static void read(Value document) {
        Map<String, SyntaxNode.Entry> entries = document.mapping().entries();
        boolean isForm = entries.containsKey("elements");
        boolean misspelled = false;
        for (Map.Entry<String, SyntaxNode.Entry> entry : entries.entrySet()) {
            String key = entry.getKey();
            boolean near = Suggestions.nearest(key, DOCUMENT.keys()) != null;
            boolean onlyHoldsAnchors = !near && entry.getValue().holdsAnchor();
            if (!DOCUMENT.keys().contains(key) && !SyntaxNode.Mapping.isComment(key) && !onlyHoldsAnchors) {
                misspelled |= near;
                document.contents()
                        .report
                        .error(
                                entry.getValue().key(),
                                "unknown key \"" + key + "\" in a definition" + DOCUMENT.hint(key));
            }
        }
        if (entries.containsKey("segments") || entries.containsKey("default")) {
            document.contents().schemas.add(SchemaReader.SCHEMA.readKnown(document, Schema.of()));
        }
        if (isForm) {
            form(document);
        } else if (!misspelled) {
            reportFormKeys(document);
        }
    }

    private static void form(Value document) {
        Value given = document.get("name");
        String fileName = document.node().place().source().baseName();
        Form named = Objects.requireNonNullElse(given, document)
                .attempt(name -> Form.of(given == null || name.text().isEmpty() ? fileName : name.text()));
        Form form = FORM.readKnown(document, named == null ? Form.of("unnamed") : named);
        if (named != null) {
            document.contents().forms.add(form);
        }
    }

    /** A schema may carry a name for its readers' sake; any other key of a form would be lost without elements. */
    private static void reportFormKeys(Value document) {
        document.mapping().entries().forEach((key, entry) -> {
            if (FORM.keys().contains(key) && !key.equals("name")) {
                document.contents()
                        .report
                        .error(entry.key(), "\"" + key + "\" belongs to a form, and a form needs the key \"elements\"");
            }
        });
    }
}
