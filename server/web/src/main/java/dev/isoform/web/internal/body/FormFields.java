package dev.isoform.web.internal.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.isoform.web.WebException;
import dev.isoform.web.internal.http.HttpStatus;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The named texts of a posted HTML form. A name that repeats, or ends in {@code []}, holds a list. */
final class FormFields {
    private final Map<String, @Nullable Object> data = new LinkedHashMap<>();
    private final Map<String, List<String>> lists = new LinkedHashMap<>();
    private final RequestLimitCounter counter;

    FormFields(RequestLimitCounter counter) {
        this.counter = counter;
    }

    static Map<String, @Nullable Object> urlEncoded(byte[] body, Charset charset, RequestLimitCounter counter) {
        FormFields fields = new FormFields(counter);
        StringTokenizer pairs = new StringTokenizer(new String(body, ISO_8859_1), "&");
        while (pairs.hasMoreTokens()) {
            counter.value();
            String pair = pairs.nextToken();
            int equals = pair.indexOf('=');
            fields.add(
                    unescape(equals < 0 ? pair : pair.substring(0, equals), charset),
                    equals < 0 ? "" : unescape(pair.substring(equals + 1), charset));
        }
        return fields.data();
    }

    private static String unescape(String escaped, Charset charset) {
        try {
            return MediaType.decode(URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1), charset);
        } catch (IllegalArgumentException e) {
            throw new WebException(
                    HttpStatus.BAD_REQUEST, "The body has a % that is not followed by two hexadecimal digits.");
        }
    }

    /** The dotted path for a name that may be spelled with brackets, as forms written for PHP do. */
    static String path(String name) {
        return name.endsWith("]") ? name.replace("[]", "").replace('[', '.').replace("]", "") : name;
    }

    void add(String name, String text) {
        String path = path(name);
        counter.name(path, 1);
        List<String> list = lists.get(path);
        if (list == null && (data.containsKey(path) || name.endsWith("[]"))) {
            list = new ArrayList<>();
            lists.put(path, list);
            if (data.put(path, list) instanceof String first) {
                list.add(first);
            }
        }
        if (list == null) {
            data.put(path, text);
        } else {
            counter.listLength(list.size() + 1L);
            list.add(text);
        }
    }

    Map<String, @Nullable Object> data() {
        return data;
    }
}
