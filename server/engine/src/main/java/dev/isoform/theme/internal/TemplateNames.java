package dev.isoform.theme.internal;

import dev.isoform.internal.view.Loop;
import dev.isoform.internal.view.Slot;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;

/** Every name that a template may read. */
final class TemplateNames {
    /** What depends on the values, and is left to the view. */
    static final Map<String, Integer> SLOTS = constants(Slot.class);

    /** What a template can loop over. */
    static final Map<String, Integer> LISTS = constants(Loop.class);

    /** The one list that the definition decides, so that its loop is unrolled when the plan is made. */
    static final String COLUMNS = "columns";

    /** What the definition decides. {@link TemplateVariables} holds these. */
    static final Set<String> FACTS = Set.of("""
            heading help inner before after accept mask error-markup label caption content rich
            element-name element-id sidecar
            table-class pictures shuffles has-initial server-checked
            layout cols inline option-width cell-spacing size-class small large purpose outline
            toggle switch no-label custom hidden-class valid-class invalid-class
            widget input-type textarea select number range color file email radio image submit choices picker is-field
            fixed masked multiple grouped suggests searchable addons closing left-to-right
            autocomplete inputmode min max step rows characters accept-types capture described-by
            enhancement custom-element stars out-of day-first year-first birthday combobox
            language direction stepped resumable dynamic uploads secrets has-submit has-actions position never
            """.strip().split("\\s+"));

    /** The keys of the form's own words, which start with {@code ui.}. */
    static final Set<String> WORDS = words();

    private TemplateNames() {}

    private static Map<String, Integer> constants(Class<?> table) {
        Map<String, Integer> slots = new HashMap<>();
        for (Field constant : table.getFields()) {
            try {
                slots.put(constant.getName().toLowerCase(Locale.ROOT).replace('_', '-'), constant.getInt(null));
            } catch (IllegalAccessException e) {
                throw new LinkageError("the constants of " + table + " are public", e);
            }
        }
        slots.remove("texts");
        return Map.copyOf(slots);
    }

    private static Set<String> words() {
        Properties english = new Properties();
        try (InputStream in = Slot.class.getResourceAsStream("/dev/isoform/messages/ui_en.properties")) {
            english.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Collections.unmodifiableSet(new TreeSet<>(english.stringPropertyNames()));
    }
}
