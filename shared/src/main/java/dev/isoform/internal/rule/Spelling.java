package dev.isoform.internal.rule;

import dev.isoform.internal.value.Characters;
import dev.isoform.internal.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a page's locale settles a number or a date that has two readings. */
public final class Spelling {
    /** No locale: the canonical spelling means itself, and what else has two readings is refused. */
    public static final Spelling API = new Spelling('.', '\0', '\0');

    final char decimal;
    final char group;

    /** What a date starts with, 'd' or 'm'. Anything else settles nothing. */
    final char first;

    private Spelling(char decimal, char group, char first) {
        this.decimal = decimal;
        this.group = group;
        this.first = first;
    }

    public static Spelling read(@Nullable Object json) {
        Map<String, Object> marks = Values.map(json);
        return new Spelling(mark(marks, "decimal") == ',' ? ',' : '.', mark(marks, "group"), mark(marks, "first"));
    }

    private static char mark(Map<String, Object> marks, String key) {
        return Characters.at(Values.text(marks.get(key)), 0);
    }
}
