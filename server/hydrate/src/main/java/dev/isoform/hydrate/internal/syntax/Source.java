package dev.isoform.hydrate.internal.syntax;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The text of one file, with every line ended by LF, and the name by which problems refer to it. */
public final class Source {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    public Source(String name, String text) {
        this.name = name;
        this.text = Encodings.withoutMark(text).replace("\r\n", "\n").replace('\r', '\n');
        this.lineStarts = IntStream.rangeClosed(0, this.text.length())
                .filter(index -> index == 0 || this.text.charAt(index - 1) == '\n')
                .toArray();
    }

    /** The start of a file whose text is not to be had. */
    public static Place startOf(String name) {
        return new Source(name, "").at(0);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public Place at(int index) {
        return new Place(this, Math.max(0, Math.min(index, text.length())));
    }

    public Place startOfLine(int line) {
        return at(lineStarts[Math.min(line, lineStarts.length) - 1]);
    }

    /** Reads the text from an index on, without copying it. */
    public Reader readerFrom(int index) throws IOException {
        Reader reader = new StringReader(text);
        reader.skip(index);
        return reader;
    }

    /** The file's name without its folders and extension. */
    public String baseName() {
        return baseName(name);
    }

    public static String baseName(String name) {
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
    }

    /** The extension of a file's name in lower case, without the dot. */
    public static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** The documents in it: one in JSON, any number in YAML. After a fault of syntax there are none. */
    public List<SyntaxNode> documents(Report report) {
        try {
            if (text.length() > Budget.MAX_BYTES) {
                throw new Unreadable(at(0), Budget.tooLarge(Budget.MAX_BYTES) + "; split it");
            }
            if (text.startsWith("```")) {
                throw new Unreadable(at(0), "the text stands in a Markdown code block; remove the lines of backticks");
            }
            return isJson() ? JsonNodes.documents(this, report) : YamlReader.documents(this, report);
        } catch (Unreadable e) {
            e.report(this, report);
            return List.of();
        }
    }

    /** Whether it is a list in JSON, which no definition is. */
    public boolean isJsonList() {
        return isJson() && JsonReader.startsList(text, JsonReader.Syntax.HANDWRITTEN);
    }

    /** Hands over the items of the list that it holds. JSON is read item by item, so the list may be very long. */
    public void items(Report report, Consumer<SyntaxNode> reader) {
        try {
            if (isJsonList()) {
                JsonNodes.items(this, report, reader);
                return;
            }
            for (SyntaxNode document : documents(report)) {
                if (!(document instanceof SyntaxNode.Sequence list)) {
                    throw new Unreadable(document.place(), "an option file must hold a list of options");
                }
                list.items().forEach(reader);
            }
        } catch (Unreadable e) {
            e.report(this, report);
        }
    }

    /** The extension decides; a name without a known one holds JSON if it starts as only JSON would. */
    private boolean isJson() {
        return switch (extension(name)) {
            case "json", "jsonc" -> true;
            case "yaml", "yml" -> false;
            default -> Pattern.compile("\\s*(/[/*]|\\{\\s*[\"/])").matcher(text).lookingAt();
        };
    }

    int line(int index) {
        int found = Arrays.binarySearch(lineStarts, index);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int column(int index) {
        return text.codePointCount(lineStarts[line(index) - 1], index) + 1;
    }
}
