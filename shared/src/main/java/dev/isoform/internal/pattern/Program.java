package dev.isoform.internal.pattern;

/**
 * A compiled pattern: a header, instructions, and the tables that they point to, all in one array of numbers. A table
 * is its length followed by its entries; a set of characters is a table of the bounds at which membership flips.
 * Immutable and safe to share between threads.
 */
public final class Program {
    /** Results of {@link #match}. */
    public static final int MATCH = 1, NO_MATCH = 0, EXHAUSTED = -1;

    /** Places in the header: whether text is read by code point, the registers needed, the steps per character. */
    public static final int BY_CODE_POINT = 0, REGISTERS = 1, STEPS_PER_CHARACTER = 2, START = 3;

    /** Ends the pattern, or the body of a {@link #LOOK}, with success. */
    public static final int ACCEPT = 0;
    /** {@code set, min, max, direction}: takes as many characters of the set as it can, and gives them back singly. */
    public static final int RUN = 1;
    /** {@code set, cases}: holds if bit {@code 2 * before + after} is set, for the neighbours being in the set. */
    public static final int EDGE = 2;
    /** {@code first, second}: goes to one address, and to the other if that fails. */
    public static final int FORK = 3;
    /** {@code address}. */
    public static final int JUMP = 4;
    /** {@code register}: notes the position. */
    public static final int MARK = 5;
    /** {@code register}: forgets a position, or restarts a count. */
    public static final int CLEAR = 6;
    /** {@code counter, min, max, exit}: enters a round that is owed, leaves after the last, else goes to its fork. */
    public static final int LOOP = 7;
    /** {@code counter, min}: counts a round. One that is not owed must have moved since the next register's mark. */
    public static final int COUNT = 8;
    /** {@code kind, next}: runs the body that follows and never backtracks into it. */
    public static final int LOOK = 9;
    /** {@code register, direction, folding, unsetFails}: takes the text between two marks once more. */
    public static final int REPEAT = 10;

    /** Kinds of {@link #LOOK}. An atomic one keeps the position that its body reached. */
    public static final int POSITIVE = 0, NEGATIVE = 1, ATOMIC = 2;

    private final int[] code;

    private Program(int[] code) {
        this.code = code;
    }

    /** Reads a program's JSON, which is one string. */
    public static Program read(Object json) {
        return new Program(numbers((String) json));
    }

    /**
     * Unpacks numbers. Each is written as its difference from the one before, with the sign in the lowest bit, in base
     * 26: capitals for the leading digits and a small letter for the last.
     */
    public static int[] numbers(String letters) {
        int count = 0;
        for (int i = 0; i < letters.length(); i++) {
            count += letters.charAt(i) >= 'a' ? 1 : 0;
        }
        int[] numbers = new int[count];
        int at = 0;
        int number = 0;
        for (int i = 0; i < count; i++) {
            int difference = 0;
            char letter;
            do {
                letter = letters.charAt(at++);
                difference = difference * 26 + (letter & 31) - 1;
            } while (letter < 'a');
            number += (difference >> 1) ^ -(difference & 1);
            numbers[i] = number;
        }
        return numbers;
    }

    /** Whether the text matches. A text that exhausts the budget does not. */
    public boolean test(String text) {
        return match(text) == MATCH;
    }

    /** {@link #MATCH}, {@link #NO_MATCH}, or {@link #EXHAUSTED} when the steps or the memory ran out first. */
    public int match(String text) {
        return new Attempt(code, text).result();
    }
}
