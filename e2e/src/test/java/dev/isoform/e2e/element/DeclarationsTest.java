package dev.isoform.e2e.element;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.e2e.Site;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** isoform.d.ts names what the running script has, no more and no less. */
class DeclarationsTest extends ElementTest {
    @AutoClose
    private static final Site SITE = Site.of("""
            name: one
            useSegment: one
            segments: [{name: one, objects: [{name: word, validation: required}]}]
            elements: [word]
            """);

    private String declarations;

    @BeforeEach
    void readDeclarations() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/dev/isoform/client/isoform.d.ts")) {
            declarations = new String(in.readAllBytes(), UTF_8);
        }
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.MULTILINE)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }

    private String body(String type) {
        return found("^export interface " + type + " .*\\n((?: .*\\n|\\n)*)", declarations)
                .get(0);
    }

    private List<String> members(String type) {
        return found("^  (?:get |set )?(?!\\w+EventListener)(\\w+)[?:(]", body(type));
    }

    private List<String> names(String script) {
        return found("'(\\w+)'", json(script));
    }

    @Test
    void theModuleAndTheElementHaveTheDeclaredMembers() {
        embed(SITE, "one", "");

        assertThat(names("import('/isoform.js').then(Object.keys)"))
                .isEqualTo(found("^export function (\\w+)", declarations));
        assertThat(names("Object.getOwnPropertyNames(Object.getPrototypeOf(form))"))
                .filteredOn(name -> !name.equals("constructor") && !name.endsWith("Callback"))
                .containsExactlyInAnyOrderElementsOf(members("IsoFormElement"));
        assertThat(names("Object.keys(form.validate())")).isEqualTo(members("Verdict"));
        assertThat(names("Object.keys(form.validate().errors[0])")).isEqualTo(members("Problem"));
    }

    @Test
    void theEventsHaveTheDeclaredTypesAndDetails() {
        page.addInitScript("""
                window.details = {};
                const dispatch = EventTarget.prototype.dispatchEvent;
                EventTarget.prototype.dispatchEvent = function(event) {
                  details[event.type] = Object.keys(event.detail ?? {});
                  return dispatch.call(this, event);
                };""");
        embed(SITE, "one", "token=admin");
        control("word").fill("one");
        submitAndSucceed();
        page.evaluate("form.record = 'nonesuch'");
        page.waitForCondition(() -> !heard("error").equals("[]"));

        assertThat(names("Object.keys(details)")).isEqualTo(members("IsoFormEventMap"));
        for (String type : List.of("ready", "change", "submit", "success")) {
            String detail =
                    found("^  " + type + ": (.*)", body("IsoFormEventMap")).get(0);
            assertThat(names("details." + type))
                    .as(type)
                    .containsAll(found("(\\w+):", detail))
                    .isSubsetOf(found("(\\w+)\\??:", detail));
        }
        assertThat(names("details.error"))
                .isSubsetOf(members("Failure"))
                .containsAll(found("^  (\\w+):", body("Failure")));
    }
}
