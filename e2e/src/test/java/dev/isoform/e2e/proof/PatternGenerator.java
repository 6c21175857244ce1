package dev.isoform.e2e.proof;

/** JavaScript patterns over so few letters that short texts often match. Some are malformed on purpose. */
final class PatternGenerator {
    private static final String SETS =
            ". . \\w \\W \\d \\D \\s \\S [ab] [^a] [a-k] [^\\W1] [\\d-] [^] [] [é-ſ] [😀b] \\p{L}"
                    + " \\P{Ll} \\p{Lu} [^\\p{Lu}] \\p{Script=Greek} \\p{Emoji_Presentation} [\\P{L}a]";
    private static final String ODDITIES =
            "\\- \\_ [\\w-a] { } ] {1 \\x61 \\x6 \\u0061 \\u61 \\u{61} \\ud83d \\ud83d\\ude00"
                    + " \\cJ \\c [\\c1] [\\c] \\0 \\01 \\141 \\8 [\\1] [\\b] [\\B] \\n \\/ \\k \\k<m> [b-a] ( ) * a{2,1} (?i) (?-:a)";
    private static final String[] LETTERS = {"a", "a", "a", "a", "b", "b", "b", "A", "1", " "};
    private static final String[] RARE_LETTERS = {
        "k", "K", "\u212a", "s", "ſ", "é", "É", "ß", "ẞ", "σ", "ς", "Σ", "İ", "ı", "😀", "𐐀", "𐐨", "-", "\n",
        "\u2028", "\u00a0", "\ufeff", "٣"
    };

    private final Dice dice;

    PatternGenerator(Dice dice) {
        this.dice = dice;
    }

    String pattern() {
        return choice(3);
    }

    String flags() {
        return (dice.chance(35) ? "i" : "") + (dice.chance(20) ? "m" : "") + (dice.chance(20) ? "s" : "");
    }

    String text() {
        return String.join("", dice.several(0, dice.chance(60) ? 3 : 7, this::letter));
    }

    private String letter() {
        return dice.pick(dice.chance(80) ? LETTERS : RARE_LETTERS);
    }

    private String choice(int depth) {
        return String.join(
                "|",
                dice.several(1, dice.chance(40) ? 3 : 1, () -> String.join("", dice.several(1, 3, () -> term(depth)))));
    }

    private String term(int depth) {
        int kind = dice.below(100);
        if (kind < 7) {
            return dice.word("^ $ \\b \\B");
        }
        if (kind < 15 && depth > 0) {
            return dice.word("(?= (?! (?<= (?<!") + choice(depth - 1) + ")" + (dice.chance(5) ? "?" : "");
        }
        String quantifier = dice.word("* * + ? {2} {0,2} {1,} {1,3} {0}") + (dice.chance(25) ? "?" : "");
        return atom(depth) + (dice.chance(45) ? quantifier : "");
    }

    private String atom(int depth) {
        int kind = dice.below(100);
        if (kind < 28 && depth > 0) {
            return dice.word("( ( ( ( ( (?: (?: (?<n> (?s: (?m-s:") + choice(depth - 1) + ")";
        }
        if (kind < 36) {
            return dice.word("\\1 \\1 \\1 \\1 \\2 \\k<n>");
        }
        return kind < 39 ? dice.word(ODDITIES) : kind < 70 ? dice.word(SETS) : letter();
    }
}
