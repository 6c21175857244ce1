package dev.isoform.engine;

import dev.isoform.engine.internal.file.ImageSize;
import dev.isoform.engine.internal.file.UploadedBytes;
import dev.isoform.hydrate.Problem;
import dev.isoform.internal.compile.rule.ImageCheck;
import dev.isoform.internal.state.FieldState;
import dev.isoform.internal.state.Mode;
import dev.isoform.internal.value.FileValue;
import dev.isoform.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the rule {@code dimensions} on the files that a post uploads. A stored file is not read again. */
final class ImageChecks {
    private ImageChecks() {}

    /** Returns the first limit that a file breaks, in a field that is valid otherwise. */
    static @Nullable Problem problem(FieldState field, List<ImageCheck> checks) {
        if (checks.isEmpty()
                || field.mode() != Mode.EDITABLE
                || !field.violations().isEmpty()) {
            return null;
        }
        for (Object item : Values.items(field.entered())) {
            // An SVG has no size in pixels, and passes, as in Laravel.
            if (item instanceof FileValue file
                    && file.content instanceof UploadedBytes bytes
                    && !file.type().equals("image/svg+xml")) {
                ImageSize size = ImageSize.of(bytes);
                for (ImageCheck check : checks) {
                    if (!check.test().test(size.width(), size.height())) {
                        return new Problem(
                                field.path(), ImageCheck.RULE, check.message().replace("{label}", field.field.label));
                    }
                }
            }
        }
        return null;
    }
}
