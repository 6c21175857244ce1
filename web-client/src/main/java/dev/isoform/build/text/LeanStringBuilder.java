package dev.isoform.build.text;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSString;

/**
 * A StringBuilder over JavaScript's own joining of strings, which copies nothing. Every {@code +} on text compiles to
 * this class. A method that it lacks is an error of the build.
 */
public final class LeanStringBuilder {
    private JSString text;

    public LeanStringBuilder() {
        this("");
    }

    public LeanStringBuilder(String start) {
        text = JSString.valueOf(start);
    }

    public LeanStringBuilder append(@Nullable Object value) {
        text = join(text, value == null ? "null" : value.toString());
        return this;
    }

    public LeanStringBuilder append(@Nullable String value) {
        return append((Object) value);
    }

    public LeanStringBuilder append(char value) {
        text = joinCharacter(text, value);
        return this;
    }

    public LeanStringBuilder append(int value) {
        text = joinNumber(text, value);
        return this;
    }

    public int length() {
        return text.getLength();
    }

    @Override
    public String toString() {
        return text.stringValue();
    }

    @JSBody(
            params = {"text", "more"},
            script = "return text + more;")
    private static native JSString join(JSString text, String more);

    @JSBody(
            params = {"text", "code"},
            script = "return text + String.fromCharCode(code);")
    private static native JSString joinCharacter(JSString text, int code);

    @JSBody(
            params = {"text", "number"},
            script = "return text + number;")
    private static native JSString joinNumber(JSString text, int number);
}
