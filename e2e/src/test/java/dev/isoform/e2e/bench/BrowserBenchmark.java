package dev.isoform.e2e.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * Draws and edits one form with the shipped isoform.js, with plain DOM calls and with four peers, in turns. It needs
 * npm. Arguments: the number of rounds, and then the peers to measure (by default all).
 */
public final class BrowserBenchmark {
    private static final CommonForm SMALL = new CommonForm(100);
    private static final CommonForm LARGE = new CommonForm(1000);
    private static final int ROUNDS = 9;
    private static final int EDITING_ROUNDS = 3;
    private static final int KEYSTROKES = 30;
    private static final int TOGGLES = 10;

    private static final String SIZE = "script, gzipped (KB)";
    private static final String COLD = "load and draw 100 fields (ms)";
    private static final String DRAW = "draw 1,000 fields (ms)";
    private static final String COLD_CPU = "load, draw and paint 100 fields (CPU ms)";
    private static final String DRAW_CPU = "draw and paint 1,000 fields (CPU ms)";
    private static final String KEY = "keystroke among 1,000 (CPU ms)";
    private static final String TOGGLE = "show or hide among 1,000 (CPU ms)";

    private final Samples samples = new Samples();
    private final List<String> peers;
    private final List<String> names = new ArrayList<>(List.of(Arena.PLAIN, Arena.ISOFORM));

    private BrowserBenchmark(List<String> peers) {
        this.peers = peers;
        names.addAll(peers);
    }

    public static void main(String[] arguments) {
        List<String> all = Arena.CONTENDERS.subList(2, Arena.CONTENDERS.size());
        List<String> peers = arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : all;
        if (!all.containsAll(peers) || (arguments.length > 0 && !arguments[0].matches("[1-9][0-9]{0,2}"))) {
            System.err.println("usage: scripts/bench browser [ROUNDS [PEER...]], where a PEER is one of " + all);
            System.exit(2);
        }
        BrowserBenchmark benchmark = new BrowserBenchmark(peers);
        Exit.after(() -> {
            try (Arena arena = new Arena(List.of(SMALL, LARGE))) {
                benchmark.run(arena, arguments.length > 0 ? Integer.parseInt(arguments[0]) : ROUNDS);
            }
            benchmark.report();
        });
    }

    private void run(Arena arena, int rounds) throws IOException {
        for (String name : names) {
            samples.add(SIZE, name, Arena.gzippedSize(name) / 1000.0);
            try (Visit visit = new Visit(arena, name, SMALL)) {
                visit.load();
                visit.draw();
                visit.checkValidation();
            }
        }
        List<String> order = new ArrayList<>(names);
        for (int round = 0; round < rounds; round++) {
            System.err.println("round " + (round + 1) + " of " + rounds);
            for (String name : order) {
                measure(arena, name, round < EDITING_ROUNDS);
            }
            Collections.rotate(order, 1);
        }
    }

    private void measure(Arena arena, String name, boolean editing) {
        try (Visit visit = new Visit(arena, name, SMALL)) {
            Visit.Cost load = visit.load();
            Visit.Cost draw = visit.draw();
            samples.add(COLD, name, load.clock() + draw.clock());
            samples.add(COLD_CPU, name, load.cpu() + draw.cpu());
        }
        try (Visit visit = new Visit(arena, name, LARGE)) {
            visit.load();
            Visit.Cost draw = visit.draw();
            samples.add(DRAW, name, draw.clock());
            samples.add(DRAW_CPU, name, draw.cpu());
            if (editing) {
                visit.keystrokes(KEYSTROKES).forEach(cost -> samples.add(KEY, name, cost));
                visit.toggles(TOGGLES).forEach(cost -> samples.add(TOGGLE, name, cost));
            }
        }
    }

    private void report() {
        System.out.println("| median | " + String.join(" | ", names) + " | isoform / plain | isoform / best peer |");
        System.out.println("| --- ".repeat(names.size() + 3) + "|");
        for (String measure : List.of(SIZE, COLD, COLD_CPU, DRAW, DRAW_CPU, KEY, TOGGLE)) {
            StringBuilder row = new StringBuilder("| " + measure);
            names.forEach(name -> row.append(cell(samples.median(measure, name))));
            double ours = samples.median(measure, Arena.ISOFORM);
            double best = peers.stream()
                    .mapToDouble(peer -> samples.median(measure, peer))
                    .min()
                    .orElseThrow();
            System.out.println(row + cell(ours / samples.median(measure, Arena.PLAIN)) + cell(ours / best) + " |");
        }
    }

    private static String cell(double value) {
        return String.format(Locale.ROOT, " | %.2f", value);
    }
}
