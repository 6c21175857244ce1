package dev.isoform.internal.state;

/** The date, which changes under a page that is left open overnight. */
final class Today extends Memo {
    private String date;

    Today(State state, String date) {
        super(state);
        this.date = date;
    }

    String get() {
        need();
        return date;
    }

    void set(String now) {
        if (!now.equals(date)) {
            date = now;
            invalidate();
        }
    }

    @Override
    void compute() {
        // The date is given, not derived.
    }
}
