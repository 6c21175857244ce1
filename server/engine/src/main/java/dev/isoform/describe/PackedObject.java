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
        add(pack(first));
    }

    /** Adds members that {@link #pack} wrote, and whose keys it does not have yet. */
    void add(byte[] piece) {
        if (piece.length > 0) {
            pieces.add(piece);
        }
    }

    /** Returns members as compressed text with this object's indent. */
    byte[] pack(Map<String, ?> members) {
        ByteArrayOutputStream piece = new ByteArrayOutputStream();
        if (!members.isEmpty()) {
            try (OutputStream out = new DeflaterOutputStream(piece)) {
                out.write(JsonText.members(members, indent + "  ").getBytes(UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return piece.toByteArray();
    }

    void writeTo(OutputStream out) throws IOException {
        out.write('{');
        String separator = "\n";
        for (byte[] piece : pieces) {
            out.write(separator.getBytes(UTF_8));
            separator = ",\n";
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(piece))) {
                out.write(in.readAllBytes());
            }
        }
        out.write(("\n" + indent + "}").getBytes(UTF_8));
    }
}
