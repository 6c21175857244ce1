package dev.isoform.web.internal.page;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.isoform.engine.PlanField;
import dev.isoform.internal.compile.rule.InputMask;
import dev.isoform.internal.compile.rule.JavaValues;
import dev.isoform.internal.question.QuestionTypes;
import dev.isoform.internal.question.Trait;
import dev.isoform.internal.value.Values;
import dev.isoform.internal.view.StoredText;
import dev.isoform.model.Access;
import dev.isoform.model.Presentation;
import dev.isoform.submit.SubmissionView;
import dev.isoform.web.internal.http.Links;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Records at a glance: when each came, and a few of its fields as a person would read them. */
final class RecordTable {
    private static final int MAX_COLUMNS = 6;
    private static final int MAX_CHARACTERS = 80;

    private final List<SubmissionView> records;
    private final PageTexts texts;
    private final Links links;
    private final List<PlanField> columns;

    RecordTable(List<SubmissionView> records, PageTexts texts, Links links) {
        this.records = records;
        this.texts = texts;
        this.links = links;
        // The caller may see more of their own records than of the others.
        Map<String, PlanField> fields = new LinkedHashMap<>();
        records.stream()
                .map(SubmissionView::plan)
                .distinct()
                .flatMap(plan -> plan.fields().stream())
                .filter(RecordTable::isListed)
                .forEach(field -> fields.putIfAbsent(field.path(), field));
        // A total or a score comes last on a form, and says the most about a record.
        Set<PlanField> chosen = Stream.concat(
                        fields.values().stream().filter(PlanField::computed).limit(MAX_COLUMNS / 2),
                        fields.values().stream())
                .distinct()
                .limit(MAX_COLUMNS)
                .collect(toSet());
        this.columns = fields.values().stream().filter(chosen::contains).toList();
    }

    private static boolean isListed(PlanField field) {
        return field.access().compareTo(Access.VIEW) >= 0
                && !field.type().equals("password")
                && (field.computed() || !field.type().equals("hidden"))
                && !QuestionTypes.has(field.type(), Trait.BUTTON)
                && !field.path().contains("*");
    }

    /** The table as its template takes it. */
    Map<String, ?> variables() {
        return Map.of(
                "hasReferences",
                records.stream().anyMatch(record -> record.reference().isPresent()),
                "columns",
                columns.stream().map(PlanField::label).toList(),
                "rows",
                records.stream().map(this::row).toList());
    }

    private Map<String, ?> row(SubmissionView record) {
        return Map.of(
                "url", links.page(record.plan().name(), record.id()),
                "reference", record.reference().orElse(""),
                "received", texts.time(record.created()),
                "cells",
                        columns.stream()
                                .map(field -> shortened(cell(field, record.data())))
                                .toList());
    }

    private String cell(PlanField field, Map<String, Object> data) {
        Object value = data;
        for (String step : field.path().split("\\.", -1)) {
            value = Values.map(value).get(step);
        }
        if (field.type().equals("repeat") && (value == null || Values.isRows(value))) {
            return Integer.toString(Values.list(value).size());
        }
        List<Object> items = Values.items(value);
        boolean ranked = QuestionTypes.has(field.type(), Trait.RANKS);
        return IntStream.range(0, items.size())
                .mapToObj(i -> (ranked ? (i + 1) + ". " : "") + text(field, items.get(i)))
                .collect(joining(", "));
    }

    private String text(PlanField field, Object value) {
        String label = optionLabel(field, value);
        if (label != null) {
            return label;
        }
        if (value instanceof Boolean yes) {
            return texts.get(yes ? "server.yes" : "server.no");
        }
        Presentation presentation = field.object().presentation();
        if (value instanceof String text && presentation.format() != null) {
            return InputMask.parse(presentation.format()).show(text);
        }
        if (value instanceof BigDecimal amount && presentation.currency() != null) {
            return money(amount, Currency.getInstance(presentation.currency()));
        }
        if (value instanceof BigDecimal number) {
            return number.toPlainString()
                    .replace(
                            '.',
                            DecimalFormatSymbols.getInstance(texts.locale()).getDecimalSeparator());
        }
        return StoredText.of(JavaValues.in(value));
    }

    private String money(BigDecimal amount, Currency currency) {
        NumberFormat format = NumberFormat.getCurrencyInstance(
                Locale.forLanguageTag(texts.locale().stripExtensions().toLanguageTag() + "-u-nu-latn"));
        format.setCurrency(currency);
        format.setMaximumFractionDigits(Math.max(amount.scale(), currency.getDefaultFractionDigits()));
        format.setMinimumFractionDigits(currency.getDefaultFractionDigits());
        return format.format(amount);
    }

    private static @Nullable String optionLabel(PlanField field, Object value) {
        return field.options().stream()
                .filter(option -> option.value().toString().equals(value.toString()))
                .map(option -> option.label())
                .findFirst()
                .orElse(null);
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= MAX_CHARACTERS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_CHARACTERS - 1)) + "…";
    }
}
