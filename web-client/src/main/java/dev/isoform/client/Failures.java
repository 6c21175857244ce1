package dev.isoform.client;

import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.Failure;
import dev.isoform.internal.view.Page;

/** Says why a request failed and what to do, in the plan's words: a problem's own {@code detail} is in English. */
final class Failures {
    /** The action of the button that goes on without the sign-in that the server has refused. */
    static final String AS_GUEST = "guest";

    private Failures() {}

    /** @param lookup whether the request was a question on the side, and not the sending of the form */
    static void show(LiveForm form, Routes.Reply reply, boolean lookup) {
        Page page = form.page;
        // A page in place of the answer is a proxy's login.
        int status = reply.status / 100 == 2 ? Routes.UNAUTHORIZED : reply.status;
        String advice = page.word(status == Routes.PRECONDITION_FAILED ? "ui.changed" : "ui.failed." + status);
        Failure failure = new Failure(
                page.word(lookup ? "ui.failed.lookup" : "ui.failed"),
                advice.isEmpty() ? page.word("ui.failed.other") : advice,
                lookup);
        // A token comes from the host's page, which hears of the failure. Opening that page anew leads to its login.
        String signIn = Values.text(reply.body.get("signIn"));
        if (!form.routes.hasToken() && (status == Routes.UNAUTHORIZED || !signIn.isEmpty())) {
            failure.offerLink(page.word("ui.signIn"), signIn.isEmpty() ? "#" : signIn);
        }
        if (reply.welcomesGuests() && form.routes.record.isEmpty()) {
            failure.offerButton(page.word("ui.asGuest"), AS_GUEST);
        } else if (lookup) {
            failure.offerButton(page.word("ui.retry"), "refresh");
        }
        if (!form.submission.done) {
            page.fail(failure);
        }
    }
}
