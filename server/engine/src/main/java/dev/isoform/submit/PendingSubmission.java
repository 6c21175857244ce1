package dev.isoform.submit;

import dev.isoform.engine.Input;
import dev.isoform.engine.Plan;
import dev.isoform.engine.StoredRecords;
import dev.isoform.engine.Verdict;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A post on its way to becoming a record, new or changed. */
final class PendingSubmission {
    private final Plan plan;
    private final @Nullable Submission stored;
    private final Attachments attachments;
    private Input input;

    PendingSubmission(Plan plan, Post post, @Nullable Submission stored) {
        this.plan = plan;
        this.stored = stored;
        this.attachments = new Attachments(plan, post.uploads());
        Input given = Input.of(attachments.addTo(post.data()));
        given = stored == null ? given : given.withStored(stored.data());
        this.input = post.isFromPage() ? given.asHtmlPost() : given;
    }

    /** Lets the post name a draft's files, and counts its own uploads among them. */
    PendingSubmission withDraftFiles(List<Map<String, Object>> files, Map<String, Upload> contents) {
        attachments.ofDraft.putAll(contents);
        input = input.withFiles(
                Stream.concat(files.stream(), attachments.described.stream()).toList());
        return this;
    }

    Input input() {
        return input;
    }

    Attachments attachments() {
        return attachments;
    }

    /** The record as a store may keep it. */
    Map<String, Object> hashed(Verdict verdict) {
        Secrets secrets = new Secrets(plan);
        if (stored == null) {
            return secrets.hash(verdict.record(), Map.of());
        }
        StoredRecords records = plan.records();
        return records.withStoredNames(
                secrets.hash(verdict.record(), records.withCurrentNames(stored.data())), stored.data());
    }

    void handTo(SubmitHandler handler, AccessChecker clearance, Verdict verdict) {
        String id = stored == null ? "" : stored.id();
        try {
            handler.handle(
                    new Submitted(clearance.form(), id, clearance.caller(), verdict, attachments.keptBy(verdict)));
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new CompletionException(e);
        }
    }
}
