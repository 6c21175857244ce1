package dev.isoform.client;

import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.Mode;
import org.teavm.jso.JSBody;

/** An amount or a masked text. It is spelled out when it is left, and keeps its caret when a mask adds a literal. */
final class FormattedInput extends Enhancement {
    FormattedInput(LiveForm form, ElementState element, Dom dom) {
        super(form, element, dom);
        // These are heard before the form's own listeners, which then read and patch the control.
        listen(dom, "input", "blur");
    }

    @Override
    void handle(String type, Gesture event) {
        String shown = field.field.rules.retype(dom.getValue());
        if (type.equals("blur")) {
            if (!Controls.hasUnsyncedValue(dom) && field.mode() == Mode.EDITABLE && field.value() != null) {
                form.editor.set(field, field.value());
            }
        } else if (!shown.equals(dom.getValue()) && !Inputs.isComposing(event)) {
            String before = field.field.rules.retype(dom.getValue().substring(0, caret(dom)));
            dom.setValue(shown);
            moveCaret(dom, before.length());
        }
    }

    @JSBody(params = "input", script = "return input.selectionEnd;")
    private static native int caret(Dom input);

    @JSBody(
            params = {"input", "at"},
            script = "input.setSelectionRange(at, at);")
    private static native void moveCaret(Dom input, int at);
}
