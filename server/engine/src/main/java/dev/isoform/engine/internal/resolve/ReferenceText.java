package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.theme.internal.HtmlWriter;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Puts a record's reference into a form's texts. */
final class ReferenceText {
    /** What an author writes. */
    static final String PATH = "record.reference";

    private ReferenceText() {}

    /** Returns an expression in which {@link #PATH} reads the reference, and not a field. */
    static Expr resolve(Expr expr) {
        if (expr.op() == Op.PATH && PATH.equals(expr.constant())) {
            return Expr.of(Op.RECORD_REFERENCE);
        }
        return expr.args().isEmpty()
                ? expr
                : expr.withArgs(expr.args().stream().map(ReferenceText::resolve).toList());
    }

    /**
     * Ends the text after Submit with the reference, unless its author has placed that.
     *
     * @param labels the form's own, translated
     * @param marking compiles the placeholder in the added sentence
     */
    static Labels announce(Form form, Labels labels, Texts texts, UnaryOperator<String> marking) {
        String key = form.labels().text(Labels.Kind.ACCEPT);
        boolean placed = key != null
                && form.interpolate()
                && (form.labels().isTranslated(Labels.Kind.ACCEPT) ? texts.text(key) : key).contains(PATH);
        if (form.reference() == null || placed) {
            return labels;
        }
        String own = labels.text(Labels.Kind.ACCEPT);
        String added = texts.messages().format("server.reference.yours", Map.of("reference", "{{ " + PATH + " }}"));
        if (own == null || own.isEmpty()) {
            return labels.withHtml(Labels.Kind.ACCEPT, false)
                    .with(
                            Labels.Kind.ACCEPT,
                            texts.messages().format("ui.sent", Map.of()) + " " + marking.apply(added));
        }
        return labels.with(
                Labels.Kind.ACCEPT,
                own + " " + marking.apply(labels.isHtml(Labels.Kind.ACCEPT) ? HtmlWriter.escape(added) : added));
    }
}
