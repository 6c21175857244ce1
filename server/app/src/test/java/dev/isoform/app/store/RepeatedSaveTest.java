package dev.isoform.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Post;
import dev.isoform.submit.RefusedException;
import dev.isoform.submit.SubmissionView;
import dev.isoform.submit.Submissions;
import dev.isoform.submit.Upload;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A save whose reply was lost. Each try goes to a new server, which shares only the store with the others. */
class RepeatedSaveTest {
    private static final Isoform FORMS = Isoform.of(Definitions.parse("account.yaml", """
            name: account
            useSegment: account
            access: {read: [admin], update: [admin, courier]}
            segments:
              - name: account
                objects: [name, {name: pin, presentation: password}, {name: photo, presentation: file}]
              - {name: holder, objects: [name]}
            elements: [name, pin, photo, {type: repeat, name: holders, segment: holder, elements: [name]}]
            """));
    private static final Caller ADA = Caller.of("ada", "admin");
    private static final Caller BOB = Caller.of("bob", "admin");

    @AutoClose
    private SqlStore store;

    private SubmissionView read;

    @BeforeEach
    void createARecord(@TempDir Path folder) {
        store = SqlStore.sqlite(folder.resolve("records.db"));
        read = desk(ADA).create(Post.of(Map.of("name", "Old")));
    }

    private Desk desk(Caller caller) {
        return Submissions.builder(FORMS).store(store).build().desk("account", caller);
    }

    private SubmissionView save(Caller caller, String key, Post post) {
        return desk(caller).patch(read.id(), post.withIdempotencyKey(key), List.of(read.etag()));
    }

    private void assertConflict(Caller caller, String key, Post post) {
        assertThatExceptionOfType(RefusedException.class)
                .isThrownBy(() -> save(caller, key, post))
                .extracting(RefusedException::reason)
                .isEqualTo(RefusedException.Reason.STALE);
    }

    private static Post named(String name) {
        return Post.of(Map.of("name", name));
    }

    @Test
    void aSaveWithNewRowsAFileAndAPasswordIsWrittenOnce() {
        Post post = Post.of(Map.of("pin", "1234", "holders", List.of(Map.of("name", "Kim"))))
                .withUploads(List.of(Upload.of("photo", "me.txt", "me".getBytes(UTF_8))));
        SubmissionView first = save(ADA, "k", post);

        SubmissionView again = save(ADA, "k", post);

        assertThat(again.etag()).isEqualTo(first.etag());
        assertThat(again.data()).isEqualTo(first.data()).containsKeys("holders", "photo");
    }

    @Test
    void otherAnswersMayFollowTheSendersOwnTry() {
        save(ADA, "k", named("Typo"));

        SubmissionView fixed = save(ADA, "k", named("Fixed"));

        assertThat(fixed.data()).containsEntry("name", "Fixed");
        assertThat(save(ADA, "k", named("Fixed")).etag()).isEqualTo(fixed.etag());
    }

    @Test
    void anotherPasswordIsNotTakenForTheSameSave() {
        SubmissionView first = save(ADA, "k", Post.of(Map.of("pin", "1234")));

        assertThat(save(ADA, "k", Post.of(Map.of("pin", "4321"))).etag()).isNotEqualTo(first.etag());
    }

    @Test
    void whatSomeoneElseHasWrittenSinceIsNeverUndone() {
        save(ADA, "k", named("Mine"));
        desk(BOB).patch(read.id(), named("Theirs"), List.of());

        assertThat(save(ADA, "k", named("Mine")).data()).containsEntry("name", "Theirs");
        assertConflict(ADA, "k", named("Mine, again"));
    }

    @Test
    void theSameChangeWithAnotherKeyOrCallerIsAConflict() {
        save(ADA, "k", named("Same"));

        assertConflict(ADA, "other", named("Same"));
        assertConflict(ADA, null, named("Same"));
        assertConflict(BOB, "k", named("Same"));
    }

    @Test
    void aCallerWhoMayNotReadCanRepeatASaveAndGetsNoData() {
        Caller courier = Caller.of("cy", "courier");
        save(courier, "k", named("New"));

        assertThat(save(courier, "k", named("New")).data()).isEmpty();
    }
}
