package dev.isoform.web.internal.body;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.hydrate.internal.syntax.Encodings;
import dev.isoform.web.WebException;
import dev.isoform.web.internal.http.HttpStatus;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.fileupload.ParameterParser;
import org.jspecify.annotations.Nullable;

/** What a Content-Type header says of a body, and the reading of its text with nothing replaced. */
record MediaType(String name, Charset charset) {
    private static final MediaType JSON = new MediaType("application/json", UTF_8);

    /** With no header, a body is taken for JSON. */
    static MediaType of(@Nullable String header) {
        if (header == null || header.equals(JSON.name)) {
            return JSON;
        }
        int end = header.indexOf(';');
        String name = (end < 0 ? header : header.substring(0, end)).trim().toLowerCase(Locale.ROOT);
        try {
            String charset = parameters(header).get("charset");
            return new MediaType(name, charset == null ? UTF_8 : Charset.forName(charset));
        } catch (IllegalArgumentException e) {
            throw new WebException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "The body's charset is unknown. Send UTF-8.");
        }
    }

    /** The parameters of a header such as Content-Type, by their names in lower case. An empty one is null. */
    static Map<String, @Nullable String> parameters(String header) {
        ParameterParser parser = new ParameterParser();
        parser.setLowerCaseNames(true);
        return parser.parse(header, ';');
    }

    boolean isJson() {
        return name.equals(JSON.name) || name.equals("application/merge-patch+json");
    }

    boolean isUrlEncoded() {
        return name.equals("application/x-www-form-urlencoded");
    }

    boolean isMultipart() {
        return name.equals("multipart/form-data");
    }

    /** The text of a whole document, which a byte-order mark may lead. */
    String text(byte[] bytes) {
        return Encodings.withoutMark(decode(bytes, Objects.requireNonNullElse(Encodings.byMark(bytes), charset)));
    }

    static String decode(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new WebException(
                    HttpStatus.BAD_REQUEST,
                    "The body is not valid " + charset + ". Send UTF-8, or name its charset in Content-Type.");
        }
    }
}
