package dev.isoform.theme.internal;

import dev.isoform.internal.question.QuestionTypes;
import dev.isoform.theme.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The templates and parts that every theme starts from. Those that several types share are in widgets.xml and
 * parts.xml. A question type may have a file of its own, {@code questions/NAME.xml}, with its templates and its parts.
 */
final class BuiltInMarkup {
    static final Map<String, Tag> PARTS = new LinkedHashMap<>();
    static final Map<String, Tag> TEMPLATES = new LinkedHashMap<>();

    static {
        List.of("parts.xml", "widgets.xml", "tables.xml").forEach(BuiltInMarkup::read);
        QuestionTypes.names().forEach(type -> read("questions/" + type + ".xml"));
    }

    private BuiltInMarkup() {}

    private static void read(String file) {
        try (InputStream in = Theme.class.getResourceAsStream(file)) {
            if (in == null) {
                return;
            }
            for (Tag tag : Tag.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .children()) {
                boolean template = tag.name().equals("template");
                String name = template ? tag.attribute("name") : tag.name();
                if ((template ? TEMPLATES : PARTS).put(name, tag) != null) {
                    throw new IllegalStateException(file + " defines \"" + name + "\" a second time");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
