package dev.isoform.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.captcha.Captcha;
import dev.isoform.engine.Input;
import dev.isoform.engine.Rendering;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** What a page says beside its fields. */
class StepsAndCaptchaTest {
    @Test
    void stepsWithNoLabelAreNumberedAsThePersonMeetsThem() {
        Sample sample = Sample.of("plain", "a, b, c, d", """
                {type: step, elements: [a]}, {type: step, when: "a == 'more'", elements: [b]},
                {type: step, labels: Third, elements: [c]}, {type: step, elements: [d]}""");
        Element skipping = sample.posted(Map.of("_step", "2", "_action", "next"));

        assertThat(skipping.select(".iso-progress li").eachText()).containsExactly("1", "Third", "3");
        assertThat(skipping.select(".iso-step:not([hidden]) h2").text()).isEqualTo("3");
        assertThat(skipping.select(".iso-position p").text()).isEqualTo("Step 3 of 3");
        assertThat(sample.posted(Map.of("a", "more", "_action", "next"))
                        .select(".iso-progress li")
                        .eachText())
                .containsExactly("1", "2", "Third", "4");
    }

    @Test
    void anEmptyCaptchaIsInTheSummaryBesideTheOtherErrors() {
        Sample sample = Sample.of("plain", "{name: a, validation: required}", "a, {type: captcha}");

        assertThat(summary(sample, " ").select("a").eachText())
                .containsExactly("A is required.", "Answer the security question.");
        assertThat(summary(sample, "7").select("a").eachText()).containsExactly("A is required.");
    }

    private static Element summary(Sample sample, String answer) {
        Input input = Input.of(Map.of("_action", "submit", "_captcha", answer, "_captcha_token", "t"))
                .asHtmlPost();
        Rendering rendering = Rendering.create().withInput(input).withCaptcha(new Captcha.Challenge("t", "3 + 4"));
        return Sample.parse(sample.plan().html(rendering)).expectFirst(".iso-summary-list");
    }
}
