package dev.isoform.hydrate.jakarta;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Makes data from a template. A list in it is a choice, most often of its first item. An object with the one key
 * {@code *} is a list of up to three of its value, all different. Any key that does not start with {@code @} may be left out.
 */
record RandomData(Random random) {
    Object from(Object template) {
        if (template instanceof List<?> choices) {
            return from(choices.get(random.nextInt(3) > 0 ? 0 : random.nextInt(choices.size())));
        }
        if (!(template instanceof Map<?, ?> object)) {
            return template;
        }

        if (object.containsKey("*")) {
            List<Object> items = new ArrayList<>();
            for (int left = random.nextInt(4); left > 0; left--) {
                Object item = from(object.get("*"));
                if (!items.contains(item)) {
                    items.add(item);
                }
            }
            return items;
        }
        Map<Object, Object> data = new LinkedHashMap<>();
        object.forEach((key, value) -> {
            if (key.toString().startsWith("@") || random.nextInt(10) > 0) {
                data.put(key, from(value));
            }
        });
        return data;
    }
}
