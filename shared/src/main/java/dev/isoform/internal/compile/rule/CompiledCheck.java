package dev.isoform.internal.compile.rule;

import static dev.isoform.internal.compile.rule.Tests.or;

import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.rule.Message;
import dev.isoform.internal.value.Decimal;
import dev.isoform.internal.value.Values;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Check} before its expressions are bound to a form's fields. */
record CompiledCheck(String rule, int when, Expr test, Object template, Map<String, Expr> parameters) {

    /** Fills in at once what is known now, so that the plan carries only one plural form and what can change. */
    static CompiledCheck of(String rule, int when, Expr test, Object template, Map<String, Expr> parameters) {
        Map<String, Object> known = new LinkedHashMap<>();
        Map<String, Expr> open = new LinkedHashMap<>();
        parameters.forEach((name, value) -> {
            if (Tests.isConstant(value)) {
                known.put(name, Values.text(value.constant()));
            } else {
                open.put(name, value);
            }
        });
        if (open.containsKey("count") && !(template instanceof String)) {
            return new CompiledCheck(rule, when, test, template, parameters);
        }
        String text = Message.format(template, known);
        open.keySet().removeIf(name -> !text.contains("{" + name + "}"));
        return new CompiledCheck(rule, when, test, text, open);
    }

    Stream<Expr> references() {
        return Stream.concat(Stream.of(test), parameters.values().stream()).flatMap(Tests::references);
    }

    /** The same check, excused while a condition holds. */
    CompiledCheck unless(Expr excuse) {
        return new CompiledCheck(rule, when, or(excuse, test), template, parameters);
    }

    List<@Nullable Object> toJson(UnaryOperator<Expr> bind) {
        Map<String, @Nullable Object> bound = new LinkedHashMap<>();
        parameters.forEach((name, value) -> bound.put(name, bind.apply(value).toJson()));
        return Arrays.asList(rule, template, Decimal.of(when), bind.apply(test).toJson(), bound);
    }
}
