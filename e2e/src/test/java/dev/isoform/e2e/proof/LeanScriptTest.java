package dev.isoform.e2e.proof;

import static dev.isoform.e2e.proof.Dice.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.definition.Definitions;
import dev.isoform.e2e.ShippedScript;
import dev.isoform.e2e.proof.ObjectGenerator.Kind;
import dev.isoform.e2e.proof.Sample.Field;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.spi.Caller;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever plan the engine gives to the lean script, that does with it what the full one does. */
class LeanScriptTest {
    private static final int FORMS = 25;
    private static final int TRIES_PER_FORM = 20;
    private static final String FILL_IN = """
            async ([plan, fillings]) => {
              const form = Object.assign(document.createElement('iso-form'), {plan: JSON.parse(plan)});
              form.setAttribute('unstyled', '');
              const ready = new Promise(done => form.addEventListener('ready', done));
              document.body.replaceChildren(form);
              await ready;
              return fillings.map(filling => {
                form.values = JSON.parse(filling);
                return JSON.stringify(form.validate()) + form.innerHTML;
              });
            }""";

    private final List<Object> objects = new ArrayList<>();
    private final List<Object> elements = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();

    private static List<Object> plus(List<Object> list, Object item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    private static Plan plan(int seed, List<Object> objects, List<Object> elements) {
        Object form =
                map("useSegment", "s", "segments", List.of(map("name", "s", "objects", objects)), "elements", elements);
        return Isoform.builder()
                .locales(Corpus.LOCALES.get(seed % Corpus.LOCALES.size()))
                .definitions(Definitions.parse("form.json", InputGenerator.json(form)))
                .build()
                .plan("form", Caller.guest().withLocale(Corpus.LOCALES.get(seed % Corpus.LOCALES.size())));
    }

    /** Adds a random field, unless the form would then need the full script. */
    private void tryField(int seed, Dice dice) {
        String name = "field" + fields.size();
        ObjectGenerator generator = new ObjectGenerator(dice);
        Kind kind = generator.open(name, false, fields);
        Object object = generator.finish(kind, name, fields);
        Map<String, Object> element = map("object", name);
        if (dice.chance(40)) {
            element.put("when", new ExpressionGenerator(dice, fields).condition());
        }
        if (!fields.isEmpty() && kind.sort().isPlain() && dice.chance(30)) {
            String action = dice.word("display:false enable:false readonly:true required:true value:a");
            element.put(
                    "triggers",
                    map(
                            "event",
                            dice.word("valid invalid"),
                            "actions",
                            dice.pick(fields).path() + ":" + action));
        }
        if (plan(seed, plus(objects, object), plus(elements, element)).fitsLeanScript()) {
            objects.add(object);
            elements.add(element);
            fields.add(new Field(name, kind.sort(), kind.good(), kind.confirmed(), map(), List.of()));
        }
    }

    @Test
    void bothScriptsGiveTheSameVerdictsAndMarkup() {
        int fitted = 0;
        try (ShippedScript full = new ShippedScript();
                ShippedScript lean = new ShippedScript(ShippedScript.source("isoform-lean.js"))) {
            for (int seed = 0; seed < FORMS; seed++) {
                Dice dice = new Dice(seed);
                List.of(objects, elements, fields).forEach(List::clear);
                for (int i = 0; i < TRIES_PER_FORM; i++) {
                    tryField(seed, dice);
                }
                fitted += fields.size();
                InputGenerator inputs = new InputGenerator(dice);
                List<Object> arguments = List.of(
                        plan(seed, objects, elements).json(),
                        IntStream.range(0, 12)
                                .mapToObj(i -> InputGenerator.json(inputs.data(fields, 15)))
                                .toList());
                assertThat(lean.page().evaluate(FILL_IN, arguments))
                        .as("seed " + seed)
                        .isEqualTo(full.page().evaluate(FILL_IN, arguments));
            }
        }
        assertThat(fitted).isGreaterThan(4 * FORMS);
    }
}
