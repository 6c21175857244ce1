package dev.isoform.hydrate.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds out how a file's bytes spell its text. */
public final class Encodings {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** What Western European text in that code page does not have: a gap in the table, or a word with no plain letter. */
    private static final Pattern NOT_WESTERN = Pattern.compile("\uFFFD|[^\\x00-\\x7F]{5}");

    private Encodings() {}

    /** The text, or null after an error. Windows-1252 is only ever a guess, so it comes with a warning. */
    public static @Nullable Source decode(String name, byte[] bytes, Report report) {
        Charset charset = unicode(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
        Source source = new Source(name, decoded.flip().toString());
        if (!result.isError()) {
            return source;
        }
        Place fault = source.at(Integer.MAX_VALUE);
        String guess = new String(bytes, WINDOWS_1252);
        boolean partlyUnicode = !charset.equals(UTF_8)
                || new String(bytes, UTF_8).chars().anyMatch(unit -> unit > 127 && unit != 0xFFFD);
        if (partlyUnicode || NOT_WESTERN.matcher(guess).find()) {
            report.error(
                    fault,
                    "the encoding is not valid " + charset.name()
                            + " here, and the file does not read as Windows-1252 either; save it as UTF-8");
            return null;
        }
        report.warning(
                fault,
                "the encoding is not UTF-8, so the file is read as Windows-1252, in which this is \""
                        + guess.charAt(decoded.limit()) + "\"; save it as UTF-8");
        return new Source(name, guess);
    }

    /** By the byte-order mark, else by where the zero bytes are: a file's marks and line ends are all ASCII. */
    private static Charset unicode(byte[] bytes) {
        int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (head == 0xFFFE0000 || (head & 0xFFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(bytes.length, 400); i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (head >>> 16 == 0xFFFE || (head >>> 16 != 0xFEFF && zeros[1] > zeros[0] + 1)) {
            return StandardCharsets.UTF_16LE;
        }
        return head >>> 16 == 0xFEFF || zeros[0] > zeros[1] + 1 ? StandardCharsets.UTF_16BE : UTF_8;
    }
}
