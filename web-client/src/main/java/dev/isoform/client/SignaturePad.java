package dev.isoform.client;

import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.value.Characters;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;

/** Turns what is drawn on a canvas, or a typed name, into a picture in the field's file input. */
final class SignaturePad extends Enhancement {
    private final Dom canvas = find("canvas");
    private final Dom typed = find("[type=text]");
    private final Dom file = find("[type=file]");
    private boolean drawing;

    SignaturePad(LiveForm form, ElementState element, Dom dom) {
        super(form, element, dom);
        listen(canvas, "pointerdown", "pointermove", "lostpointercapture");
        listen(dom, "input", "click");
    }

    @Override
    void handle(String type, Gesture event) {
        if (type.equals("pointerdown") && field.mode() == Mode.EDITABLE && Pointer.capture(event, canvas)) {
            if (!typed.getValue().isEmpty() || Controls.fileCount(file) == 0) {
                wipe();
            }
            drawing = true;
            stroke(canvas, event, true);
        } else if (type.equals("pointermove") && drawing) {
            stroke(canvas, event, false);
        } else if (type.equals("lostpointercapture") && drawing) {
            drawing = false;
            save(true);
        } else if (type.equals("input") && event.getControl() == typed) {
            write(canvas, typed.getValue());
            save(!Characters.trim(typed.getValue()).isEmpty());
        } else if (event.getControl().matches("button")) {
            wipe();
            save(false);
            form.focus(form.page.id(element));
        }
    }

    /** A file may also come from an earlier drawing of the form, or have been chosen before the script came. */
    @Override
    void drawn() {
        show(canvas, file);
    }

    private void wipe() {
        typed.setValue("");
        write(canvas, "");
    }

    private void save(boolean signed) {
        store(canvas, file, signed);
        form.inputs.edit(file);
    }

    /** The paper is white in every theme, so that the stored picture can be read wherever it is shown. */
    @JSBody(
            params = {"canvas", "name"},
            script = """
            var pen = canvas.getContext('2d'), width = canvas.width, height = canvas.height;
            pen.fillStyle = '#fff';
            pen.fillRect(0, 0, width, height);
            pen.fillStyle = '#14213d';
            pen.textAlign = 'center';
            pen.font = 'italic 96px ' + getComputedStyle(canvas).fontFamily;
            pen.fillText(name, width / 2, height * .66, width * .88);""")
    private static native void write(Dom canvas, String name);

    @JSBody(
            params = {"canvas", "event", "starts"},
            script = """
            var pen = canvas.getContext('2d'), scale = canvas.width / canvas.clientWidth;
            var x = event.offsetX * scale, y = event.offsetY * scale;
            pen.strokeStyle = '#14213d';
            pen.lineWidth = 5;
            pen.lineCap = 'round';
            if (starts) pen.beginPath();
            pen.lineTo(x + .1, y);
            pen.lineTo(x, y);
            pen.stroke();
            pen.beginPath();
            pen.moveTo(x, y);""")
    private static native void stroke(Dom canvas, Event event, boolean starts);

    /** Unlike toBlob, this is done before a submit can follow. */
    @JSBody(
            params = {"canvas", "input", "signed"},
            script = """
            var list = new DataTransfer();
            if (signed) list.items.add(new File(
              [Uint8Array.from(atob(canvas.toDataURL().split(',')[1]), function(c) { return c.charCodeAt(0); })],
              'signature.png', {type: 'image/png'}));
            input.files = list.files;
            canvas.isoFile = input.files[0];""")
    private static native void store(Dom canvas, Dom input, boolean signed);

    @JSBody(
            params = {"canvas", "input"},
            script = """
            if (canvas.isoFile == input.files[0]) return;
            canvas.width += 0;
            if (canvas.isoFile = input.files[0]) createImageBitmap(canvas.isoFile).then(function(image) {
              var scale = Math.min(canvas.width / image.width, canvas.height / image.height);
              canvas.getContext('2d').drawImage(image, 0, 0, image.width * scale, image.height * scale);
            }, Object);""")
    private static native void show(Dom canvas, Dom input);
}
