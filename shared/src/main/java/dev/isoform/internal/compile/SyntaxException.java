package dev.isoform.internal.compile;

/** An author's rule, pattern or expression cannot be read. The message names the cause and the way out. */
public final class SyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int offset;

    public SyntaxException(String message, int offset) {
        super(message);
        this.offset = offset;
    }

    /** Where in the text the fault is, counted from 0. */
    public int offset() {
        return offset;
    }
}
