package dev.isoform.definition;

import dev.isoform.hydrate.internal.syntax.Place;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong with a definition, and where. */
public final class DefinitionProblem {
    /** How bad a problem is. */
    public enum Severity {
        /** The definitions cannot be used. */
        ERROR,
        /** They can, but probably do not mean what their author thinks. */
        WARNING
    }

    private final Severity severity;
    private final String file;
    private final int line;
    private final int column;
    private final String message;

    DefinitionProblem(Severity severity, @Nullable Place place, String message) {
        this(
                severity,
                place == null ? "" : place.source().name(),
                place == null ? 0 : place.line(),
                place == null ? 0 : place.column(),
                message);
    }

    DefinitionProblem(Severity severity, String file, int line, int column, String message) {
        this.severity = severity;
        this.file = file;
        this.line = line;
        this.column = column;
        this.message = message;
    }

    public Severity severity() {
        return severity;
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The file, by the path that it was found at; empty for a part that was made or changed in Java. */
    public String file() {
        return file;
    }

    /** Counted from 1; 0 if there is no file. */
    public int line() {
        return line;
    }

    /** In code points, counted from 1; 0 if there is no file. */
    public int column() {
        return column;
    }

    /** The cause, and where it is known, the way out. */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DefinitionProblem that
                && severity == that.severity
                && file.equals(that.file)
                && line == that.line
                && column == that.column
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(severity, file, line, column, message);
    }

    /** {@code file:line:column: message}, with {@code warning: } before the message of a warning. */
    @Override
    public String toString() {
        return (line == 0 ? "" : file + ":" + line + ":" + column + ": ") + (isError() ? "" : "warning: ") + message;
    }
}
