package dev.isoform.describe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.definition.internal.write.JsonText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** A JSON object that grows with every form. It is kept as compressed text, since as maps it would fill a small heap. */
final class PackedObject {
    private final String indent;
    private final List<byte[]> pieces = new ArrayList<>();

    PackedObject(String indent, Map<String, ?> first) {
        this.indent = indent;
        add(first);
    }

    /** Adds members whose keys it does not have yet. */
    void add(Map<String, ?> members) {
        if (members.isEmpty()) {
            return;
        }
        ByteArrayOutputStream piece = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(piece)) {
            out.write(((pieces.isEmpty() ? "\n" : ",\n") + JsonText.members(members, indent + "  ")).getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        pieces.add(piece.toByteArray());
    }

    void writeTo(OutputStream out) throws IOException {
        out.write('{');
        for (byte[] piece : pieces) {
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(piece))) {
                out.write(in.readAllBytes());
            }
        }
        out.write(("\n" + indent + "}").getBytes(UTF_8));
    }
}
