package dev.isoform.hydrate.internal.syntax;

/** A fault after which the rest of a text cannot be read. Lines and columns count from 1. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int index;
    private final int line;
    private final int column;
    private final String reason;
    private final String reasonForAuthor;

    /** For a reason that quotes nothing from the text. */
    Unreadable(Place place, String reason) {
        this(place, reason, reason);
    }

    Unreadable(Place place, String reason, String reasonForAuthor) {
        this(place.index(), place.line(), place.column(), reason, reasonForAuthor);
    }

    Unreadable(int index, int line, int column, String reason, String reasonForAuthor) {
        super(reason, null, false, false);
        this.index = index;
        this.line = line;
        this.column = column;
        this.reason = reason;
        this.reasonForAuthor = reasonForAuthor;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    /** Returns the cause and the way out. It quotes none of the text, which may contain a password. */
    public String reason() {
        return reason;
    }

    /** Returns the end of a sentence, such as "at line 2, column 5: JSON has no comments." */
    public String placeAndReason() {
        return "at line " + line + ", column " + column + ": " + reason + ".";
    }

    /** Reports it to the author of a file, who may see what the file contains. */
    void report(Source source, Report report) {
        report.error(source.at(index), reasonForAuthor);
    }
}
