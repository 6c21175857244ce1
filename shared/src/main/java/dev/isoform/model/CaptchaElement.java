package dev.isoform.model;

import java.util.Map;

/** A question that a new submission must answer. */
public final class CaptchaElement extends ElementPart<CaptchaElement> implements Element {
    CaptchaElement(Map<String, Object> properties) {
        super(properties);
    }

    @Override
    CaptchaElement copy(Map<String, Object> changed) {
        return new CaptchaElement(changed);
    }
}
