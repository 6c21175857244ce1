package dev.isoform.engine;

import dev.isoform.engine.internal.record.OutdatedPage;
import dev.isoform.internal.state.EvaluationInput;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What it takes to draw today's form in place of a page that an earlier version drew.
 *
 * @param given the page's answers as a draft of today's form, over the whole stored record
 * @param changes what has changed, as sentences. The first says that nothing was stored.
 */
record Redrawing(EvaluationInput given, List<String> changes) {
    static Redrawing of(Plan plan, Input input) {
        EvaluationInput given = plan.given(input);
        OutdatedPage page = plan.records().pageOf(input.version(), given.html);
        given.values = page.carry(given.values, given.stored == null ? Map.of() : given.stored);
        given.html = false;
        given.typed = true;
        page.fit(() -> plan.evaluate(given), plan.lists());
        return new Redrawing(
                given,
                Stream.concat(Stream.of(plan.message("server.outdated")), page.report().sentences().stream())
                        .toList());
    }
}
