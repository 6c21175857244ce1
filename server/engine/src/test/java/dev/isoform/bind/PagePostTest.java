package dev.isoform.bind;

import static dev.isoform.bind.Forms.edit;
import static dev.isoform.bind.Forms.patch;
import static dev.isoform.bind.Forms.plan;
import static dev.isoform.bind.Forms.posted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.engine.Rendering;
import dev.isoform.hydrate.Result;
import jakarta.validation.constraints.NotBlank;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A page's post changes what the person changed, though its controls cannot spell every value. */
class PagePostTest {
    record Profile(String motto, boolean listed) {}

    record Tagged(List<String> tags) {}

    private final Binder<Profile> binder = Binder.of(Profile.class);
    private final Binder<Tagged> tagged = Binder.of(Tagged.class);
    private final Profile profile = new Profile("a\nb", true);

    @Test
    void theManualsRecipeUnticksABoxAndKeepsTheRest() {
        Isoform isoform = Isoform.of(binder.definitions());
        Plan plan = isoform.plan(binder.form().name());
        String html = plan.html(Rendering.create().withInput(binder.fill(profile)));
        Map<String, Object> posted = posted(html);
        posted.remove("listed");

        Input input = Input.of(posted).asHtmlPost().withStored(binder.stored(profile));
        Result<Profile> result = binder.bind(plan.validate(input), profile);

        assertThat(result.orThrow()).isEqualTo(new Profile("a\nb", false));
    }

    @Test
    void aPostIsKnownAsHtmlByItsVersionAndItsButton() {
        String html = plan(binder).html(Rendering.create().withInput(binder.fill(profile)));
        Element button = Jsoup.parse(html).select("button[type=submit]").last();
        Map<String, Object> posted = posted(html);
        posted.remove("listed");
        posted.put(button.attr("name"), button.attr("value"));

        Input input = Input.of(posted).withStored(binder.stored(profile));

        assertThat(binder.bind(plan(binder).validate(input), profile).orThrow()).isEqualTo(new Profile("a\nb", false));
    }

    @ParameterizedTest
    @CsvSource({"_form:version", "_action"})
    void jsonWithOnlyOneOfThoseKeysLeavesAnAbsentBoxAlone(String key) {
        assertThat(patch(binder, profile, "{'motto': 'c', '" + key + "': ''}").orThrow())
                .isEqualTo(new Profile("c", true));
    }

    /** A bar parts items, a slash is a line break, and an underscore is a space. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a,b|_c|; a,b/_c//z; a,b|_c||z",
                "a/b|c; a/b/c/z; a/b|c|z",
                "a/b|c|_d; z/a/b/_d; z|a/b|_d",
                "a/b|_c; _c/a/b; _c|a/b",
                "a/b|_c; a/x/_c; a|x|_c",
                "a|b|a/b; a/b/a/b/z; a|b|a/b|z",
                "|_a|a_; /_a/a_/a; |_a|a_|a",
                "a||b; x//b; x||b"
            })
    void itemsThatNobodyTouchedStayAsTheyWere(String before, String typed, String after) {
        Map<String, String> lines = Map.of("tags", typed.replace("/", "\r\n").replace('_', ' '));

        assertThat(edit(tagged, plan(tagged), tags(before), lines).orThrow()).isEqualTo(tags(after));
    }

    @Test
    void theScriptsPostKeepsThemTooButTheApiSaysExactlyWhatItWants() {
        String post = "{'tags': ['a', 'b', 'z']";

        assertThat(patch(tagged, tags("a/b|"), post + ", '_form:version': ''}").orThrow())
                .isEqualTo(tags("a/b||z"));
        assertThat(patch(tagged, tags("a/b|"), post + "}").orThrow()).isEqualTo(tags("a|b|z"));
    }

    @Test
    void aNullItemStaysButABlankOneThatIsInvalidGoes() {
        record Lists(List<Integer> counts, List<@NotBlank String> names) {}
        Binder<Lists> lists = Binder.of(Lists.class);
        Lists before = new Lists(Arrays.asList(1, null, 2), List.of("a", ""));

        assertThat(edit(lists, plan(lists), before, Map.of("counts", "1\n\n2\n3", "names", "a\n\nb"))
                        .orThrow())
                .isEqualTo(new Lists(Arrays.asList(1, null, 2, 3), List.of("a", "b")));
    }

    @Test
    void aListOfBooleansTakesJsonAndLines() {
        record Flags(List<Boolean> flags) {}
        Binder<Flags> flags = Binder.of(Flags.class);
        Flags made = Forms.submit(flags, "{'flags': [true, false]}").orThrow();

        assertThat(made.flags).containsExactly(true, false);
        assertThat(edit(flags, plan(flags), made, Map.of("flags", "true\r\nfalse\r\nyes"))
                        .orThrow()
                        .flags)
                .containsExactly(true, false, true);
        assertThat(Forms.faults(Forms.submit(flags, "{'flags': ['maybe']}").problems()))
                .containsExactly("flags:boolean");
    }

    private static Tagged tags(String items) {
        return new Tagged(List.of(items.replace('/', '\n').replace('_', ' ').split("\\|", -1)));
    }
}
