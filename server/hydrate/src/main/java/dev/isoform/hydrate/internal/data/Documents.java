package dev.isoform.hydrate.internal.data;

import dev.isoform.hydrate.internal.syntax.Encodings;
import dev.isoform.hydrate.internal.syntax.JsonReader;
import dev.isoform.hydrate.internal.syntax.Unreadable;
import dev.isoform.hydrate.internal.syntax.YamlReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** JSON and YAML as plain data, with exact numbers. */
public final class Documents {
    /** Text that cannot be read. It says where and why, and quotes none of the text, which may hold a secret. */
    public static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final String reason;

        private Malformed(String reason) {
            super(reason, null, false, false);
            this.reason = reason;
        }

        public String reason() {
            return reason;
        }
    }

    private Documents() {}

    public static @Nullable Object json(String text) {
        try {
            return new JsonReader(Encodings.withoutMark(text), JsonReader.Syntax.STRICT).read();
        } catch (Unreadable e) {
            throw new Malformed("The JSON cannot be read " + e.placeAndReason());
        }
    }

    public static String toJson(@Nullable Object plain) {
        return JsonMapper.shared().writeValueAsString(plain);
    }

    public static @Nullable Object yaml(String text) {
        try {
            return YamlReader.data(text);
        } catch (Unreadable e) {
            throw new Malformed("The YAML cannot be read " + e.placeAndReason());
        }
    }

    public static @Nullable Object file(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            String text = Encodings.detect(bytes)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return file.toString().toLowerCase(Locale.ROOT).endsWith(".json") ? json(text) : yaml(text);
        } catch (CharacterCodingException e) {
            throw new Malformed("The file is damaged, or in a legacy encoding such as Windows-1252. Save it as UTF-8.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
