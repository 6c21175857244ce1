package dev.isoform.definition;

import static dev.isoform.definition.Loading.element;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.model.Action;
import dev.isoform.model.Action.Subject;
import dev.isoform.model.Check;
import dev.isoform.model.Element;
import dev.isoform.model.FieldElement;
import dev.isoform.model.Form;
import dev.isoform.model.Labels;
import dev.isoform.model.Permissions;
import dev.isoform.model.Permissions.Operation;
import dev.isoform.model.Roles;
import dev.isoform.model.Trigger;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each key and shorthand of a form, against the model that Java builds. */
class FormKeysTest {
    @Test
    void aFormHasEveryKeyAndIgnoresComments() {
        Form form = Loading.yaml("""
                $schema: definition.schema.json
                "#note": for people
                name: signup
                useSegment: user
                labels: Sign up
                show: layout:hor
                draft: true
                access: {create: member, read: [admin, owner], delete: []}
                checks: [{test: a < b, message: Order, at: b}]
                elements: [a]
                """).form("signup");

        assertThat(form)
                .isEqualTo(Form.of("signup", Element.field("a"))
                        .withUseSegment("user")
                        .withLabels(Labels.of("Sign up"))
                        .withShow("layout:horizontal")
                        .withDraft(true)
                        .withAccess(Permissions.defaults()
                                .with(Operation.CREATE, List.of("member"))
                                .with(Operation.READ, List.of("admin", "owner"))
                                .with(Operation.DELETE, List.of()))
                        .withChecks(List.of(Check.of("a < b", "Order").withAt("b"))));
    }

    @Test
    void aFormWithNoNameHasItsFilesAndNoDraft() {
        Form form = Loading.sound("forms/sign.up.json", "{\"elements\": []}")
                .forms()
                .get(0);

        assertThat(form.name()).isEqualTo("sign.up");
        assertThat(form.draft()).isFalse();
    }

    @Test
    void aFieldIsANameWithGroupsOrAMappingWithAnObject() {
        Element field = Element.field("billing.city").withMemberOf(List.of("g1", "g2"));

        assertThat(element("'billing.city:g1:g2'")).isEqualTo(field);
        assertThat(element("{object: billing.city, memberOf: [g1, g2]}")).isEqualTo(field);
        assertThat(element("{type: field, object: 'billing.city:g1', memberOf: g2}"))
                .isEqualTo(field);
    }

    @Test
    void aFieldHasEveryKey() {
        assertThat(element("""
                {object: a, name: n, id: i, labels: A, enabled: false, readonly: true, display: false, show: "size:sm",
                 when: b, compute: c + 1, default: [x]}"""))
                .isEqualTo(Element.field("a")
                        .withName("n")
                        .withId("i")
                        .withHeading("A")
                        .withEnabled(false)
                        .withReadonly(true)
                        .withDisplay(false)
                        .withShow("size:small")
                        .withWhen("b")
                        .withCompute("c + 1")
                        .withDefault(List.of("x")));
    }

    @Test
    void everyOtherTypeOfElementLoads() {
        assertThat(element("{type: static, value: <b>, html: true, translate: false}"))
                .isEqualTo(Element.text("<b>").withHtml(true).withTranslate(false));
        assertThat(element("{type: html, value: <hr>}")).isEqualTo(Element.html("<hr>"));
        assertThat(element("{type: button, function: reset}")).isEqualTo(Element.button("reset"));
        assertThat(element("{type: captcha, labels: Human}"))
                .isEqualTo(Element.captcha().withHeading("Human"));
        assertThat(element("{type: step, elements: [{type: section, elements: [{type: cell, elements: [a]}]}]}"))
                .isEqualTo(Element.step(Element.section(Element.cell(Element.field("a")))));
    }

    @Test
    void aRepeatHasEveryKeyAndItsSegmentIsItsNameUnlessGiven() {
        assertThat(element("""
                {type: repeat, name: lines, segment: line, min: 1, max: 5, distinct: sku, roles: "*:view",
                 checks: {test: t, message: m}, elements: [{type: repeat, name: parts}]}"""))
                .isEqualTo(Element.repeat("lines", "line", Element.repeat("parts", "parts"))
                        .withMin(1)
                        .withMax(5)
                        .withDistinct(List.of("sku"))
                        .withRoles(Roles.parse("*:view"))
                        .withChecks(List.of(Check.of("t", "m"))));
    }

    @Test
    void triggersHaveEventsValuesAndActionsInBothSpellings() {
        FieldElement field = (FieldElement) element("""
                {object: a, triggers: [
                  {value: [A, 1, true], actions: ["{g}, #i:visible:enable", "&o:checked:unchecked", "t:value:10:30"]},
                  {event: invalid, actions: {target: [b, c], subject: readonly, value: disable}},
                  {event: valid, value: B, actions: [{subject: script, value: "update(this);"}, "b:required:checked",
                    {target: b, subject: value, value: [1]}, "b:enable:false"]}]}""");

        assertThat(field.triggers())
                .containsExactly(
                        Trigger.onValue("A", 1, true)
                                .withActions(List.of(
                                        Action.of(List.of("{g}", "#i"), Subject.DISPLAY, true),
                                        Action.of(List.of("&o"), Subject.CHECKED, Action.UNCHECKED),
                                        Action.of(List.of("t"), Subject.VALUE, "10:30"))),
                        Trigger.on(Trigger.Event.INVALID)
                                .withActions(List.of(Action.of(List.of("b", "c"), Subject.READONLY, false))),
                        Trigger.on(Trigger.Event.VALID)
                                .withValues(List.of("B"))
                                .withActions(List.of(
                                        Action.of(List.of(), Subject.SCRIPT, "update(this);"),
                                        Action.of(List.of("b"), Subject.REQUIRED, Action.CHECKED),
                                        Action.of(List.of("b"), Subject.VALUE, List.of(1)),
                                        Action.of(List.of("b"), Subject.ENABLE, false))));
        assertThat(field.triggers().get(2).actions().get(0).function()).isEqualTo("update");
    }
}
