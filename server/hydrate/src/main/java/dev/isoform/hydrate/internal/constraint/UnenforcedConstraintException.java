package dev.isoform.hydrate.internal.constraint;

/** A class declares something that nothing would enforce. */
public final class UnenforcedConstraintException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    /**
     * Says where, what and why, and ends with the last way out.
     *
     * @param remedy why it would not be enforced, and what to do first
     */
    public UnenforcedConstraintException(String where, Class<?> annotation, String remedy) {
        super(where + ": @" + annotation.getSimpleName() + " " + remedy.replaceFirst("\\.$", "")
                + ". To go on without it, call ignoreConstraints(" + annotation.getSimpleName()
                + ".class) on the hydrator's builder.");
    }
}
