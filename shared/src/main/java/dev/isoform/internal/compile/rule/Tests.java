package dev.isoform.internal.compile.rule;

import dev.isoform.internal.compile.pattern.Patterns;
import dev.isoform.internal.expr.Context;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Short ways to write the expressions that rules compile to. */
final class Tests {
    static final Expr VALUE = Expr.of(Op.VALUE);
    static final Expr TRUE = Expr.constant(true);
    static final Expr FALSE = Expr.constant(false);

    static final Context NOTHING = new Context() {
        @Override
        public @Nullable Object read(Expr reference) {
            return null;
        }

        @Override
        public String today() {
            return "";
        }
    };

    private Tests() {}

    static Expr constant(@Nullable Object value) {
        return Expr.constant(value);
    }

    static Expr path(String name) {
        return Expr.reference(Op.PATH, name);
    }

    static boolean isConstant(Expr expr) {
        return expr.op() == Op.CONSTANT;
    }

    /** An op over arguments, worked out now if they are all constant. */
    static Expr op(Op op, Expr... args) {
        Expr expr = Expr.of(op, args);
        return Arrays.stream(args).allMatch(Tests::isConstant) ? constant(expr.evaluate(NOTHING)) : expr;
    }

    static Expr not(Expr test) {
        return op(Op.NOT, test);
    }

    static Expr empty(Expr value) {
        return op(Op.EMPTY, value);
    }

    static Expr filled(Expr value) {
        return not(empty(value));
    }

    static Expr when(Expr test, Expr then, Expr otherwise) {
        if (isConstant(test)) {
            return Values.isTrue(test.constant()) ? then : otherwise;
        }
        return Expr.of(Op.IF, test, then, otherwise);
    }

    static Expr and(Expr... tests) {
        return and(List.of(tests));
    }

    static Expr and(List<Expr> tests) {
        return joined(Op.AND, tests);
    }

    static Expr or(Expr... tests) {
        return or(List.of(tests));
    }

    static Expr or(List<Expr> tests) {
        return joined(Op.OR, tests);
    }

    private static Expr joined(Op op, List<Expr> tests) {
        boolean decisive = op == Op.OR;
        List<Expr> open = new ArrayList<>();
        for (Expr test : tests) {
            if (!isConstant(test)) {
                open.add(test);
            } else if (Values.isTrue(test.constant()) == decisive) {
                return constant(decisive);
            }
        }
        return open.isEmpty() ? constant(!decisive) : open.size() == 1 ? open.get(0) : Expr.of(op, open);
    }

    /** Whether a value matches a compiled pattern. */
    static Expr matches(Object program, Expr value) {
        return Expr.reference(Op.MATCH, program, value);
    }

    /** Whether the value under test matches a pattern of ours, in JavaScript's syntax with the flag u. */
    static Expr matches(String source) {
        return matches(Patterns.search(source, "u"), VALUE);
    }

    /** A pattern that matches just this text. */
    static String literal(String text) {
        return text.codePoints()
                .mapToObj(point -> "\\u{" + Integer.toHexString(point) + "}")
                .collect(Collectors.joining());
    }

    /** Every node of an expression. */
    static Stream<Expr> nodes(Expr expr) {
        return Stream.concat(Stream.of(expr), expr.args().stream().flatMap(Tests::nodes));
    }

    /** The nodes whose values come from outside the expression: fields, and the application's functions. */
    static Stream<Expr> references(Expr expr) {
        return nodes(expr).filter(node -> node.op().isReference() || node.op() == Op.CALL);
    }
}
