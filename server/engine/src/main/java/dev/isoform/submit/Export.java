package dev.isoform.submit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.internal.state.Paths;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records as CSV, oldest first: the id, the time of creation, and a column for each field that the caller may see. Text
 * that a spreadsheet would run as a formula gets a leading apostrophe.
 */
public final class Export {
    private static final Set<String> FILE_KEYS = Set.of("id", "name", "size", "type");
    private static final int PAGE_SIZE = 500;

    private final Clearance clearance;
    private final SubmissionStore store;
    private final List<String> paths;
    private final SubmissionPage first;

    /** Reads the first page at once, so that a store that is down is reported before any byte is sent. */
    Export(Clearance clearance, SubmissionStore store) {
        this.clearance = clearance;
        this.store = store;
        this.first = page(clearance.listedOwner(), null, PAGE_SIZE);
        String subject = clearance.caller().subject();
        boolean ownsAny = subject != null && !page(subject, null, 1).items().isEmpty();
        this.paths = columns(ownsAny ? clearance.ownersPlan() : clearance.plan());
    }

    private SubmissionPage page(@Nullable String owner, @Nullable String after, int limit) {
        return store.list(new SubmissionQuery(clearance.form(), owner, after, limit, false));
    }

    private static List<String> columns(Plan plan) {
        return plan.fields().stream()
                .filter(field -> field.access().revealsValue() && !field.type().equals("password"))
                .map(PlanField::path)
                .filter(path -> !path.contains("*"))
                .distinct()
                .toList();
    }

    /**
     * Writes UTF-8 with a byte-order mark, without which Excel misreads it, holding only a page of records at a time.
     * It leaves the stream open.
     */
    public void writeTo(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write('\uFEFF');
        Stream<String> own = Stream.of("id", "created").map(name -> paths.contains(name) ? "_" + name : name);
        Csv.writeRow(out, Stream.concat(own, paths.stream()).toList());
        SubmissionPage page = first;
        while (page != null) {
            for (Submission record : page.items()) {
                Csv.writeRow(out, row(new SubmissionView(record, clearance)));
            }
            page = page.next() == null ? null : page(clearance.listedOwner(), page.next(), PAGE_SIZE);
        }
        out.flush();
    }

    private List<Object> row(SubmissionView record) {
        List<Object> cells =
                new ArrayList<>(List.of(record.id(), record.created().truncatedTo(ChronoUnit.SECONDS)));
        for (String path : paths) {
            List<Object> values = Places.values(record.data(), path);
            cells.add(values.isEmpty() ? "" : cell(values.get(0)));
        }
        return cells;
    }

    /** A repeat has a numbered line for each row. */
    private static Object cell(Object value) {
        if (value instanceof List<?> rows && rows.stream().anyMatch(Export::isRow)) {
            return IntStream.range(0, rows.size())
                    .mapToObj(i -> (i + 1) + ". " + text(rows.get(i)))
                    .collect(joining("\n"));
        }
        return value instanceof BigDecimal ? value : text(value);
    }

    private static String text(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Export::item).collect(joining(", "));
        }
        if (value instanceof Map<?, ?> map) {
            return !isRow(map)
                    ? String.valueOf(map.get("name"))
                    : map.entrySet().stream()
                            .filter(entry -> !entry.getKey().equals(Paths.ROW_ID))
                            .map(entry -> entry.getKey() + ": " + item(entry.getValue()))
                            .collect(joining(", "));
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    /** A value among others, marked off where its own commas would blur its ends. */
    private static String item(Object value) {
        String text = text(value);
        if (value instanceof List || isRow(value)) {
            return "(" + text + ")";
        }
        return text.contains(",") || text.contains("\n") ? '"' + text + '"' : text;
    }

    private static boolean isRow(Object value) {
        return value instanceof Map<?, ?> map && !map.keySet().equals(FILE_KEYS);
    }
}
