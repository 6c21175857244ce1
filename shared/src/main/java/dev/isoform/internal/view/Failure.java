package dev.isoform.internal.view;

import java.util.ArrayList;
import java.util.List;

/** A request that failed, as a page tells of it: what happened, what to do, and the links and buttons that do it. */
public final class Failure {
    /** Whether it was a question on the side. The person may be typing, so such a failure never takes the focus. */
    public final boolean lookup;

    final String title;
    final String advice;
    final List<Item> remedies = new ArrayList<>();

    public Failure(String title, String advice, boolean lookup) {
        this.title = title;
        this.advice = advice;
        this.lookup = lookup;
    }

    /** Adds a link, which opens in a new tab so that the answers stay. */
    public void offerLink(String label, String address) {
        Item item = new Item(label, "");
        item.link = address;
        remedies.add(item);
    }

    public void offerButton(String label, String action) {
        remedies.add(new Item(label, action));
    }
}
