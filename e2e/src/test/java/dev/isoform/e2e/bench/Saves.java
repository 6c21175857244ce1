package dev.isoform.e2e.bench;

import dev.isoform.app.store.SqlStore;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.spi.Caller;
import dev.isoform.submit.Desk;
import dev.isoform.submit.Post;
import dev.isoform.submit.Submissions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The work of {@link SaveBenchmark}. It uses only what release 0.1.0 has, so that it can run on that too. */
public final class Saves implements Function<Path, Map<String, Runnable>> {
    private static final Caller ADMIN = Caller.of("ada", "admin");
    private static final String ORDER = """
            name: order
            useSegment: order
            segments:
              - {name: order, objects: [customer, {name: total, presentation: number}]}
              - name: line
                objects:
                  - {name: product, population: [{value: Ink, sidecar: {price: 4.50}}], validation: required}
                  - {name: count, presentation: number, validation: "required|integer|min:1"}
                  - {name: amount, presentation: number}
            elements:
              - customer
              - type: repeat
                name: lines
                segment: line
                elements: [product, count, {object: amount, compute: sidecar(product).price * count}]
              - {object: total, compute: sum(lines.*.amount)}
            """;

    private final Isoform forms = Isoform.of(Definitions.parse("apply.yaml", Applicants.definition("apply"))
            .plus(Definitions.parse("order.yaml", ORDER)));
    private int saves;

    /** Returns each kind of save by its name, over a store in this file that stays open. */
    @Override
    public Map<String, Runnable> apply(Path database) {
        Submissions submissions =
                Submissions.builder(forms).store(SqlStore.sqlite(database)).build();
        List<Map<String, Object>> lines = IntStream.range(0, 10)
                .mapToObj(line -> Map.<String, Object>of("product", "Ink", "count", 1))
                .toList();
        Map<String, Runnable> kinds = new LinkedHashMap<>();
        kinds.put(
                "One field of 20",
                saving(submissions, "apply", Applicants.valid(1), seats -> Map.of("seats", seats), "seats", "1", "0"));
        kinds.put(
                "All 20 posted, one changed",
                saving(submissions, "apply", Applicants.valid(1), Saves::whole, "seats", "1", "0"));
        kinds.put(
                "One of 10 rows, with a total",
                saving(
                        submissions,
                        "order",
                        Map.of("lines", lines),
                        count -> Map.of("lines.3.count", count),
                        "total",
                        "4.5",
                        "40.5"));
        Map<String, Object> stored =
                forms.plan("apply", ADMIN).validate(Applicants.valid(1)).record();
        kinds.put("One field of 20, with no store", () -> {
            int seats = next();
            Input input = Input.of(Map.of("seats", seats)).withStored(stored);
            require(forms.plan("apply", ADMIN).validate(input).record().get("seats"), new BigDecimal(seats));
        });
        return kinds;
    }

    private static Map<String, Object> whole(int seats) {
        Map<String, Object> data = Applicants.valid(1);
        data.put("seats", seats);
        return data;
    }

    /** Each save posts another number, and the reply's field must then be that number times a factor, plus a rest. */
    private Runnable saving(
            Submissions submissions,
            String form,
            Map<String, Object> first,
            IntFunction<Map<String, Object>> change,
            String field,
            String factor,
            String rest) {
        String id = submissions.desk(form, ADMIN).create(Post.of(first)).id();
        return () -> {
            int number = next();
            Desk desk = submissions.desk(form, ADMIN);
            require(
                    desk.patch(id, Post.of(change.apply(number)), List.of())
                            .data()
                            .get(field),
                    new BigDecimal(number).multiply(new BigDecimal(factor)).add(new BigDecimal(rest)));
        };
    }

    private int next() {
        return 2 + saves++ % 400;
    }

    private static void require(Object found, BigDecimal expected) {
        if (expected.compareTo((BigDecimal) found) != 0) {
            throw new IllegalStateException("the save gave " + found + " and not " + expected);
        }
    }
}
