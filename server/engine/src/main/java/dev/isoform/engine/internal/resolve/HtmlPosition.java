package dev.isoform.engine.internal.resolve;

import dev.isoform.internal.state.Interpolation;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where in some HTML a placeholder is. Positions that are not known to be safe for an answer are refused. */
enum HtmlPosition {
    /** Between tags, or in an attribute that people read. */
    TEXT,
    /** In an attribute that programs read. */
    DATA,
    /** At the start of an address, where the value chooses the scheme. */
    ADDRESS_START,
    /** In an address whose scheme is settled. */
    ADDRESS_PART;

    private static final String SPACE = "\\t\\n\\f\\r ";
    private static final Pattern TAG_START = Pattern.compile("<(?:!--|[!?]|/?([a-zA-Z][^" + SPACE + "/>]*+)|/|\\z)");
    private static final Pattern ATTRIBUTE = Pattern.compile(
            ("[_/]*+([^_/>][^_/>=]*+)" + "(?:[_]*+=[_]*+(?:\"([^\"]*+)\"?|'([^']*+)'?|[^_>]*+))?").replace("_", SPACE));

    /** What a browser reads after these start tags is not ordinary markup. */
    private static final Set<String> RAW = Set.of(
            "script", "style", "textarea", "title", "xmp", "iframe", "noembed", "noframes", "noscript", "plaintext");

    private static final Pattern FOR_PEOPLE =
            Pattern.compile("title|alt|placeholder|label|download|aria-(label|description|valuetext)");
    private static final Pattern FOR_PROGRAMS =
            Pattern.compile("(data|aria)-[\\w-]+|class|lang|dir|value|min|max|low|high|optimum|width|height|datetime");
    private static final Set<String> ADDRESSES =
            Set.of("a href", "area href", "img src", "audio src", "video src", "video poster", "source src");

    /** An allowed scheme, a placeholder that has been checked for one, or a start that can no longer become one. */
    private static final Pattern SETTLED = Pattern.compile("(?i)https?://|mailto:|tel:|\\x00|[^:&\\x00]*[/?#]");

    /**
     * Returns the position at the end of some HTML, in which earlier placeholders are marked.
     *
     * @throws IllegalArgumentException if no answer may appear there
     */
    static HtmlPosition after(String html) {
        Matcher start = TAG_START.matcher(html);
        for (int at = 0; start.find(at); ) {
            if (start.group(1) == null) {
                at = skip(html, start.end(), start.group().equals("<!--") ? "-->" : ">", "a comment or a tag's name");
                continue;
            }
            String tag = start.group(1).toLowerCase(Locale.ROOT);
            Matcher attribute = ATTRIBUTE.matcher(html);
            for (at = start.end(); attribute.region(at, html.length()).lookingAt(); at = attribute.end()) {
                int quoted = attribute.group(2) != null ? 2 : 3;
                if (attribute.end(quoted) == html.length()) {
                    return inAttribute(tag, attribute.group(1).toLowerCase(Locale.ROOT), attribute.group(quoted));
                }
            }
            at = skip(html, at, ">", "a tag, unless it is in the quotes of an attribute's value");
            if (RAW.contains(tag) && html.charAt(start.start() + 1) != '/') {
                at = skip(html, at, "</" + tag, "<" + tag + ">");
            }
        }
        return TEXT;
    }

    private static int skip(String html, int from, String end, String inside) {
        Matcher found =
                Pattern.compile(end, Pattern.LITERAL | Pattern.CASE_INSENSITIVE).matcher(html);
        if (!found.find(from)) {
            throw new IllegalArgumentException("an answer cannot appear inside " + inside);
        }
        return found.end();
    }

    private static HtmlPosition inAttribute(String tag, String name, String before) {
        if (ADDRESSES.contains(tag + " " + name)) {
            if (before.isEmpty()) {
                return ADDRESS_START;
            }
            if (SETTLED.matcher(before).lookingAt()) {
                return ADDRESS_PART;
            }
            throw new IllegalArgumentException("an answer can be part of an address only after a start such as"
                    + " https://, mailto:, tel: or /, and this one starts with \""
                    + Interpolation.withoutValues(before) + "\"");
        }
        if (!RAW.contains(tag) && !tag.equals("param")) {
            if (FOR_PEOPLE.matcher(name).matches()) {
                return TEXT;
            }
            if (FOR_PROGRAMS.matcher(name).matches()) {
                return DATA;
            }
        }
        throw new IllegalArgumentException("an answer cannot appear in the attribute " + name + " of <" + tag
                + ">; use text, a link's href, an image's src, or an attribute such as title, class or data-*");
    }
}
