package dev.isoform.internal.compile.pattern;

import dev.isoform.internal.pattern.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a pattern's structure: alternatives, groups and quantifiers. */
final class Parser {
    private static final int LONGEST = 20_000;
    private static final int DEEPEST = 50;

    private record Count(int min, int max) {}

    private final PatternText source;
    private final Groups groups;
    private final Classes classes;
    private final CharacterReader characters;
    private final Escapes escapes;
    private int depth;

    private Parser(PatternText source, @Nullable Groups found) {
        this.source = source;
        groups = new Groups(source, found);
        classes = new Classes(source);
        characters = new CharacterReader(source, classes, groups);
        escapes = new Escapes(source, classes, groups);
    }

    static PatternNode parse(String text, int origin, PatternText.Dialect dialect, String flags) {
        Parser first = new Parser(new PatternText(text, origin, dialect, flags), null);
        if (text.length() > LONGEST) {
            throw first.source.error("a pattern may have at most " + LONGEST + " characters", LONGEST);
        }
        first.pattern();
        return new Parser(new PatternText(text, origin, dialect, flags), first.groups).pattern();
    }

    private PatternNode pattern() {
        PatternNode pattern = choice();
        if (!source.ended()) {
            throw source.error("\")\" closes no group; write \\) to match one", source.at);
        }
        return pattern;
    }

    private PatternNode choice() {
        Set<String> before = groups.taken;
        Set<String> after = new HashSet<>();
        List<PatternNode> alternatives = new ArrayList<>();
        do {
            groups.taken = new HashSet<>(before);
            alternatives.add(sequence());
            after.addAll(groups.taken);
        } while (source.take("|"));
        groups.taken = after;
        return new PatternNode.Choice(alternatives);
    }

    private PatternNode sequence() {
        List<PatternNode> parts = new ArrayList<>();
        for (skipComments(); !source.ended() && !source.seesAny("|)"); skipComments()) {
            PatternNode anchor = escapes.anchor();
            if (anchor != null) {
                parts.add(anchor);
            } else if (source.php() && source.take("\\Q")) {
                List<PatternNode> quoted =
                        characters.quoted().codePoints().mapToObj(this::literal).toList();
                for (int i = 0; i < quoted.size(); i++) {
                    parts.add(i < quoted.size() - 1 ? quoted.get(i) : quantified(quoted.get(i)));
                }
            } else {
                PatternNode atom = atom();
                parts.add(repeatable(atom) ? quantified(atom) : atom);
            }
        }
        return new PatternNode.Sequence(parts);
    }

    private boolean repeatable(PatternNode atom) {
        return !(atom instanceof PatternNode.Look look) || source.php() || (!source.strict() && !look.behind());
    }

    private void skipComments() {
        while (source.php()) {
            int start = source.at;
            if (source.take("(?#")) {
                source.until(")", start);
            } else if (source.has('x') && source.seesAny(" \t\n\013\f\r")) {
                source.next();
            } else if (source.has('x') && source.sees("#")) {
                while (!source.ended() && !source.sees("\n")) {
                    source.next();
                }
            } else {
                return;
            }
        }
    }

    private PatternNode quantified(PatternNode atom) {
        skipComments();
        int start = source.at;
        Count count = count();
        if (count == null) {
            return atom;
        }
        if (count.min > count.max) {
            throw source.error("the numbers in \"" + source.since(start) + "\" are out of order", start);
        }
        if (source.php() && source.take("+")) {
            return new PatternNode.Look(
                    new PatternNode.Loop(atom, count.min, count.max, true, false), Program.ATOMIC, false);
        }
        return new PatternNode.Loop(atom, count.min, count.max, source.take("?") == source.has('U'), !source.php());
    }

    private @Nullable Count count() {
        if (source.seesAny("*+?")) {
            int sign = source.next();
            return new Count(sign == '+' ? 1 : 0, sign == '?' ? 1 : PatternNode.MANY);
        }
        int start = source.at;
        if (source.take("{")) {
            int min = source.decimal();
            int max = source.take(",") ? source.decimal() : min;
            if (min >= 0 && source.take("}")) {
                return new Count(min, max < 0 ? PatternNode.MANY : max);
            }
        }
        source.at = start;
        return null;
    }

    private PatternNode atom() {
        int start = source.at;
        if (count() != null) {
            throw source.error(
                    "\"" + source.since(start) + "\" has nothing to repeat; put a backslash before it to match it",
                    start);
        }
        int character = source.next();
        if (source.strict() && "{}]".indexOf(character) >= 0) {
            throw source.error("with the flag u, \"" + source.since(start) + "\" needs a backslash before it", start);
        }
        return switch (character) {
            case '.' -> new PatternNode.One(source.has('s') ? CodePoints.ALL : classes.inLine());
            case '[' -> new PatternNode.One(characters.bracket(start));
            case '(' -> group(start);
            case '\\' -> escape(start);
            default -> literal(character);
        };
    }

    private PatternNode escape(int start) {
        CodePoints set = classes.escape(start);
        PatternNode node = set != null ? new PatternNode.One(set) : escapes.escape(start);
        return node != null ? node : literal(characters.escape(start, false));
    }

    private PatternNode literal(int character) {
        return new PatternNode.One(source.cased(CodePoints.of(character)));
    }

    private PatternNode group(int start) {
        if (source.php() && source.take("*")) {
            throw source.unsupported("the verb", start);
        }
        if (!source.take("?")) {
            return source.has('n') ? body(start, source.flags) : capture(null, start);
        }
        boolean behind = source.sees("<=") || source.sees("<!");
        if (behind || source.seesAny("=!")) {
            source.take("<");
            int kind = source.next() == '=' ? Program.POSITIVE : Program.NEGATIVE;
            return new PatternNode.Look(body(start, source.flags), kind, behind);
        }
        if (source.take("<") || (source.php() && source.take("P<"))) {
            return capture(groups.name(">", start), start);
        }
        if (source.php() && source.take("'")) {
            return capture(groups.name("'", start), start);
        }
        if (source.php() && source.take("P=")) {
            return groups.reference(groups.name(")", start), start);
        }
        if (source.php() && source.take(">")) {
            return new PatternNode.Look(body(start, source.flags), Program.ATOMIC, false);
        }
        return modified(start);
    }

    /** {@code (?:...)} and {@code (?i-s:...)}; in PHP also {@code (?i)}, which holds to the end of its group. */
    private PatternNode modified(int start) {
        String flags = source.flags;
        String seen = "";
        while (source.seesAny(source.php() ? "-imsxnJU" : "-ims") && seen.indexOf(source.peek()) < 0) {
            String flag = Character.toString(source.next());
            seen += flag;
            flags = seen.contains("-") ? flags.replace(flag, "") : flags + flag;
        }
        if (source.php() && source.take(")")) {
            source.flags = flags;
            return PatternNode.sequence();
        }
        if (source.next() != ':' || seen.equals("-")) {
            throw source.unsupported("the kind of group", start);
        }
        return body(start, flags);
    }

    private PatternNode capture(@Nullable String name, int start) {
        int number = groups.open(name, start);
        PatternNode body = body(start, source.flags);
        groups.close(number);
        return new PatternNode.Group(number, body);
    }

    private PatternNode body(int start, String flags) {
        if (++depth > DEEPEST) {
            throw source.error("groups may be nested at most " + DEEPEST + " deep", start);
        }
        String outer = source.flags;
        source.flags = flags;
        PatternNode body = choice();
        if (!source.take(")")) {
            throw source.error("\"(\" is not closed; add \")\", or write \\( to match one", start);
        }
        source.flags = outer;
        depth--;
        return body;
    }
}
