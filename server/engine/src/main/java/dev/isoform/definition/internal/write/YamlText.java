package dev.isoform.definition.internal.write;

import dev.isoform.hydrate.internal.syntax.YamlScalars;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Lays out JSON values as YAML: in flow style where they fit on their line, and in quotes only where needed. */
public final class YamlText {
    private static final DumpSettings SETTINGS = DumpSettings.builder()
            .setIndent(2)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .setWidth(Integer.MAX_VALUE)
            .setSplitLines(false)
            .build();

    /** Text that is a merge key, or that tools which still read YAML 1.1 take for a boolean, a time or a date. */
    private static final Pattern MISLEADING =
            Pattern.compile("(?i)<<|y|n|yes|no|on|off|[-+]?\\.(inf|nan)|[-+]?[0-9][0-9_:.T-]*");

    private static final Pattern NEEDS_ESCAPES = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    private final Emitter emitter;

    private YamlText(StringBuilder text) {
        emitter = new Emitter(SETTINGS, new StreamDataWriter() {
            @Override
            public void write(String part) {
                text.append(part);
            }

            @Override
            public void write(String part, int offset, int length) {
                text.append(part, offset, offset + length);
            }
        });
    }

    public static String of(List<Map<String, ?>> documents) {
        StringBuilder text = new StringBuilder();
        new YamlText(text).stream(documents);
        return text.toString();
    }

    private void stream(List<Map<String, ?>> documents) {
        emitter.emit(new StreamStartEvent());
        for (Map<String, ?> document : documents) {
            emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
            mapping(document, FlowStyle.BLOCK, 0);
            emitter.emit(new DocumentEndEvent(false));
        }
        emitter.emit(new StreamEndEvent());
    }

    private void value(@Nullable Object value, int indent, int column) {
        FlowStyle style = JsonText.fits(value, column) ? FlowStyle.FLOW : FlowStyle.BLOCK;
        if (value instanceof Map<?, ?> map) {
            mapping(map, style, indent);
        } else if (value instanceof List<?> list) {
            emitter.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
            list.forEach(item -> value(item, indent + 2, indent + 2));
            emitter.emit(new SequenceEndEvent());
        } else {
            boolean quoted = value instanceof String text
                    && (!YamlScalars.isText(text)
                            || MISLEADING.matcher(text).matches()
                            || NEEDS_ESCAPES.matcher(text).find());
            emitter.emit(new ScalarEvent(
                    Optional.empty(),
                    Optional.empty(),
                    new ImplicitTuple(true, true),
                    String.valueOf(value),
                    quoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN));
        }
    }

    private void mapping(Map<?, ?> map, FlowStyle style, int indent) {
        emitter.emit(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
        map.forEach((key, item) -> {
            value(key, indent, indent);
            value(item, indent + 2, indent + key.toString().length() + 2);
        });
        emitter.emit(new MappingEndEvent());
    }
}
