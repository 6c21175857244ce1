package dev.isoform.submit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.internal.state.Paths;
import dev.isoform.internal.value.Values;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records as CSV, oldest first: the id, the time of creation, and a column for each field that the caller may see, and
 * then for each that is gone. Text
 * that a spreadsheet would run as a formula gets a leading apostrophe.
 */
public final class Export {
    private static final int PAGE_SIZE = 500;

    private final AccessChecker clearance;
    private final SubmissionStore store;
    private final List<String> paths;
    private final List<String> retired;
    private final SubmissionPage first;

    /** Reads the first page at once, so that a store that is down is reported before any byte is sent. */
    Export(AccessChecker clearance, SubmissionStore store) {
        this.clearance = clearance;
        this.store = store;
        this.first = page(clearance.listedOwner(), null, PAGE_SIZE);
        String subject = clearance.caller().subject();
        boolean ownsAny = subject != null && !page(subject, null, 1).items().isEmpty();
        Plan plan = ownsAny ? clearance.ownersPlan() : clearance.plan();
        this.paths = columns(plan);
        this.retired = List.copyOf(plan.records().retiredFields().keySet());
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
        List<String> fields = Stream.concat(paths.stream(), retired.stream()).toList();
        Stream<String> own = (hasReferences() ? Stream.of("id", "created", "reference") : Stream.of("id", "created"))
                .map(name -> fields.contains(name) ? "_" + name : name);
        Csv.writeRow(out, Stream.concat(own, fields.stream()).toList());
        SubmissionPage page = first;
        while (page != null) {
            for (SubmissionView record : clearance.views(page.items())) {
                Csv.writeRow(out, row(record));
            }
            page = page.next() == null ? null : page(clearance.listedOwner(), page.next(), PAGE_SIZE);
        }
        out.flush();
    }

    private boolean hasReferences() {
        return clearance.plan().form().reference() != null;
    }

    private List<Object> row(SubmissionView record) {
        List<Object> cells =
                new ArrayList<>(List.of(record.id(), record.created().truncatedTo(ChronoUnit.SECONDS)));
        if (hasReferences()) {
            cells.add(record.reference().orElse(""));
        }
        paths.forEach(path -> cells.add(cell(record.data(), path)));
        Map<String, Object> gone = retired.isEmpty() ? Map.of() : record.retired();
        retired.forEach(path -> cells.add(cell(gone, path)));
        return cells;
    }

    /** A field that is gone from a repeat has a line for each row that has it, with that row's number. */
    private static Object cell(Map<String, Object> data, String path) {
        int star = path.indexOf(".*.");
        List<Object> values = Places.values(data, star < 0 ? path : path.substring(0, star));
        if (values.isEmpty() || star < 0) {
            return values.isEmpty() ? "" : cell(values.get(0));
        }
        List<Object> rows = Values.list(values.get(0));
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<Object> found = Places.values(Values.map(rows.get(i)), path.substring(star + ".*.".length()));
            if (!found.isEmpty()) {
                lines.add((i + 1) + ". " + text(found.size() == 1 ? found.get(0) : found));
            }
        }
        return String.join("\n", lines);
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
        return value instanceof Map && !Values.isFile(value);
    }
}
