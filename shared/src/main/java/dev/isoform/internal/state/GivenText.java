package dev.isoform.internal.state;

/** A text from outside the answers that can change under an open page: the date, or the record's reference. */
final class GivenText extends Memo {
    private String text;

    GivenText(State state, String text) {
        super(state);
        this.text = text;
    }

    String get() {
        need();
        return text;
    }

    void set(String now) {
        if (!now.equals(text)) {
            text = now;
            invalidate();
        }
    }

    @Override
    void compute() {
        // It is given, not derived.
    }
}
