package dev.isoform.e2e.bench;

import com.microsoft.playwright.Page;
import dev.isoform.definition.Definitions;
import dev.isoform.e2e.ShippedScript;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.state.Editor;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.Results;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** What an order of 10,000 rows costs beside one of 1,000, and how many answers one keystroke works out again. */
public final class RowsBenchmark {
    private static final List<Integer> SIZES = List.of(1000, 10_000);
    private static final int JVM_WARM_UPS = 30;
    private static final int JVM_ROUNDS = 31;
    private static final int BROWSER_ROUNDS = 5;

    private static final String VALIDATE = "validate on the JVM (CPU ms)";
    private static final String VERDICT = "validate in the browser (CPU ms)";
    private static final String DRAW = "draw in the browser, without layout (CPU ms)";
    private static final String ALL = "computations for the whole form";
    private static final String PRICE = "computations for a key in a price, which a total reads";
    private static final String PRODUCT = "computations for a key in a product, which nothing reads";

    private static final Plan ORDER =
            Isoform.of(Definitions.parse("order.yaml", """
            useSegment: order
            segments:
              - {name: order, objects: [{name: total, presentation: number}]}
              - name: line
                objects:
                  - {name: product, validation: "required|max:100"}
                  - {name: price, presentation: number, validation: "required|min:0"}
                  - {name: quantity, presentation: number, validation: "required|integer|min:1"}
                  - {name: amount, presentation: number}
            elements:
              - type: repeat
                name: lines
                segment: line
                max: 10000
                elements: [product, price, quantity, {object: amount, compute: "price * quantity"}]
              - {object: total, compute: "sum(lines.*.amount)"}
            """)).plan("order");

    private final Samples samples = new Samples();

    private RowsBenchmark() {}

    public static void main(String[] arguments) {
        Exit.after(new RowsBenchmark()::run);
    }

    private void run() {
        for (int round = -JVM_WARM_UPS; round < JVM_ROUNDS; round++) {
            for (int rows : SIZES) {
                validate(rows, round >= 0);
            }
        }
        for (int round = 0; round < BROWSER_ROUNDS; round++) {
            SIZES.forEach(this::inBrowser);
        }
        SIZES.forEach(this::countComputations);
        report();
    }

    /** Every row comes to 5. */
    private static Map<String, Object> order(int rows) {
        return Map.of(
                "lines",
                IntStream.range(0, rows)
                        .mapToObj(row -> Map.of("product", "Part " + row, "price", "2.5", "quantity", "2"))
                        .toList());
    }

    private void validate(int rows, boolean counts) {
        Map<String, Object> order = order(rows);
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Object total = ORDER.validate(order).data().get("total");
        long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
        expectTotal(((BigDecimal) total).toPlainString(), 5 * rows);
        if (counts) {
            samples.add(VALIDATE, rows, nanos / 1e6);
        }
    }

    private void inBrowser(int rows) {
        try (ShippedScript script = new ShippedScript()) {
            Page page = script.page();
            MainThread thread = new MainThread(page);
            page.evaluate(
                    "given => [window.plan, window.order] = given", List.of(ORDER.json(), Json.write(order(rows))));
            Runnable verdict =
                    () -> expectTotal(inTask(page, "JSON.parse(isoform.verdict(plan, order)).data.total"), 5 * rows);
            verdict.run();
            samples.add(VERDICT, rows, thread.millisFor(verdict));
            samples.add(DRAW, rows, thread.millisFor(() -> expectTotal(inTask(page, """
                    new Promise(resume => {
                      const form = Object.assign(document.createElement('iso-form'), {plan, values: order, hidden: true});
                      form.toggleAttribute('unstyled');
                      form.addEventListener('ready', () => resume(form.querySelector('[name=total]').value));
                      document.body.append(form);
                    })"""), 5 * rows)));
        }
    }

    /** Chromium counts what the debugger runs apart from the page's own tasks. */
    private static Object inTask(Page page, String expression) {
        return page.evaluate("new Promise(resume => setTimeout(() => resume(" + expression + ")))");
    }

    private void countComputations(int rows) {
        EvaluationInput given = new EvaluationInput("2030-01-01");
        given.live = true;
        given.values = Values.map(Json.parse(Json.write(order(rows))));
        State state = State.evaluate(Blueprint.read(Json.parse(ORDER.json())), given);
        Editor editor = new Editor(state, (script, source) -> {});
        Results.errors(state);
        samples.add(ALL, rows, state.computations());
        samples.add(PRODUCT, rows, edit(editor, "lines.500.product", "Part 500b"));
        samples.add(PRICE, rows, edit(editor, "lines.500.price", "3"));
        expectTotal(state.field("total").value(), 5 * rows + 1);
    }

    /** Asks for every error afterwards, so that nothing is left uncounted for being lazy. */
    private static int edit(Editor editor, String path, String text) {
        int before = editor.state.computations();
        editor.edit(editor.state.field(path), text);
        Results.errors(editor.state);
        return editor.state.computations() - before;
    }

    private static void expectTotal(Object total, int wanted) {
        if (new BigDecimal(total.toString()).compareTo(BigDecimal.valueOf(wanted)) != 0) {
            throw new IllegalStateException("the total is " + total + ", not " + wanted);
        }
    }

    private void report() {
        System.out.println("| median | 1,000 rows | 10,000 rows | ratio |\n| --- | --- | --- | --- |");
        for (String measure : List.of(VALIDATE, VERDICT, DRAW, ALL, PRICE, PRODUCT)) {
            double few = samples.median(measure, SIZES.get(0));
            double many = samples.median(measure, SIZES.get(1));
            System.out.printf(Locale.ROOT, "| %s | %.1f | %.1f | %.1f |%n", measure, few, many, many / few);
        }
    }
}
