package dev.isoform.internal.pattern;

import org.jspecify.annotations.Nullable;

/** One run of a program over one text. It backtracks on a stack of its own, so only nested lookarounds recurse. */
final class Attempt {
    private static final int BASE_STEPS = 1_000_000;
    private static final int MOST_STEPS = 50_000_000;
    private static final int FRAME = 3;
    private static final int LARGEST_STACK = FRAME << 20;

    private final int[] code;
    private final String text;
    /** The code points, where the text is read by them and has a pair. */
    private int @Nullable [] points;

    private final int length;
    /** Positions are held plus one, so that 0 means unset. */
    private final int[] registers;
    /** A choice is {address, position, last position to try}; an undo is {~register, old value, unused}. */
    private int[] stack = new int[FRAME * 4];

    private int top;
    private int steps;

    Attempt(int[] code, String value) {
        this.code = code;
        registers = new int[code[Program.REGISTERS]];
        text = value;
        length = code[Program.BY_CODE_POINT] == 0 ? value.length() : value.codePointCount(0, value.length());
        if (length < value.length()) {
            int[] read = new int[length];
            for (int i = 0, unit = 0; i < length; i++) {
                read[i] = value.codePointAt(unit);
                unit += read[i] > 0xFFFF ? 2 : 1;
            }
            points = read;
        }
        int each = code[Program.STEPS_PER_CHARACTER];
        steps = BASE_STEPS + Math.min(length, MOST_STEPS / each) * each;
    }

    int result() {
        int end = run(Program.START, 0);
        return steps < 0 ? Program.EXHAUSTED : end < 0 ? Program.NO_MATCH : Program.MATCH;
    }

    /** The position at which the code from {@code pc} accepts, or -1. */
    private int run(int pc, int at) {
        int[] code = this.code;
        int base = top;
        while (--steps >= 0) {
            int op = code[pc];
            if (op == Program.ACCEPT) {
                return at;
            }
            int first = code[pc + 1];
            switch (op) {
                case Program.RUN -> {
                    at = take(pc, at);
                    pc += 5;
                }
                case Program.EDGE -> {
                    int neighbours = 2 * member(first, at - 1) + member(first, at);
                    at = ((code[pc + 2] >> neighbours) & 1) == 0 ? -1 : at;
                    pc += 3;
                }
                case Program.FORK -> {
                    push(code[pc + 2], at, at);
                    pc = first;
                }
                case Program.JUMP -> pc = first;
                case Program.MARK, Program.CLEAR -> {
                    set(first, op == Program.MARK ? at + 1 : 0);
                    pc += 2;
                }
                case Program.LOOP -> {
                    int rounds = registers[first];
                    pc = rounds < code[pc + 2] ? pc + 8 : rounds < code[pc + 3] ? pc + 5 : code[pc + 4];
                }
                case Program.COUNT -> {
                    at = registers[first] >= code[pc + 2] && registers[first + 1] == at + 1 ? -1 : at;
                    set(first, registers[first] + 1);
                    pc += 3;
                }
                case Program.LOOK -> {
                    at = look(pc, at);
                    pc = code[pc + 2];
                }
                default -> {
                    at = repeat(pc, at);
                    pc += 5;
                }
            }
            while (at < 0) {
                if (top == base) {
                    return -1;
                }
                top -= FRAME;
                pc = stack[top];
                if (pc < 0) {
                    registers[~pc] = stack[top + 1];
                } else {
                    at = stack[top + 1];
                    if (at != stack[top + 2]) {
                        stack[top + 1] += at < stack[top + 2] ? 1 : -1;
                        top += FRAME;
                    }
                }
            }
        }
        return -1;
    }

    private int take(int pc, int at) {
        int set = code[pc + 1];
        int min = code[pc + 2];
        int max = code[pc + 3];
        int direction = code[pc + 4];
        int next = direction < 0 ? at - 1 : at;
        int count = 0;
        // Neighbours mostly lie in the same range of the set, which saves searching it.
        int low = 0;
        int high = 0;
        while (count < max && next >= 0 && next < length) {
            int character = character(next);
            if (character < low || character >= high) {
                int range = floor(set, character);
                if (((range - set) & 1) == 0) {
                    break;
                }
                low = code[range];
                high = range == set + code[set] ? Integer.MAX_VALUE : code[range + 1];
            }
            next += direction;
            count++;
        }
        steps -= count;
        if (count > min) {
            push(pc + 5, at + (count - 1) * direction, at + min * direction);
        }
        return count < min ? -1 : at + count * direction;
    }

    private int look(int pc, int at) {
        int kept = top;
        int end = run(pc + 3, at);
        // The body's choices are dropped, but what it captured must still be undone on the way back.
        int reached = top;
        top = kept;
        for (int i = kept; i < reached; i += FRAME) {
            if (stack[i] < 0) {
                push(stack[i], stack[i + 1], 0);
            }
        }
        int kind = code[pc + 1];
        return kind == Program.ATOMIC ? end : (end < 0) == (kind == Program.NEGATIVE) ? at : -1;
    }

    private int repeat(int pc, int at) {
        int from = registers[code[pc + 1]] - 1;
        int to = registers[code[pc + 1] + 1] - 1;
        if (from < 0 || to < 0) {
            return code[pc + 4] == 0 ? at : -1;
        }
        int end = at + (to - from) * code[pc + 2];
        if (end < 0 || end > length) {
            return -1;
        }
        for (int i = Math.min(at, end); from < to; steps--) {
            if (fold(code[pc + 3], character(from++)) != fold(code[pc + 3], character(i++))) {
                return -1;
            }
        }
        return end;
    }

    /** A folding is a table of characters, directly followed by a table of what each folds to; 0 stands for none. */
    private int fold(int table, int character) {
        int found = table == 0 ? table : floor(table, character);
        return found != table && code[found] == character ? code[found + code[table] + 1] : character;
    }

    private int character(int index) {
        return points == null ? text.charAt(index) : points[index];
    }

    /** 1 if there is a character at the index and it is in the set, else 0. */
    private int member(int set, int index) {
        return index < 0 || index >= length ? 0 : (floor(set, character(index)) - set) & 1;
    }

    /** The address of the last entry that is not above the character, or the table's own. */
    private int floor(int table, int character) {
        int low = table;
        int high = table + code[table];
        while (low < high) {
            int middle = (low + high + 1) >> 1;
            if (code[middle] <= character) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private void set(int register, int value) {
        push(~register, registers[register], 0);
        registers[register] = value;
    }

    private void push(int address, int position, int last) {
        if (top == stack.length) {
            if (top == LARGEST_STACK) {
                steps = -1;
                return;
            }
            int[] larger = new int[top * 2];
            for (int i = 0; i < top; i++) {
                larger[i] = stack[i];
            }
            stack = larger;
        }
        stack[top] = address;
        stack[top + 1] = position;
        stack[top + 2] = last;
        top += FRAME;
    }
}
