package dev.isoform.web.internal;

import dev.isoform.engine.Input;
import dev.isoform.engine.Plan;
import dev.isoform.model.Labels;
import dev.isoform.theme.internal.HtmlWriter;
import dev.isoform.theme.internal.PlainText;
import java.util.Map;
import java.util.Objects;

/** A form's own labels, as plain text or as markup. */
public final class FormLabels {
    private FormLabels() {}

    /** A form's heading as plain text, or else its name as words. */
    public static String title(Plan plan) {
        String heading = text(plan, Labels.Kind.HEADING);
        return heading.isEmpty() ? PlainText.ofName(plan.name()) : heading;
    }

    /** A label without its markup; empty if the form has none. */
    public static String text(Plan plan, Labels.Kind kind) {
        return Objects.requireNonNullElse(PlainText.of(plan.labels(), kind), "");
    }

    /** A label, or else the fallback, as markup. It is escaped unless the definition says that it is HTML. */
    public static String html(Labels labels, Labels.Kind kind, String fallback) {
        String text = labels.text(kind);
        if (text == null || text.isEmpty()) {
            return HtmlWriter.escape(fallback);
        }
        return labels.isHtml(kind) ? text : HtmlWriter.escape(text);
    }

    /** Whether a label contains a <code>{{ expression }}</code>. */
    public static boolean showsAnswers(Plan plan, Labels.Kind kind) {
        return plan.form().interpolate()
                && !Objects.equals(
                        plan.labels().text(kind),
                        plan.labels(Input.of(Map.of())).text(kind));
    }
}
