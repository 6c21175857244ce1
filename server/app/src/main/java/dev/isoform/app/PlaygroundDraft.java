package dev.isoform.app;

import dev.isoform.definition.DefinitionProblem;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.DefinitionException;
import dev.isoform.engine.Isoform;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the playground's editor held at one moment.
 *
 * @param isoform null if the text gives no form
 */
record PlaygroundDraft(String text, @Nullable Isoform isoform, List<DefinitionProblem> problems, List<String> roles) {

    /** The examples lend it their option lists, and their translations as a translator, which may have gaps. */
    static PlaygroundDraft load(String text, Definitions examples) {
        Definitions definitions =
                Definitions.parse(text.stripLeading().startsWith("{") ? "form.json" : "form.yaml", text);
        Isoform.Builder builder = Isoform.builder()
                .definitions(definitions)
                .translator((key, locale) ->
                        examples.messages().getOrDefault(locale, Map.of()).get(key));
        examples.optionSources().forEach(builder::options);
        try {
            Isoform isoform = builder.build();
            return new PlaygroundDraft(
                    text,
                    isoform.forms().isEmpty() ? null : isoform,
                    isoform.warnings(),
                    new RolePicker(definitions).roles());
        } catch (DefinitionException e) {
            return new PlaygroundDraft(text, null, e.problems(), List.of());
        }
    }

    /** The items of the list of problems. */
    String problemsAsHtml() {
        return PlaygroundPage.TEMPLATES.render(
                "problems", Map.of("problems", problems.stream().map(this::item).toList(), "hasForm", isoform != null));
    }

    private Map<String, ?> item(DefinitionProblem problem) {
        boolean placed = problem.line() != 0;
        return Map.of(
                "error",
                problem.isError(),
                "message",
                problem.message(),
                "placed",
                placed,
                "line",
                problem.line(),
                "offset",
                placed ? offset(problem) : 0);
    }

    /** Where the editor's caret goes. */
    private int offset(DefinitionProblem problem) {
        int lineStart = text.lines()
                .limit(problem.line() - 1L)
                .mapToInt(line -> line.length() + 1)
                .sum();
        return lineStart
                + text.substring(Math.min(lineStart, text.length()))
                        .codePoints()
                        .limit(problem.column() - 1L)
                        .map(Character::charCount)
                        .sum();
    }
}
