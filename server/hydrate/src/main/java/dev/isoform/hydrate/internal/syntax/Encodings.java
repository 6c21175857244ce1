package dev.isoform.hydrate.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds out how a file's bytes spell its text. */
public final class Encodings {
    private static final String MARK = "\uFEFF";
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    /** The mark of UTF-32LE starts with that of UTF-16LE, and so comes first. */
    private static final List<Charset> UNICODE =
            List.of(UTF_8, UTF_32LE, UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** What Western European text in that code page does not have: a gap in the table, or a word with no plain letter. */
    private static final Pattern NOT_WESTERN = Pattern.compile("\uFFFD|[^\\x00-\\x7F]{5}");

    private Encodings() {}

    /** The text, or null after an error. Windows-1252 is only ever a guess, so it comes with a warning. */
    public static @Nullable Source decode(String name, byte[] bytes, Report report) {
        Charset charset = detect(bytes);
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

    /** Returns the Unicode encoding that a byte-order mark names, or null if the bytes start with none. */
    public static @Nullable Charset byMark(byte[] bytes) {
        // Every mark starts with a zero or a byte beyond ASCII.
        if (bytes.length == 0 || bytes[0] > 0) {
            return null;
        }
        for (Charset charset : UNICODE) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return charset;
            }
        }
        return null;
    }

    /** Returns a Unicode encoding: by the mark, else by where the zero bytes are, as brackets and line ends are ASCII. */
    public static Charset detect(byte[] bytes) {
        Charset marked = byMark(bytes);
        if (marked != null) {
            return marked;
        }
        int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if ((head & 0xFFFFFF) == 0 || head >>> 16 == 0) {
            return head >>> 16 == 0 ? UTF_32BE : UTF_32LE;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(bytes.length, 400); i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        // In a longer text, one zero is a stray character.
        int stray = bytes.length > 4 ? 1 : 0;
        if (Math.abs(zeros[1] - zeros[0]) > stray) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return UTF_8;
    }

    /** Returns the text of a stream as it arrives. A byte that does not fit becomes U+0000, which no JSON contains. */
    public static Reader reader(InputStream bytes) throws IOException {
        byte[] head = bytes.readNBytes(4);
        Charset charset = detect(head);
        int mark = byMark(head) == null ? 0 : MARK.getBytes(charset).length;
        PushbackInputStream text = new PushbackInputStream(bytes, 4);
        text.unread(head, mark, head.length - mark);
        return new InputStreamReader(
                text,
                charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\0"));
    }

    /** Returns the text without the byte-order marks at its start. */
    public static String withoutMark(String text) {
        int start = 0;
        while (text.startsWith(MARK, start)) {
            start++;
        }
        return text.substring(start);
    }
}
