package dev.isoform.internal.compile.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.expr.Context;
import dev.isoform.internal.expr.Expr;
import dev.isoform.internal.expr.Op;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.rule.Spelling;
import dev.isoform.internal.rule.ValueRules;
import dev.isoform.internal.rule.Violation;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** One field, labelled X, whose rules are compiled, sent through JSON as a plan is, and tried on inputs. */
final class Trial {
    static final String TODAY = "2024-06-15";

    /** Stands for a key that was not posted. */
    static final Object ABSENT = new Object();

    private final RuleSpec spec;
    private final Map<String, RuleSpec> siblings = new HashMap<>();
    private final Map<String, Object> values = new HashMap<>();
    private Messages messages = Messages.of(Locale.ENGLISH);
    private Spelling spelling = Spelling.API;
    private ValueRules rules;

    private Trial(String presentation) {
        spec = RuleSpec.of(presentation)
                .siblings(name -> siblings.containsKey(name)
                        ? new RuleSpec.Sibling(name.toUpperCase(Locale.ROOT), siblings.get(name), false)
                        : null);
    }

    static Trial input(String presentation) {
        return new Trial(presentation);
    }

    static Trial input(String presentation, Object rules) {
        return input(presentation).change(spec -> spec.rules(rules));
    }

    static Trial text(Object rules) {
        return input("text", rules);
    }

    Trial change(Consumer<RuleSpec> change) {
        change.accept(spec);
        rules = null;
        return this;
    }

    Trial with(String property, Object value) {
        return change(spec -> spec.property(property, value));
    }

    Trial store(String type, String size) {
        return change(spec -> spec.store(type, size));
    }

    Trial options() {
        return change(spec -> spec.options(true));
    }

    /** Gives the form another text field, or that field another value. */
    Trial beside(String name, Object raw) {
        return beside(name, input("text"), raw);
    }

    Trial beside(String name, Trial other, Object raw) {
        values.put(name, other.convert(raw).value());
        return change(unused -> siblings.put(name, other.spec));
    }

    /** Takes input as a page in this locale does, and not as the API does. */
    Trial typedIn(String tag) {
        messages = Messages.of(Locale.forLanguageTag(tag));
        spelling = Spelling.read(messages.spelling());
        rules = null;
        return this;
    }

    Trial takes(Object... inputs) {
        for (Object raw : inputs) {
            assertThat(check(raw)).as(about(raw)).extracting(Violation::message).isEmpty();
        }
        return this;
    }

    /** Each input breaks just the rules with these codes, which are separated by spaces. */
    Trial refuses(String codes, Object... inputs) {
        for (Object raw : inputs) {
            assertThat(check(raw)).as(about(raw)).extracting(Violation::rule).containsExactly(codes.split(" ", -1));
        }
        return this;
    }

    /** Each input is valid and gives the value with this JSON, in which an apostrophe stands for a quote. */
    Trial gives(String json, Object... inputs) {
        for (Object raw : inputs) {
            assertThat(Json.write(convert(raw).value())).as(about(raw)).isEqualTo(json.replace('\'', '"'));
        }
        return takes(inputs);
    }

    Trial says(Object raw, String... expected) {
        assertThat(check(raw)).as(about(raw)).extracting(Violation::message).containsExactly(expected);
        return this;
    }

    CompiledRules compiled() {
        return RuleCompiler.compile(spec, messages);
    }

    ValueRules rules() {
        if (rules == null) {
            CompiledRules compiled = compiled();
            assertThat(compiled.problems()).noneMatch(CompiledRules.Problem::error);
            assertThat(compiled.unknown()).isEmpty();
            rules = ValueRules.read(Json.parse(Json.write(compiled.toJson(UnaryOperator.identity()))));
        }
        return rules;
    }

    Converted convert(Object raw) {
        return rules().convert(raw == ABSENT ? null : JavaValues.in(raw), spelling);
    }

    String spell(Object value) {
        return rules().spell(value, spelling);
    }

    List<Violation> check(Object raw) {
        Context context = new Context() {
            @Override
            public Object read(Expr reference) {
                return reference.op() == Op.PRESENT ? raw != ABSENT : values.get(Values.text(reference.constant()));
            }

            @Override
            public String today() {
                return TODAY;
            }
        };
        return rules().excluded().holds(context)
                ? List.of()
                : rules().check(convert(raw), context, rules().required().holds(context), "X");
    }

    private String about(Object raw) {
        return spec.presentation + " " + spec.rules + " " + spec.properties + " on <" + raw + "> beside " + values;
    }
}
