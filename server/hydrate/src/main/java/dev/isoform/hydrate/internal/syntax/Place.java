package dev.isoform.hydrate.internal.syntax;

/** One character of a source. Lines and columns count from 1, and a column is a code point. */
public record Place(Source source, int index) {
    public int line() {
        return source.line(index);
    }

    public int column() {
        return source.column(index);
    }

    @Override
    public String toString() {
        return source.name() + ":" + line() + ":" + column();
    }
}
