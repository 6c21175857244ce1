package dev.isoform.definition.internal.options;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** How a search among options compares texts. */
public final class SearchText {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private SearchText() {}

    /** Without case, accents and width. */
    public static String fold(String text) {
        String folded = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        // Unicode does not take a stroke off its letter.
        return folded.replace('ł', 'l').replace('ø', 'o').replace('đ', 'd').replace('ı', 'i');
    }
}
