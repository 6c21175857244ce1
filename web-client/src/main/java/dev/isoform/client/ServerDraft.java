package dev.isoform.client;

import dev.isoform.internal.view.Page;

/** Leaves it to the server's page to keep a draft: the browser posts the form there, as it does with scripts off. */
final class ServerDraft {
    private ServerDraft() {}

    /** Returns whether a button's action is the server's to do. Once there is a draft, all are but those of rows and files. */
    static boolean takes(String action, LiveForm form) {
        boolean posts = action.equals(Page.SAVE) || (form.isServerDraft && action.indexOf(':') < 0);
        if (posts) {
            form.draft.clear();
        }
        return posts;
    }
}
