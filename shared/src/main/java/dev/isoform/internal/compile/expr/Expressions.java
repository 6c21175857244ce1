package dev.isoform.internal.compile.expr;

import dev.isoform.internal.compile.SyntaxException;
import dev.isoform.internal.compile.expr.Token.Kind;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Parses an expression. Names stay as written: whoever knows the form resolves them. */
public final class Expressions {
    /** Of brackets, and of the tree. Evaluation recurses this deep, also in the browser. */
    private static final int DEEPEST = 100;

    /** The operators between two values, loosest first. */
    private static final List<Map<String, Op>> LEVELS = List.of(
            Map.of("||", Op.OR),
            Map.of("&&", Op.AND),
            Map.of("==", Op.EQ, "!=", Op.NE, "<", Op.LT, "<=", Op.LE, ">", Op.GT, ">=", Op.GE, "in", Op.IN),
            Map.of("+", Op.ADD, "-", Op.SUBTRACT),
            Map.of("*", Op.MULTIPLY, "/", Op.DIVIDE, "%", Op.REMAINDER));

    /** The name that a macro gives to each item of its list. */
    private static final class Variable {
        final String name;
        Expr list;

        Variable(String name, Expr list) {
            this.name = name;
            this.list = list;
        }
    }

    /** Those of the macros around the present token, innermost first. */
    private final List<Variable> variables = new ArrayList<>();

    private final Functions functions;
    private final List<Token> tokens;
    private final ObjIntConsumer<String> pathAt;
    private final IdentityHashMap<Expr, Integer> heights = new IdentityHashMap<>();
    private int at;
    private int depth;

    private Expressions(String text, Functions functions, ObjIntConsumer<String> pathAt) {
        this.functions = functions;
        this.tokens = Lexer.tokens(text);
        this.pathAt = pathAt;
    }

    /** The expression's tree, or a {@link SyntaxException}. */
    public static Expr parse(String text) {
        return parse(text, (path, offset) -> {});
    }

    /** The same, telling {@code pathAt} of each path and where it starts. */
    public static Expr parse(String text, ObjIntConsumer<String> pathAt) {
        return parse(text, Functions.BUILT_IN, pathAt);
    }

    /** The same, with an application's own functions. */
    public static Expr parse(String text, Functions functions, ObjIntConsumer<String> pathAt) {
        Expressions parser = new Expressions(text, functions, pathAt);
        Expr expr = parser.conditional();
        if (parser.peek(0).kind() != Kind.END) {
            throw parser.peek(0).unexpected("an operator");
        }
        return expr;
    }

    private Expr conditional() {
        limit(++depth);
        Expr expr = binary(0);
        if (take("?")) {
            Expr then = conditional();
            expect(":");
            expr = measured(Expr.of(Op.IF, expr, then, conditional()));
        }
        depth--;
        return expr;
    }

    private Expr binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Map<String, Op> operators = LEVELS.get(level);
        Expr left = binary(level + 1);
        for (int count = 0; operators.keySet().stream().anyMatch(peek(0)::is); count++) {
            Token sign = next();
            if (count > 0 && operators.containsKey("==") && !sign.is("==") && !sign.is("!=")) {
                throw sign.error("comparisons cannot be chained; join them with &&");
            }
            Op op = operators.getOrDefault(sign.text(), Op.OR);
            List<Expr> args = new ArrayList<>(List.of(left, binary(level + 1)));
            while ((op == Op.AND || op == Op.OR) && take(sign.text())) {
                args.add(binary(level + 1));
            }
            left = measured(Expr.of(op, args));
        }
        return left;
    }

    private Expr unary() {
        if (!peek(0).is("!") && !peek(0).is("-")) {
            return selections(primary());
        }
        boolean not = next().is("!");
        limit(++depth);
        Expr operand = unary();
        depth--;
        if (!not && operand.op() == Op.CONSTANT && operand.constant() instanceof Decimal number) {
            return Expr.constant(number.negate());
        }
        return measured(Expr.of(not ? Op.NOT : Op.NEGATE, operand));
    }

    /** {@code .key}, {@code [key]} and {@code .function(...)}, which takes what stands before it first. */
    private Expr selections(Expr start) {
        Expr expr = start;
        while (peek(0).is(".") || peek(0).is("[")) {
            if (next().is("[")) {
                expr = measured(Expr.of(Op.GET, expr, conditional()));
                expect("]");
                continue;
            }
            Token key = next();
            if (!key.isName() && key.kind() != Kind.NUMBER) {
                throw key.unexpected("a name after the dot");
            }
            if (take("(")) {
                expr = measured(call(key, expr));
            } else if (key.is("sidecar") && (expr.op() == Op.PATH || Macros.column(expr) != null)) {
                expr = measured(functions.find(key).compile(key, List.of(expr)));
            } else {
                expr = measured(member(expr, key));
            }
        }
        return expr;
    }

    /** {@code owner.key}, which is a field of a row if the owner is an item of a repeat. */
    private Expr member(Expr owner, Token key) {
        List<Expr> args = owner.args();
        Variable variable =
                owner.op() == Op.ITEM ? variables.get(Values.integer(args.get(0).constant(), 0)) : null;
        boolean picked = owner.op() == Op.GET && Macros.isFilter(args.get(0));
        Expr list = variable != null ? variable.list : picked ? args.get(0) : null;
        Expr source = list == null ? owner : Macros.source(list);
        if (list == null || (source.op() != Op.PATH && Macros.column(source) == null)) {
            return Expr.of(Op.GET, owner, Expr.constant(key.text()));
        }
        if (source.op() != Op.PATH || Values.text(source.constant()).contains("*")) {
            throw key.error("a macro can read the fields of one repeat's rows, but not of the rows inside those;"
                    + " compute a field in the outer row, and read that");
        }
        StringBuilder path = new StringBuilder(source.constant() + ".*." + key.text());
        while (peek(0).is(".") && peek(1).isName() && !peek(1).is("sidecar") && !peek(2).is("(")) {
            at++;
            path.append('.').append(next().text());
        }
        pathAt.accept(path.toString(), key.offset());
        Expr row = owner;
        if (variable != null) {
            variable.list = Macros.overRows(list);
        } else {
            row = Expr.of(Op.GET, Macros.overRows(list), args.get(1));
        }
        return Expr.of(Op.GET, Expr.reference(Op.PATH, path.toString()), row);
    }

    private Expr primary() {
        Token token = next();
        if (token.kind() == Kind.TEXT) {
            return Expr.constant(token.text());
        }
        if (token.kind() == Kind.NUMBER) {
            Decimal number = Decimal.parse(token.text());
            if (number == null) {
                throw token.error(
                        "this number is too long or too large; it may have " + Decimal.MAX_DIGITS + " digits");
            }
            return Expr.constant(number);
        }
        if (token.is("(")) {
            Expr inner = conditional();
            expect(")");
            return inner;
        }
        if (token.is("[")) {
            return list(items("]"));
        }
        if (token.is("true") || token.is("false") || token.is("null")) {
            return Expr.constant(token.is("null") ? null : token.is("true"));
        }
        if (!token.isName() || token.is("in")) {
            throw token.unexpected("a value");
        }
        if (token.is("not") && (peek(0).isName() || peek(0).is("("))) {
            throw token.error("\"not\" is no operator; did you mean \"!\"?");
        }
        if (take("(")) {
            return measured(call(token, null));
        }
        for (int i = 0; i < variables.size(); i++) {
            if (variables.get(i).name.equals(token.text())) {
                return Macros.item(i);
            }
        }
        return token.is("today") && !peek(0).is(".") ? Expr.of(Op.TODAY) : path(token);
    }

    /** Reads a call from after its opening bracket. The receiver is what came before the dot. */
    private Expr call(Token name, @Nullable Expr receiver) {
        if (functions.isMacro(name)) {
            return macro(name, receiver == null ? conditional() : receiver, receiver == null);
        }
        List<Expr> args = items(")");
        if (receiver != null) {
            args.add(0, receiver);
        }
        return functions.find(name).compile(name, args);
    }

    private Expr macro(Token name, Expr list, boolean afterComma) {
        if ((afterComma && !take(",")) || !peek(0).isName() || !peek(1).is(",")) {
            throw name.error(Macros.misuse(name));
        }
        Variable variable = new Variable(next().text(), list);
        expect(",");
        variables.add(0, variable);
        List<Expr> body = items(")");
        variables.remove(0);
        return Macros.compile(name, variable.list, body);
    }

    private Expr list(List<Expr> items) {
        boolean literal =
                items.stream().allMatch(item -> item.op() == Op.CONSTANT && !(item.constant() instanceof List));
        return literal
                ? Expr.constant(items.stream().map(item -> item.constant()).toList())
                : measured(Expr.of(Op.LIST, items));
    }

    private Expr path(Token first) {
        StringBuilder path = new StringBuilder(first.text());
        while (true) {
            Token step = peek(1);
            boolean row =
                    step.is("*") || (step.kind() == Kind.NUMBER && step.text().matches("\\d+"));
            boolean name = step.isName() && !step.is("sidecar") && !peek(2).is("(");
            if (peek(0).is(".") && (row || name)) {
                at += 2;
            } else if (peek(0).is("[") && row && peek(2).is("]")) {
                at += 3;
            } else {
                break;
            }
            path.append('.').append(step.text());
        }
        if (first.text().isEmpty()) {
            throw first.error("a name is missing between the backticks");
        }
        pathAt.accept(path.toString(), first.offset());
        return Expr.reference(Op.PATH, path.toString());
    }

    private List<Expr> items(String closer) {
        List<Expr> items = new ArrayList<>();
        while (!take(closer)) {
            items.add(conditional());
            if (!take(",") && !peek(0).is(closer)) {
                throw peek(0).unexpected("\",\" or \"" + closer + "\"");
            }
        }
        return items;
    }

    /** A chain such as {@code a + b + c} deepens the tree without any bracket. */
    private Expr measured(Expr expr) {
        int height = 1;
        for (Expr arg : expr.args()) {
            boolean known = arg.args().isEmpty() || heights.containsKey(arg);
            height = Math.max(height, heights.getOrDefault(known ? arg : measured(arg), 0) + 1);
        }
        limit(height);
        heights.put(expr, height);
        return expr;
    }

    private void limit(int reached) {
        if (reached > DEEPEST) {
            throw peek(0).error("an expression may be nested at most " + DEEPEST
                    + " deep; use sum(...), or compute a part of it in another field");
        }
    }

    private Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    private Token next() {
        Token token = peek(0);
        at++;
        return token;
    }

    private boolean take(String word) {
        boolean found = peek(0).is(word);
        at += found ? 1 : 0;
        return found;
    }

    private void expect(String word) {
        if (!take(word)) {
            throw peek(0).unexpected("\"" + word + "\"");
        }
    }
}
