package dev.isoform.e2e.bench;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.isoform.e2e.Chromium;
import java.util.ArrayList;
import java.util.List;

/** One contender's page in a fresh context, so that no cache helps it. Whatever is timed is checked to have happened. */
final class Visit implements AutoCloseable {
    private static final int RADIOS = 2;

    private final Page page = Chromium.browser().newPage(new Browser.NewPageOptions().setViewportSize(1100, 1000));
    private final String name;
    private final CommonForm form;
    private final MainThread thread;

    Visit(Arena arena, String name, CommonForm form) {
        this.name = name;
        this.form = form;
        page.route(address -> !address.startsWith(arena.origin() + "/"), Route::abort);
        page.navigate(arena.address(name, form));
        thread = new MainThread(page);
        page.evaluate("import('./stage.js').then(module => { window.stage = module; })");
        rest();
    }

    /** Milliseconds by the clock until the work is laid out, and of CPU time until it is painted. */
    record Cost(double clock, double cpu) {}

    /** Parses and runs the script. */
    Cost load() {
        return timed("stage.load()");
    }

    Cost draw() {
        Cost cost = timed("stage.draw()");
        expectControls(false);
        return cost;
    }

    private Cost timed(String script) {
        double[] clock = new double[1];
        double cpu = costOf(() -> clock[0] = ((Number) page.evaluate(script)).doubleValue());
        return new Cost(clock[0], cpu);
    }

    /** The CPU time of each key that is typed into the first field. */
    List<Double> keystrokes(int count) {
        focus(0);
        List<Double> costs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            costs.add(costOf(() -> page.keyboard().press("k")));
        }
        expect(page.evaluate("document.activeElement.value").equals("k".repeat(count)), "lost a keystroke");
        return costs;
    }

    /** The CPU time of showing the group and of hiding it, in turn. */
    List<Double> toggles(int count) {
        List<Double> costs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            boolean open = i % 2 == 0;
            costs.add(costOf(() -> page.evaluate("open => stage.switchGroup(open)", open)));
            expectControls(open);
        }
        return costs;
    }

    /** Spoiling a good text, address or number must each add a message to the page. */
    void checkValidation() {
        List<List<String>> goodAndBad = List.of(List.of("a", ""), List.of("a@example.org", "a"), List.of("7", "700"));
        for (int field = 0; field < goodAndBad.size(); field++) {
            List<String> whileGood = enter(field, goodAndBad.get(field).get(0));
            List<String> gained =
                    new ArrayList<>(enter(field, goodAndBad.get(field).get(1)));
            whileGood.forEach(gained::remove);
            expect(!gained.isEmpty(), "did not flag field " + (field + 1));
        }
    }

    /** Gives the page's lines of text afterwards. */
    private List<String> enter(int field, String text) {
        focus(field);
        page.keyboard().press("ControlOrMeta+a");
        page.keyboard().press("Delete");
        page.keyboard().type(text);
        page.evaluate("document.activeElement.blur()");
        rest();
        return page.innerText("main").lines().filter(line -> !line.isBlank()).toList();
    }

    private void focus(int field) {
        page.evaluate("index => stage.shownControls()[index].focus()", RADIOS + field);
        rest();
    }

    private double costOf(Runnable action) {
        return thread.millisFor(() -> {
            action.run();
            rest();
        });
    }

    private void rest() {
        page.evaluate("stage.rest()");
    }

    private void expectControls(boolean groupShown) {
        int wanted = RADIOS + form.size() + (groupShown ? CommonForm.EXTRAS : 0);
        Object shown = page.evaluate("stage.shownControls().length");
        expect(shown.equals(wanted), "shows " + shown + " controls, not " + wanted);
    }

    private void expect(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(name + " " + otherwise);
        }
    }

    @Override
    public void close() {
        page.close();
    }
}
