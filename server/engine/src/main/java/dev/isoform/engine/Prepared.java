package dev.isoform.engine;

import dev.isoform.definition.DefinitionFormat;
import dev.isoform.engine.internal.resolve.Environment;
import dev.isoform.engine.internal.resolve.FieldInfo;
import dev.isoform.engine.internal.resolve.Resolved;
import dev.isoform.engine.internal.resolve.Texts;
import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.plan.Field;
import dev.isoform.internal.plan.Node;
import dev.isoform.internal.value.Json;
import dev.isoform.model.Access;
import dev.isoform.model.Form;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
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
    final Blueprint server;
    final String json;
    final String etag;
    final boolean settles;
    final boolean hasCaptcha;
    final boolean hasRemoteLists;
    final boolean hasServerRules;
    final List<PlanField> allFields;
    final List<PlanField> listedFields;

    private final Map<Field, FieldInfo> infos = new HashMap<>();
    private volatile @Nullable Blueprint browser;
    private volatile @Nullable String version;

    Prepared(Form form, Resolved resolved, Environment environment) {
        this.form = form;
        texts = environment.texts();
        server = Blueprint.read(resolved.server());
        json = Json.write(resolved.browser());
        etag = '"' + digest(json) + '"';
        settles = resolved.settles();
        hasCaptcha = resolved.hasCaptcha();
        hasServerRules = resolved.fields().stream()
                .anyMatch(field -> !field.serverRules().isEmpty());
        allFields = resolved.fields().stream().map(PlanField::new).toList();
        listedFields = allFields.stream()
                .filter(field -> field.access() != Access.NONE)
                .toList();
        index(server.root, "", resolved.fields().stream().collect(Collectors.toMap(FieldInfo::path, field -> field)));
        hasRemoteLists = infos.keySet().stream().anyMatch(field -> field.is(Field.REMOTE));
    }

    /** What is known of one of the fields of {@link #server}. */
    FieldInfo info(Field field) {
        return Objects.requireNonNull(infos.get(field));
    }

    /** The plan as the browser reads it. Pages are written from this, so they cannot hold what it does not. */
    Blueprint browser() {
        Blueprint read = browser;
        if (read == null) {
            read = Blueprint.read(Json.parse(json));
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
            known = digest(DefinitionFormat.JSON.write(Schema.of().withSegments(objects), form));
            version = known;
        }
        return known;
    }

    private void index(Node scope, String prefix, Map<String, FieldInfo> byPath) {
        for (Field field : scope.fields) {
            infos.put(field, Objects.requireNonNull(byPath.get(prefix + field.path())));
        }
        Records.rows(scope).forEach((repeat, row) -> index(row, prefix + repeat.path() + ".*.", byPath));
    }

    private static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
