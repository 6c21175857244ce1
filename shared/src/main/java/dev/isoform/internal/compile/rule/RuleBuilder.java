package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.FALSE;
import static dev.isoform.internal.compile.rule.Tests.VALUE;
import static dev.isoform.internal.compile.rule.Tests.constant;
import static dev.isoform.internal.compile.rule.Tests.not;
import static dev.isoform.internal.compile.rule.Tests.or;
import static dev.isoform.internal.compile.rule.Tests.path;

import dev.isoform.internal.compile.expr.Expressions;
import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.rule.RuleCheck;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** One field's rules while they are being compiled. Each rule adds its checks and conditions here. */
final class RuleBuilder {
    final ValueKind shape;
    final Messages messages;
    final List<CompiledCheck> checks = new ArrayList<>();
    final List<ImageCheck> imageChecks = new ArrayList<>();
    final List<Expr> required = new ArrayList<>();
    final List<Expr> excluded = new ArrayList<>();
    final Set<CompiledRules.Problem> problems = new LinkedHashSet<>();
    final Set<CompiledRules.Read> reads = new LinkedHashSet<>();
    final Map<String, String> hints = new LinkedHashMap<>();

    final List<CompiledRules.Written> expressions = new ArrayList<>();

    /** What a question type adds to the JSON that says how to read a value. */
    final Map<String, Object> conversion = new LinkedHashMap<>();

    /** The points of a rating. */
    final List<Decimal> scale = new ArrayList<>();

    @Nullable
    Integer places;

    /** The rule that is being compiled. */
    Rule rule = new Rule("", "", List.of(), "", 0);

    RuleBuilder(ValueKind shape, Messages messages) {
        this.shape = shape;
        this.messages = messages;
    }

    /**
     * Adds a check of a value that is not empty, under the present rule's code.
     *
     * @param key the message's key after "rule."
     * @param parameters names and values in turn; a value is an Expr or a constant
     */
    void check(Expr test, String key, Object... parameters) {
        check(RuleCheck.FILLED, test, key, parameters);
    }

    void check(int when, Expr test, String key, Object... parameters) {
        add(Catalog.code(rule.name()), when, test, key, parameters);
    }

    /** Adds a check of each item, or of the only one. */
    void checkEach(Expr test, String key, Object... parameters) {
        check(each(test), key, parameters);
    }

    /** Adds a check of the width and height of each file that is uploaded. */
    void checkImage(BiPredicate<Long, Long> test, String key, Object... parameters) {
        imageChecks.add(new ImageCheck(
                test, Values.text(failure(ImageCheck.RULE, key, parameters).get(1))));
    }

    /** Adds a check that the field's type implies. It keeps quiet when a rule with the same code has spoken. */
    void imply(String code, Expr test, String key, Object... parameters) {
        List<Expr> excuses = new ArrayList<>(List.of(each(test)));
        for (CompiledCheck earlier : checks) {
            if (earlier.rule().equals(code) && earlier.references().findAny().isEmpty()) {
                excuses.add(not(earlier.test()));
            }
        }
        add(code, RuleCheck.FILLED, or(excuses), key, parameters);
    }

    Expr each(Expr test) {
        return shape.multiple && !Tests.isConstant(test) ? Expr.of(Op.ALL, VALUE, test) : test;
    }

    /** Makes the field required while a condition holds, and reports it under the present rule's code. */
    void require(Expr condition, String key) {
        required.add(condition);
        check(RuleCheck.MISSING, not(condition), key);
    }

    private void add(String code, int when, Expr test, String key, Object... parameters) {
        if (Tests.isConstant(test) && Values.isTrue(test.constant())) {
            return;
        }
        Map<String, Expr> named = named(parameters);
        if (!named.isEmpty() && Tests.references(test).anyMatch(this::isConcealed)) {
            named.replaceAll((name, value) -> constant("…"));
            checks.add(CompiledCheck.of(code, when, test, template(code, "invalid"), named));
        } else {
            checks.add(CompiledCheck.of(code, when, test, template(code, key), named));
        }
    }

    private Map<String, Expr> named(Object... parameters) {
        Map<String, Expr> named = new LinkedHashMap<>();
        for (int i = 0; i < parameters.length; i += 2) {
            String name = parameters[i].toString();
            Expr value = parameters[i + 1] instanceof Expr expr ? expr : constant(parameters[i + 1]);
            boolean spelled = !name.equals("count") && Tests.isConstant(value);
            named.put(name, spelled && value.constant() instanceof Decimal n ? constant(messages.number(n)) : value);
            if (shape.holds("file") && List.of("min", "max", "size").contains(name)) {
                named.put(name + "WithUnit", constant(FileSizes.text(messages, name, value)));
            }
        }
        return named;
    }

    private boolean isConcealed(Expr reference) {
        RuleSpec.Sibling sibling =
                reference.op() == Op.PRESENT || reference.op() == Op.CALL || reference.op() == Op.FROM_PAGE
                        ? null
                        : shape.spec.siblings.apply(Values.text(reference.constant()));
        return sibling != null && sibling.concealed();
    }

    /** A failure that is found outside the checks, as the plan holds it. */
    List<Object> failure(String code, String key, Object... parameters) {
        return List.of(
                code,
                CompiledCheck.of(code, RuleCheck.FILLED, FALSE, template(code, key), named(parameters))
                        .template());
    }

    /** The author's message for the rule, else for the field, else ours. */
    private Object template(String code, String key) {
        Map<String, String> own = shape.spec.messages;
        String text = own.getOrDefault(rule.name(), own.get(code));
        if (text == null && code.startsWith("required_")) {
            text = own.get("required");
        }
        text = text == null ? shape.spec.error : text;
        return text == null ? messages.template("rule." + key) : withBraces(text);
    }

    /** Laravel's messages say :attribute and :min. */
    static String withBraces(String text) {
        return text.replaceAll("(?<!\\w):[Aa]ttribute\\b", "{label}")
                .replaceAll("(?<!\\w):(min|max|size|other|values|value|date|digits)\\b", "{$1}");
    }

    /** The field that the present rule names. */
    Other other(String name) {
        RuleSpec.Sibling sibling = shape.spec.siblings.apply(name);
        if (sibling == null) {
            throw rule.fault("names \"" + name + "\", which is no field of this form");
        }
        reads.add(new CompiledRules.Read(name, rule.property(), rule.offset()));
        RuleSpec spec = sibling.spec();
        return new Other(path(name), messages.mention(sibling.label()), spec == null ? null : new ValueKind(spec));
    }

    /** Parses a limit that is an expression, with or without its "=". */
    Expr expression(String text) {
        String source = text.startsWith("=") ? " " + text.substring(1) : text;
        Expr expr = Expressions.parse(
                source,
                shape.spec.functions,
                (name, at) -> reads.add(new CompiledRules.Read(name, rule.property(), rule.argumentOffset() + at)));
        return expr;
    }

    /** Keeps an expression of the present rule, so that it can be checked against the form's fields. */
    void note(Expr expr) {
        expressions.add(new CompiledRules.Written(expr, rule.property(), rule.offset()));
    }

    void limitPlaces(int most) {
        places = places == null ? most : Math.min(places, most);
    }

    void warn(String cause) {
        problems.add(
                new CompiledRules.Problem(false, rule.property(), rule.offset(), "\"" + rule.name() + "\" " + cause));
    }
}
