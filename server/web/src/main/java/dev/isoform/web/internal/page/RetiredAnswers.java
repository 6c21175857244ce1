package dev.isoform.web.internal.page;

import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.StoredText;
import dev.isoform.submit.SubmissionView;
import dev.isoform.web.internal.http.Links;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record's answers to questions that its form no longer has, as the record's page lists them. */
final class RetiredAnswers {
    private final SubmissionView record;
    private final PageTexts texts;
    private final Links links;

    private RetiredAnswers(SubmissionView record, PageTexts texts, Links links) {
        this.record = record;
        this.texts = texts;
        this.links = links;
    }

    /** The list as its template takes it; null if there are none. */
    static @Nullable Map<String, ?> of(SubmissionView record, PageTexts texts, Links links) {
        Map<String, Object> retired = record.retired();
        if (retired.isEmpty()) {
            return null;
        }
        RetiredAnswers answers = new RetiredAnswers(record, texts, links);
        List<Map<String, ?>> questions = new ArrayList<>();
        record.plan().records().retiredFields().forEach((path, label) -> {
            List<Map<String, ?>> lines = new ArrayList<>();
            answers.collect(retired, List.of(path.split("\\.", -1)), "", lines);
            if (!lines.isEmpty()) {
                questions.add(Map.of("label", label, "lines", lines));
            }
        });
        return questions.isEmpty() ? null : Map.of("questions", questions);
    }

    /** @param number the numbers of the rows on the way, such as "2. " */
    private void collect(@Nullable Object value, List<String> steps, String number, List<Map<String, ?>> lines) {
        if (steps.isEmpty()) {
            Values.items(value).forEach(item -> lines.add(line(number, item)));
            return;
        }
        List<String> rest = steps.subList(1, steps.size());
        if (!steps.get(0).equals("*")) {
            collect(Values.map(value).get(steps.get(0)), rest, number, lines);
            return;
        }
        List<Object> rows = Values.list(value);
        for (int i = 0; i < rows.size(); i++) {
            collect(rows.get(i), rest, number + (i + 1) + ". ", lines);
        }
    }

    private Map<String, ?> line(String number, Object item) {
        Map<String, @Nullable Object> line = new HashMap<>();
        line.put("number", number);
        line.put(
                "text",
                item instanceof Boolean yes
                        ? texts.get(yes ? "server.yes" : "server.no")
                        : StoredText.of(JavaValues.in(item)));
        String file = Values.isFile(item) ? Values.text(Values.map(item).get("id")) : null;
        line.put(
                "fileUrl",
                file == null ? null : links.api(record.plan().name(), "submissions", record.id(), "files", file));
        return line;
    }
}
