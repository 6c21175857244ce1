package dev.isoform.theme.internal;

import dev.isoform.internal.question.QuestionTypes;
import dev.isoform.internal.question.Trait;
import dev.isoform.model.Access;
import dev.isoform.model.ButtonElement;
import dev.isoform.model.Element;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Labels;
import dev.isoform.model.Show;
import dev.isoform.model.TextElement;
import dev.isoform.theme.internal.ElementView.Behaviour;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Compiles the looks of one plan: each element in any order, and then the tables that they share. */
public final class ViewCompiler {
    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "ckb", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi");

    private final Markup markup;
    private final Locale locale;
    private final BiFunction<String, Map<String, Object>, String> messages;
    private final Map<Map<String, Object>, Integer> templates = new LinkedHashMap<>();
    private final Map<String, Object> words = new LinkedHashMap<>();
    private final TemplateVariables form = new TemplateVariables();

    /** @param messages gives a built-in message by its key and parameters */
    public ViewCompiler(Markup markup, Locale locale, BiFunction<String, Map<String, Object>, String> messages) {
        this.markup = markup;
        this.locale = locale;
        this.messages = messages;
    }

    /** Whether a locale's script runs from right to left. */
    public static boolean isRightToLeft(Locale locale) {
        return locale.getScript().isEmpty()
                ? RIGHT_TO_LEFT.contains(locale.getLanguage())
                : Set.of("Arab", "Hebr", "Thaa").contains(locale.getScript());
    }

    /** The {@code view} of an element's node; null for an element that the caller may not know of. */
    public @Nullable List<Object> element(ElementView view) {
        if (view.access() == Access.NONE) {
            return null;
        }
        Element element = view.element();
        TemplateVariables facts = common(view);
        if (view.behaviours().contains(Behaviour.CONDITIONAL)) {
            dynamic();
        }
        if (view.behaviours().contains(Behaviour.SHUFFLED)) {
            form.flag("shuffles", true);
        }
        if (view.control() != null) {
            return field(view, view.control(), facts);
        }
        String template = element.type().key();
        StyleHints.describe(facts, layout(view), view.show().scoped(template), null);
        switch (element.type()) {
            case STEP -> step(facts);
            case REPEAT -> {
                offersActions("added", "removed", "moved");
                facts.firstOf("caption", word("ui.add"), "inner").text("label", element.name());
                if (view.access() == Access.HIDE) {
                    return compile("hidden-rows", facts);
                }
            }
            case BUTTON -> button(view, facts, ((ButtonElement) element).function());
            case CAPTCHA -> {
                words.put("server.captcha.missing", word("server.captcha.missing"));
                facts.firstOf("heading", word("ui.captcha"), "heading")
                        .flag("fixed", true)
                        .constant("cols", "iso-cols-1");
            }
            case STATIC, HTML -> {
                TextElement text = (TextElement) element;
                facts.put("content", new TemplateVariables.Text(text.value(), text.isHtml()))
                        .flag("rich", text.isHtml());
                // A purpose that is only inherited is meant for buttons.
                template = element.show().arguments("purpose").isEmpty() ? template : "notice";
            }
            default -> {}
        }
        return compile(inTable(view, facts, template), facts);
    }

    private static String inTable(ElementView view, TemplateVariables facts, String template) {
        return view.table() == null ? template : view.table().describe(facts, view.show(), template);
    }

    /** The {@code view} of the row of a repeat, from the same record as the repeat's own. */
    public @Nullable List<Object> row(ElementView repeat) {
        if (repeat.access() == Access.NONE) {
            return null;
        }
        TemplateVariables facts = common(repeat).captionedBy("before", word("ui.row"));
        return compile(inTable(repeat, facts, "").isEmpty() ? "row" : "table-row", facts);
    }

    /** Gives the form the button that saves a draft on the server. */
    public void resumable(boolean resume) {
        form.flag("resumable", resume);
    }

    /** The plan's {@code view}, which holds that of the form itself. Ask for it after the last element. */
    public Map<String, Object> tables(Labels labels, Show show) {
        StyleHints.describe(
                form.labels(labels), show.layout().equals("inline") ? Show.empty() : show, show.scoped("button"), null);
        form.constant("language", locale.getLanguage().isEmpty() ? null : locale.toLanguageTag())
                .constant("direction", isRightToLeft(locale) ? "rtl" : "ltr");
        keep("sending", "changed", "signIn", "asGuest", "retry", "fileGone");
        TemplateNames.WORDS.stream()
                .filter(key -> key.startsWith("ui.failed"))
                .forEach(key -> words.put(key, word(key)));
        Map<String, Object> tables = new LinkedHashMap<>();
        tables.put("form", compile("form", form));
        tables.put("templates", new ArrayList<>(templates.keySet()));
        tables.put("words", words);
        if (form.has("shuffles")) {
            tables.put("shuffles", true);
        }
        tables.put("styles", markup.theme().stylesheets());
        return tables;
    }

    private TemplateVariables common(ElementView view) {
        TemplateVariables facts = new TemplateVariables()
                .labels(view.labels())
                .text("element-name", view.element().name())
                .text("element-id", view.element().id())
                .flag("fixed", view.access() != Access.WRITE)
                .flag("has-initial", view.behaviours().contains(Behaviour.INITIAL))
                .flag("server-checked", view.behaviours().contains(Behaviour.SERVER_CHECKED))
                .flag("closing", !view.isIn(Element.Type.STEP));
        if (view.control() != null) {
            units(facts, view, view.control());
        }
        boolean fallible = view.control() != null
                || Set.of(Element.Type.REPEAT, Element.Type.CAPTCHA)
                        .contains(view.element().type());
        return describedBy(
                facts, fallible, view.control() != null || view.element().type() == Element.Type.BUTTON);
    }

    private static void units(TemplateVariables facts, ElementView view, ElementView.Control control) {
        boolean endless = view.access() == Access.MASK
                && QuestionTypes.has(control.presentation().type(), Trait.LABELLED_ENDS);
        for (String side : List.of("before", "after")) {
            if (endless) {
                facts.put(side, null);
            } else {
                facts.unit(side, control.hints().get(side));
            }
        }
    }

    private static TemplateVariables describedBy(TemplateVariables facts, boolean fallible, boolean addons) {
        List<String> ids = new ArrayList<>();
        for (String part : addons ? List.of("before", "after", "help") : List.of("help")) {
            if (facts.has(part)) {
                ids.add("{id}-" + part);
            }
        }
        String error = !fallible ? "" : ids.isEmpty() ? "{error?{id}-error}" : "{error? {id}-error}";
        // An old error is shown only while there is no new one, and has the same id.
        error += error.replace("{error?", "{old-error !error?") + (fallible ? "{unshown? {id}-stored}" : "");
        return facts.formula("described-by", ids.isEmpty() && !fallible ? "{never}" : String.join(" ", ids) + error);
    }

    private List<Object> field(ElementView view, ElementView.Control control, TemplateVariables facts) {
        String type = ControlVariables.type(view, control);
        String family = ControlVariables.family(type, control);
        Show show = family.equals("field") && !type.equals("select")
                ? view.show()
                : ControlVariables.scoped(view.show(), family);
        boolean shares = !type.equals("textarea") && (family.equals("field") || view.isIn(Element.Type.CELL));
        StyleHints.describe(
                facts, layout(view), show, shares ? control.presentation().cols() : null);
        ControlVariables.describe(facts, view, control, isRightToLeft(locale));
        FieldElement element = (FieldElement) view.element();
        boolean remote = control.population() != null && control.population().isRemote();
        if (remote || element.compute() != null || !element.triggers().isEmpty()) {
            dynamic();
        }
        boolean uploads = QuestionTypes.get(type).isOfKind("file");
        if (facts.has("searchable") || uploads) {
            offersActions("removed");
        }
        if (uploads) {
            keep("files.tooLarge", "files.tooMany");
        }
        if (QuestionTypes.has(type, Trait.ACTIONS)) {
            offersActions("removed", "ranked");
        }
        if (uploads || type.equals("password")) {
            form.flag("secrets", true).flag("uploads", form.has("uploads") || uploads);
        }
        if (family.equals("button")) {
            button(
                    view,
                    facts.firstOf("inner", control.label(), "inner", "heading").put("heading", null),
                    type);
        } else {
            facts.firstOf("caption", control.label(), "inner", "heading");
        }
        String widget = new QuestionFacts(markup, messages).describe(facts, control, type, family, show);
        String custom = control.presentation().widget();
        if (custom != null && !facts.has("masked") && !family.equals("hidden")) {
            return compile("custom", facts.constant("widget", widget).constant("custom-element", custom));
        }
        widget = inTable(view, facts, widget);
        if (!control.confirm() || facts.has("fixed") || family.equals("hidden") || family.equals("button")) {
            return compile(widget, facts);
        }
        facts.confirmation =
                confirmation(view.labels(), control.label(), control.hints(), facts.constant("widget", widget));
        return compile("confirmed", facts);
    }

    private TemplateVariables confirmation(Labels labels, String label, Map<String, ?> hints, TemplateVariables first) {
        String heading = messages.apply("ui.confirm", Map.of("label", label));
        TemplateVariables facts = first.copy()
                .labels(labels.forConfirmation())
                .unit("before", hints.get("before"))
                .unit("after", hints.get("after"))
                .text("label", heading)
                .text("element-name", null)
                .text("element-id", null);
        if (!labels.confirm().sets(Labels.Kind.HEADING) && first.has("heading")) {
            facts.text("heading", heading);
        }
        return describedBy(facts.firstOf("caption", heading, "heading"), true, true);
    }

    private void button(ElementView view, TemplateVariables facts, String function) {
        boolean submits = function.equals("submit") || function.equals("image");
        String fallback = function.equals("button")
                ? String.valueOf(view.element().name())
                : word("ui." + (submits ? "submit" : function));
        facts.constant("input-type", function)
                .flag("submit", submits)
                .flag("closing", submits && facts.has("closing"))
                .firstOf("caption", fallback, "inner", "heading");
        if (!facts.has("inner")) {
            facts.put("heading", null);
        }
        if (!submits && view.show().scoped("button").arguments("purpose").isEmpty()) {
            facts.constant("purpose", "secondary");
        }
        if (facts.has("closing")) {
            form.flag("has-submit", true);
        }
    }

    private void step(TemplateVariables facts) {
        facts.captionedBy("heading", "");
        if (!facts.has("heading")) {
            facts.formula("caption", "{step-number}");
        }
        offersActions();
        // The message is formatted with marks in place of its numbers, which the view fills in.
        String position = messages.apply("ui.step", Map.of("number", "\uE000n\uE000", "count", "\uE000c\uE000"));
        List<Piece> pieces = new ArrayList<>();
        String[] parts = position.split("\uE000", -1);
        for (int i = 0; i < parts.length; i++) {
            pieces.add(
                    i % 2 == 0
                            ? new Piece.Literal(parts[i])
                            : new Piece.Variable(parts[i].equals("n") ? "step-number" : "step-count"));
        }
        form.flag("stepped", true).put("position", new TemplateVariables.Formula(pieces));
    }

    /** The settings that place an element. A cell places its own, and options may be inline where their field is not. */
    private static Show layout(ElementView view) {
        boolean ownsOptions = view.control() != null
                && QuestionTypes.has(view.control().presentation().type(), Trait.BOXES)
                && view.element().show().layout().equals("inline");
        return view.isIn(Element.Type.CELL) || ownsOptions ? Show.empty() : view.show();
    }

    private List<Object> compile(String template, TemplateVariables facts) {
        Expansion expansion = new Expansion(markup, this::word);
        Map<String, Object> json =
                markup.within("template \"" + template + "\"", () -> expansion.expand(template, facts));
        if (facts.has("submit")) {
            json.put("submits", true);
        }
        List<Object> view = new ArrayList<>();
        view.add(templates.computeIfAbsent(json, added -> templates.size()));
        view.addAll(expansion.texts);
        return view;
    }

    private void dynamic() {
        form.flag("dynamic", true);
        keep("shown");
    }

    private void offersActions(String... announced) {
        form.flag("has-actions", true);
        keep(announced);
    }

    private void keep(String... announced) {
        for (String name : announced) {
            words.put("ui." + name, word("ui." + name));
        }
    }

    private String word(String key) {
        return messages.apply(key, Map.of());
    }
}
