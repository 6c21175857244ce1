package dev.isoform.engine;

import dev.isoform.definition.DefinitionFormat;
import dev.isoform.definition.internal.write.Digest;
import dev.isoform.engine.internal.resolve.Environment;
import dev.isoform.engine.internal.resolve.FieldInfo;
import dev.isoform.engine.internal.resolve.Resolved;
import dev.isoform.engine.internal.resolve.Texts;
import dev.isoform.internal.compile.lean.LeanPlans;
import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.plan.Node;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import dev.isoform.model.Access;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of a plan that all callers with the same access, locale and theme share. */
final class Prepared {
    final Form form;
    final Texts texts;

    /** The form's own, with their placeholders marked. */
    final Labels labels;

    final Blueprint server;
    final String json;
    final boolean lean;
    final String etag;
    final boolean settles;
    final boolean hasCaptcha;
    final boolean hasRemoteLists;
    final boolean hasServerRules;
    final boolean hasImageChecks;

    /** Whether a field has such a rule, or a check that reads a concealed value. */
    final boolean hasServerChecks;

    /** The paths of the fields that take a first value. */
    final List<String> prefilled;

    final List<PlanField> allFields;
    final List<PlanField> listedFields;

    /** The access to each of {@link #allFields}. */
    final List<Access> access;

    private final Map<String, FieldInfo> byPath;
    private final Map<Field, FieldInfo> infos = new HashMap<>();
    private volatile @Nullable Blueprint browser;
    private volatile @Nullable String version;

    Prepared(FormSource source, Resolved resolved, Environment environment) {
        form = source.form;
        resolved.browser().put("version", source.version());
        lean = LeanPlans.fits(resolved.browser());
        if (lean) {
            resolved.browser().put("lean", true);
        }
        texts = environment.texts();
        labels = resolved.labels();
        server = Blueprint.read(resolved.server(), environment.functions());
        json = Json.write(resolved.browser());
        etag = '"' + Digest.of(json) + '"';
        prefilled = Values.list(resolved.server().get("prefill")).stream()
                .map(Values::text)
                .toList();
        settles = resolved.settles();
        hasCaptcha = resolved.hasCaptcha();
        hasImageChecks = resolved.fields().stream()
                .anyMatch(field -> !field.imageChecks().isEmpty());
        hasServerRules = resolved.fields().stream()
                .anyMatch(field -> !field.serverRules().isEmpty());
        allFields = resolved.fields().stream().map(PlanField::new).toList();
        listedFields = allFields.stream()
                .filter(field -> field.access() != Access.NONE)
                .toList();
        access = allFields.stream().map(PlanField::access).toList();
        byPath = resolved.fields().stream().collect(Collectors.toMap(FieldInfo::path, field -> field));
        index(server.root, "");
        hasServerChecks = infos.keySet().stream().anyMatch(field -> field.is(Field.SERVER_CHECKED));
        hasRemoteLists = infos.keySet().stream().anyMatch(field -> field.is(Field.REMOTE));
    }

    /** What is known of one of the fields of {@link #server}. */
    FieldInfo info(Field field) {
        return Objects.requireNonNull(infos.get(field));
    }

    /** The same for a field of either copy. */
    FieldInfo info(FieldState field) {
        return Objects.requireNonNull(byPath.get(pattern(field)));
    }

    static String pattern(FieldState field) {
        FieldState repeat = field.scope.repeat;
        return (repeat == null ? "" : pattern(repeat) + ".*.") + field.field.path();
    }

    /** The plan as the browser reads it. Pages are written from this, so they cannot hold what it does not. */
    Blueprint browser() {
        Blueprint read = browser;
        if (read == null) {
            read = Blueprint.read(Json.parse(json), server.functions);
            browser = read;
        }
        return read;
    }

    String version() {
        String known = version;
        if (known == null) {
            // Objects of different segments may share a name, so each gets a segment of its own.
            List<Segment> objects = IntStream.range(0, allFields.size())
                    .mapToObj(i -> Segment.of("s" + i, allFields.get(i).object()))
                    .toList();
            known = Digest.of(DefinitionFormat.JSON.write(Schema.of().withSegments(objects), form));
            version = known;
        }
        return known;
    }

    private void index(Node scope, String prefix) {
        for (Field field : scope.fields) {
            infos.put(field, Objects.requireNonNull(byPath.get(prefix + field.path())));
        }
        rows(scope).forEach((repeat, row) -> index(row, prefix + repeat.path() + ".*."));
    }

    /** The row node of each repeat of a form or row. */
    private static Map<Field, Node> rows(Node scope) {
        Map<Field, Node> rows = new LinkedHashMap<>();
        collectRows(scope, scope, rows);
        return rows;
    }

    private static void collectRows(Node scope, Node node, Map<Field, Node> into) {
        for (Node child : node.children) {
            if (child.kind.equals(Node.REPEAT)) {
                into.put(scope.fields.get(child.field), child.children.get(0));
            } else if (!child.children.isEmpty()) {
                collectRows(scope, child, into);
            }
        }
    }
}
