package dev.isoform.build.value;

import org.teavm.jso.JSBody;

/** Stands in for {@code Accents}, since TeaVM's own normalizer brings Unicode's tables with it. */
public final class LeanAccents {
    private LeanAccents() {}

    public static String composed(String text) {
        return normalize(text);
    }

    @JSBody(params = "text", script = "return text.normalize();")
    private static native String normalize(String text);
}
