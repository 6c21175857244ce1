package dev.isoform.submit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Rendering;
import dev.isoform.spi.Caller;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The manual's host that has the engine alone. */
class WithoutHttpTest {
    private final Isoform isoform = Isoform.of(Definitions.parse("contact.yaml", """
            useSegment: contact
            segments: [{name: contact, objects: [{name: email, presentation: email}]}]
            elements: [email]
            """));
    private final List<Submitted> taken = new ArrayList<>();
    private final SubmitHandler handler = taken::add;

    private String answer(Map<String, String> fields) {
        Submissions submissions = Submissions.builder(isoform).onSubmit(handler).build();
        Desk desk = submissions.desk("contact", Caller.guest());
        Post post = Post.of(fields).fromPage();
        Input input = desk.input(post, null);
        Rendering again = Rendering.create().withInput(input);
        if (!desk.plan().submits(input)) {
            return desk.plan().html(again);
        }
        try {
            desk.create(post);
            return "Thank you";
        } catch (RefusedException refused) {
            return desk.plan().html(again.withErrors(refused.errors()));
        }
    }

    @Test
    void onlyAValidSubmitReachesTheHandler() {
        assertThat(answer(Map.of("email", "ada@example.com", "_action", "refresh")))
                .contains("value=\"ada@example.com\"");
        assertThat(answer(Map.of("email", "ada"))).contains("aria-invalid");
        assertThat(taken).isEmpty();

        assertThat(answer(Map.of("email", "ada@example.com"))).isEqualTo("Thank you");
        assertThat(taken).hasSize(1);
    }
}
