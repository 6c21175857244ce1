package dev.isoform.e2e.bench;

import com.microsoft.playwright.Page;
import dev.isoform.e2e.Chromium;
import dev.isoform.e2e.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a click costs in a grid of 50 rows by 7 columns, beside the same questions without the grid, and one alone. */
public final class GridBenchmark {
    private static final int ROUNDS = 31;
    private static final String CLICK = """
            ([name, value]) => new Promise(resume => setTimeout(() => {
              document.querySelector(`[name=${name}][value="${value}"]`).click();
              requestAnimationFrame(() => setTimeout(() => resume(document.querySelector('iso-form').values[name])));
            }))""";

    private record Contender(String name, int rows, String layout) {
        String definition() {
            return """
                    name: %s
                    useSegment: %1$s
                    segments: [{name: %1$s, objects: [%s]}]
                    elements: [{type: section, show: "layout:%s", elements: [%s]}]
                    """.formatted(
                            name,
                            each(row -> "{name: q" + row + ", presentation: radio, population: [a, b, c, d, e, f, g]}"),
                            layout,
                            each(row -> "q" + row));
        }

        private String each(IntFunction<String> item) {
            return IntStream.range(0, rows).mapToObj(item).collect(Collectors.joining(", "));
        }
    }

    private static final List<Contender> CONTENDERS = List.of(
            new Contender("grid", 50, "grid"),
            new Contender("list", 50, "vertical"),
            new Contender("alone", 1, "vertical"));

    private GridBenchmark() {}

    public static void main(String[] arguments) {
        Exit.after(GridBenchmark::run);
    }

    private static void run() {
        try (Site site = Site.of(CONTENDERS.stream().map(Contender::definition).toArray(String[]::new))) {
            Samples samples = new Samples();
            List<Page> pages =
                    CONTENDERS.stream().map(contender -> open(site, contender)).toList();
            List<MainThread> threads = pages.stream().map(MainThread::new).toList();
            for (int round = 0; round < ROUNDS; round++) {
                String value = String.valueOf((char) ('a' + round % 7));
                for (int i = 0; i < pages.size(); i++) {
                    Page page = pages.get(i);
                    samples.add("click", i, threads.get(i).millisFor(() -> click(page, value)));
                }
            }
            System.out.println("| form | a click until it is painted (CPU ms) |\n| --- | --- |");
            for (int i = 0; i < pages.size(); i++) {
                System.out.printf(Locale.ROOT, "| %s | %.1f |%n", CONTENDERS.get(i).name, samples.median("click", i));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Page open(Site site, Contender contender) {
        Page page = Chromium.browser().newPage();
        page.navigate(site.url("/forms/" + contender.name));
        page.locator("iso-form[ready]").waitFor();
        return page;
    }

    private static void click(Page page, String value) {
        Object taken = page.evaluate(CLICK, List.of("q0", value));
        if (!value.equals(taken)) {
            throw new IllegalStateException("the form has " + taken + ", not " + value);
        }
    }
}
