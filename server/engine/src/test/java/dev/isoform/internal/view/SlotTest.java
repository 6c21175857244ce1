package dev.isoform.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Isoform;
import dev.isoform.internal.plan.Blueprint;
import dev.isoform.internal.state.Editor;
import dev.isoform.internal.state.ElementState;
import dev.isoform.internal.state.EvaluationInput;
import dev.isoform.internal.state.State;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SlotTest {
    /** A field in a row of a stored record, inside a loop: where every slot applies. */
    private static Slots slots() {
        String plan =
                Isoform.of(Definitions.parse("form.yaml", """
                        segments: [{name: rows, objects: [text]}]
                        elements: [{type: repeat, name: rows, elements: [text]}]
                        """)).plan("form").json();
        EvaluationInput given = new EvaluationInput("2026-01-01");
        given.stored = Values.map(Json.parse("{\"rows\": [{\"_id\": \"a\", \"text\": \"x\"}]}"));
        given.live = true;
        State state = State.evaluate(Blueprint.read(Json.parse(plan)), given);
        ElementState element = state.field("rows.0.text").element();
        Slots slots = new Slots(
                new Page(new Editor(state, (script, field) -> {}), "form"), element, Values.list(element.node.view));
        slots.item = new Item("label", "value");
        return slots;
    }

    private static Map<String, Integer> constants(Class<?> table) throws IllegalAccessException {
        Map<String, Integer> constants = new LinkedHashMap<>();
        for (var constant : table.getFields()) {
            constants.put(constant.getName(), constant.getInt(null));
        }
        return constants;
    }

    @Test
    void everySlotHasANumberOfItsOwnAndACase() throws IllegalAccessException {
        Slots slots = slots();
        Map<String, Integer> constants = constants(Slot.class);
        constants.remove("TEXTS");

        assertThat(constants.values()).doesNotHaveDuplicates().allMatch(number -> number < Slot.TEXTS);
        // An option's purpose is read from a list that only a field with options has.
        constants.remove("ITEM_PURPOSE");
        constants.forEach((name, number) -> assertThatNoException().as(name).isThrownBy(() -> slots.get(number)));
    }

    @Test
    void everyLoopHasANumberOfItsOwnAndACase() throws IllegalAccessException {
        Slots slots = slots();
        Map<String, Integer> constants = constants(Loop.class);

        assertThat(constants.values()).doesNotHaveDuplicates();
        constants.forEach((name, number) -> assertThatNoException().as(name).isThrownBy(() -> slots.items(number)));
    }

    @Test
    void aNumberWithNoCaseIsNotAnsweredAsAnother() throws IllegalAccessException {
        Slots slots = slots();
        Map<String, Integer> constants = constants(Slot.class);

        for (int number = 0; number < Slot.TEXTS; number++) {
            int free = number;
            if (!constants.containsValue(free)) {
                assertThatIllegalArgumentException().as("slot " + free).isThrownBy(() -> slots.get(free));
            }
        }
    }
}
