package dev.isoform.definition.internal.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The text of one file, with every line ended by LF, and the name by which problems refer to it. */
public final class Source {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    public Source(String name, String text) {
        this.name = name;
        this.text = text.replaceFirst("^\uFEFF+", "").replace("\r\n", "\n").replace('\r', '\n');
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
    public List<Node> documents(Report report) {
        try {
            if (text.length() > Budget.MAX_BYTES) {
                throw new Unreadable(at(0), Budget.TOO_LARGE);
            }
            return isJson() ? JsonSyntax.read(this, report) : YamlSyntax.read(this, report);
        } catch (Unreadable e) {
            report.error(e.place(), e.reason());
            return List.of();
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
