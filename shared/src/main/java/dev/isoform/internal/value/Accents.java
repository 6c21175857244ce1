package dev.isoform.internal.value;

import java.text.Normalizer;

/** An é is the same whether it is one character or two. The script has the browser's normalizer in place of this class. */
public final class Accents {
    private Accents() {}

    /** Returns the text in Unicode's form NFC. */
    public static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
