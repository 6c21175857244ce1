package dev.isoform.internal.compile.message;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells how a label fits into a sentence. A name such as "Email" can be its subject. A question or an instruction cannot,
 * and is put in quotes. Needless quotes do no harm, so one test serves every language.
 */
final class LabelGrammar {
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS;

    private static final Pattern QUESTION = Pattern.compile("[?？؟]");

    /** The first words of statements, instructions and questions. French, Spanish and Arabic quote every label. */
    private static final String OPENERS = "i|we|you|yes|please|what|which|who|when|where|why|how|do|did|are|is|have|can"
            + "|accept|add|agree|attach|choose|confirm|describe|enter|explain|give|keep|pick|provide|rate|remember|repeat"
            + "|select|send|sign|subscribe|tell|tick|upload|write|about"
            + "|ich|wir|ja|bitte|was|welche[mnrs]?|wer|wann|wo|warum|wie|über";

    private static final Pattern PHRASE = Pattern.compile(
            "[?？؟!！,;:，、。…]|\\.$|(\\S\\s+){4}\\S|^(" + OPENERS + ")\\b(?!-)|\\bSie\\b|(か|さい|ます|です|する)$", FLAGS);

    /** An English plural, such as "Comments" or "Your children", but not "Address", "Status" or "Number of guests". */
    private static final Pattern PLURAL = Pattern.compile("^(?!.* of ).*([a-z&&[^isu]]s|[Cc]hildren|[Pp]eople)$");

    private static final Pattern UNQUOTED = Pattern.compile("(?<![\"'“„‘「«]\\h?)\\{label}");
    private static final Pattern SINGULAR_VERB = Pattern.compile("\\{label} (is|has) ");

    private LabelGrammar() {}

    static boolean isQuestion(String label) {
        return QUESTION.matcher(label).find();
    }

    static boolean isPhrase(String label) {
        return PHRASE.matcher(label).find();
    }

    /** Whether a template would not be a correct sentence with the label as it is. */
    static boolean needsQuotes(String label, String template) {
        return isPhrase(label)
                || (SINGULAR_VERB.matcher(template).find()
                        && PLURAL.matcher(label).find());
    }

    /** Replaces each {@code {label}} that is not in quotes already: at the start by one text, and elsewhere by another. */
    static String replace(String template, String atStart, String elsewhere) {
        return UNQUOTED.matcher(template)
                .replaceAll(place -> Matcher.quoteReplacement(place.start() == 0 ? atStart : elsewhere));
    }
}
