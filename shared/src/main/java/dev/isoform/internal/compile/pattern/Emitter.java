package dev.isoform.internal.compile.pattern;

import dev.isoform.internal.pattern.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a parsed pattern as the instructions of a {@link Program}. */
final class Emitter {
    /** Steps per character beyond one for each instruction, which is what a pattern without backtracking needs. */
    private static final int SPARE_STEPS = 32;

    private final List<Integer> code = new ArrayList<>(List.of(0, 0, 0));
    private final Map<CodePoints, List<Integer>> setUses = new LinkedHashMap<>();
    private final Map<Folding, List<Integer>> foldingUses = new LinkedHashMap<>();
    private final Map<Integer, Integer> groupRegisters = new HashMap<>();
    private int registers;
    private int instructions;

    private Emitter() {}

    static String program(PatternNode pattern, boolean byCodePoint) {
        Emitter emitter = new Emitter();
        emitter.node(pattern, 1);
        emitter.emit(Program.ACCEPT);
        return emitter.finish(byCodePoint);
    }

    /** The reverse of {@link Program#numbers}. */
    static String letters(IntStream numbers) {
        StringBuilder letters = new StringBuilder();
        int previous = 0;
        for (int number : numbers.toArray()) {
            int difference = number - previous;
            int rest = (difference << 1) ^ (difference >> 31);
            int start = letters.length();
            letters.append((char) ('a' + rest % 26));
            for (rest /= 26; rest > 0; rest /= 26) {
                letters.insert(start, (char) ('A' + rest % 26));
            }
            previous = number;
        }
        return letters.toString();
    }

    private String finish(boolean byCodePoint) {
        code.set(Program.BY_CODE_POINT, byCodePoint ? 1 : 0);
        code.set(Program.REGISTERS, registers);
        code.set(Program.STEPS_PER_CHARACTER, instructions + SPARE_STEPS);
        setUses.forEach((set, uses) -> {
            uses.forEach(this::pointHere);
            table(set.bounds());
        });
        foldingUses.forEach((folding, uses) -> {
            uses.forEach(this::pointHere);
            table(folding.from());
            table(folding.to());
        });
        return letters(code.stream().mapToInt(Integer::intValue));
    }

    private void table(IntStream entries) {
        List<Integer> list = entries.boxed().toList();
        code.add(list.size());
        code.addAll(list);
    }

    /** The direction is 1, or -1 inside a lookbehind, which matches from right to left. */
    private void node(PatternNode node, int direction) {
        if (node instanceof PatternNode.One one) {
            use(setUses, one.set(), emit(Program.RUN, 0, 1, 1, direction) + 1);
        } else if (node instanceof PatternNode.Edge edge) {
            use(setUses, edge.set(), emit(Program.EDGE, 0, edge.cases()) + 1);
        } else if (node instanceof PatternNode.Choice) {
            choice(node.parts(), direction);
        } else if (node instanceof PatternNode.Loop loop) {
            loop(loop, direction);
        } else if (node instanceof PatternNode.Group group) {
            int start = registersOf(group.number());
            emit(Program.MARK, direction > 0 ? start : start + 1);
            node(group.body(), direction);
            emit(Program.MARK, direction > 0 ? start + 1 : start);
        } else if (node instanceof PatternNode.Look look) {
            int address = emit(Program.LOOK, look.kind(), 0);
            node(look.body(), look.kind() == Program.ATOMIC ? direction : look.behind() ? -1 : 1);
            emit(Program.ACCEPT);
            pointHere(address + 2);
        } else if (node instanceof PatternNode.Backreference back) {
            int address = emit(Program.REPEAT, registersOf(back.number()), direction, 0, back.unsetFails() ? 1 : 0);
            if (back.folding() != null) {
                use(foldingUses, back.folding(), address + 3);
            }
        } else {
            List<PatternNode> parts = node.parts();
            for (int i = 0; i < parts.size(); i++) {
                node(parts.get(direction > 0 ? i : parts.size() - 1 - i), direction);
            }
        }
    }

    private void choice(List<PatternNode> alternatives, int direction) {
        List<Integer> exits = new ArrayList<>();
        for (PatternNode alternative : alternatives.subList(0, alternatives.size() - 1)) {
            int otherwise = fork(true);
            node(alternative, direction);
            exits.add(emit(Program.JUMP, 0) + 1);
            pointHere(otherwise);
        }
        node(alternatives.get(alternatives.size() - 1), direction);
        exits.forEach(this::pointHere);
    }

    private void loop(PatternNode.Loop loop, int direction) {
        if (loop.body() instanceof PatternNode.One one && (loop.greedy() || loop.min() == loop.max())) {
            use(setUses, one.set(), emit(Program.RUN, 0, loop.min(), loop.max(), direction) + 1);
        } else if (mayBeEmpty(loop.body()) || loop.min() > 1 || (loop.max() != 1 && loop.max() != PatternNode.MANY)) {
            countedLoop(loop, direction);
        } else {
            int skip = loop.min() == 0 ? fork(loop.greedy()) : -1;
            int start = code.size();
            round(loop, direction);
            if (loop.max() > 1) {
                code.set(fork(!loop.greedy()), start);
            }
            if (skip >= 0) {
                pointHere(skip);
            }
        }
    }

    private void countedLoop(PatternNode.Loop loop, int direction) {
        int counter = twoRegisters();
        emit(Program.CLEAR, counter);
        int start = emit(Program.LOOP, counter, loop.min(), loop.max(), 0);
        int leave = fork(loop.greedy());
        if (mayBeEmpty(loop.body())) {
            emit(Program.MARK, counter + 1);
        }
        round(loop, direction);
        emit(Program.COUNT, counter, loop.min());
        emit(Program.JUMP, start);
        pointHere(start + 4);
        pointHere(leave);
    }

    private void round(PatternNode.Loop loop, int direction) {
        for (PatternNode node : loop.forgets() ? loop.body().all().toList() : List.<PatternNode>of()) {
            if (node instanceof PatternNode.Group group) {
                emit(Program.CLEAR, registersOf(group.number()));
                emit(Program.CLEAR, registersOf(group.number()) + 1);
            }
        }
        node(loop.body(), direction);
    }

    private static boolean mayBeEmpty(PatternNode node) {
        if (node instanceof PatternNode.Choice) {
            return node.parts().stream().anyMatch(Emitter::mayBeEmpty);
        }
        if (node instanceof PatternNode.Look || (node instanceof PatternNode.Loop loop && loop.min() == 0)) {
            return true;
        }
        return !(node instanceof PatternNode.One) && node.parts().stream().allMatch(Emitter::mayBeEmpty);
    }

    /** Forks to the next instruction and to another, and gives the place where the other's address belongs. */
    private int fork(boolean nextFirst) {
        int next = code.size() + 3;
        return emit(Program.FORK, next, next) + (nextFirst ? 2 : 1);
    }

    private int registersOf(int group) {
        return groupRegisters.computeIfAbsent(group, key -> twoRegisters());
    }

    private int twoRegisters() {
        registers += 2;
        return registers - 2;
    }

    private int emit(int... instruction) {
        int address = code.size();
        IntStream.of(instruction).forEach(code::add);
        instructions++;
        return address;
    }

    private void pointHere(int place) {
        code.set(place, code.size());
    }

    private static <T> void use(Map<T, List<Integer>> uses, T table, int place) {
        uses.computeIfAbsent(table, key -> new ArrayList<>()).add(place);
    }
}
