package dev.isoform.spring.internal.web;

import dev.isoform.spring.EmbeddedForms;
import dev.isoform.web.FormMarkup;
import java.util.Set;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.processor.StandardXmlNsTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** Thymeleaf's {@code <isoform:form name="contact">}. Its content appears only to someone who may not fill the form in. */
final class IsoformDialect extends AbstractProcessorDialect {
    /** After the standard dialect, so that {@code th:if} and {@code th:name} work on the tag. */
    private static final int PRECEDENCE = 2000;

    private final EmbeddedForms forms;

    IsoformDialect(EmbeddedForms forms) {
        super("Isoform", "isoform", PRECEDENCE);
        this.forms = forms;
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        return Set.of(new FormTag(prefix, forms), new StandardXmlNsTagProcessor(TemplateMode.HTML, prefix));
    }

    private static final class FormTag extends AbstractElementTagProcessor {
        private final EmbeddedForms forms;

        FormTag(String prefix, EmbeddedForms forms) {
            super(TemplateMode.HTML, prefix, "form", true, null, false, PRECEDENCE);
            this.forms = forms;
        }

        @Override
        protected void doProcess(
                ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler structure) {
            String name = tag.getAttributeValue("name");
            if (name == null) {
                throw new TemplateProcessingException("<isoform:form> needs the form's name, as in name=\"contact\"");
            }
            // As text that is not processed again, so that nothing in a label is taken for an expression.
            forms.markup(name)
                    .ifPresentOrElse(
                            form -> structure.replaceWith(
                                    context.getModelFactory()
                                            .createModel(context.getModelFactory()
                                                    .createText(headOnce(context, form) + form.body())),
                                    false),
                            structure::removeTags);
        }

        private static String headOnce(ITemplateContext context, FormMarkup form) {
            return context.getIdentifierSequences().getAndIncrementIDSeq(form.head()) == 1 ? form.head() : "";
        }
    }
}
