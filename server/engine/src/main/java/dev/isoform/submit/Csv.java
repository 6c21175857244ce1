package dev.isoform.submit;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** RFC 4180 rows in which no cell can run as a spreadsheet's formula. */
final class Csv {
    /**
     * The places where a formula could begin: at the start, and after a semicolon or a tab, where a spreadsheet that
     * expects those to separate cells begins a new one. Spaces and quotes before the sign do not stop one.
     */
    private static final Pattern FORMULA =
            Pattern.compile("^(?=[\\t\\r\\n])|(?:^|(?<=[;\\t]))(?=[\\p{Z}\\p{C}\"&&[^\\t]]*+[=+\\-@＝＋－＠])");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private Csv() {}

    /** Each cell is a String, or a BigDecimal, which keeps its minus sign because a number can do nothing. */
    static void writeRow(Writer out, List<?> cells) throws IOException {
        String separator = "";
        for (Object cell : cells) {
            out.write(separator);
            out.write(cell instanceof BigDecimal number ? number.toPlainString() : text(cell.toString()));
            separator = ",";
        }
        out.write("\r\n");
    }

    private static String text(String cell) {
        String inert = FORMULA.matcher(cell).replaceAll("'");
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
