package dev.isoform.theme;

import static dev.isoform.theme.Sample.description;
import static dev.isoform.theme.Sample.label;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.engine.Input;
import dev.isoform.engine.Rendering;
import dev.isoform.model.Presentation;
import dev.isoform.theme.Sample.InEachTheme;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WidgetsTest {
    private static final String GROUPED = """
            population: {sidecar: {unit: kg}, list: ["Loose:a",
              {label: Boxed, sidecar: box, value: [{label: Small, value: b, sidecar: [1]}, {label: Big, value: c, enabled: false}]}]}
            """;

    @InEachTheme
    void everyTypeOfHtmlHasANamedControl(String theme) {
        Map<String, String> special = Map.of(
                "textarea", "textarea",
                "select", "select",
                "number", "input[type=text][inputmode=decimal]",
                "submit", "button[type=submit]",
                "image", "button[type=submit]",
                "reset", "button[type=reset]",
                "button", "button[type=button]");
        List<String> ofHtml = new ArrayList<>(Presentation.types());
        ofHtml.removeAll(List.of("money", "rating", "ranking", "signature"));
        assertThat(ofHtml).hasSize(24);
        for (String type : ofHtml) {
            Element control = Sample.field(theme, "labels: Thing, presentation: " + type)
                    .fresh()
                    .expectFirst("[name=x]");

            assertThat(control.is(special.getOrDefault(type, "input[type=" + type + "]")))
                    .as(control.outerHtml())
                    .isTrue();
            if (!type.equals("hidden")) {
                assertThat((control.is("button") ? control : label(control)).text())
                        .isEqualTo("Thing");
            }
        }
    }

    @InEachTheme
    void anImageButtonShowsItsValue(String theme) {
        Element control = Sample.of(theme, "{name: x, labels: Go, presentation: image}", "{object: x, default: go.png}")
                .fresh()
                .expectFirst("input[type=image]");

        assertThat(List.of(control.attr("src"), control.attr("alt"))).containsExactly("go.png", "Go");
    }

    @InEachTheme
    void aSelectHasGroupsSidecarsAndItsChoice(String theme) {
        Element select = Sample.field(theme, "presentation: select, " + GROUPED)
                .posted(Map.of("x", "b"))
                .expectFirst("select");

        assertThat(select.select("> option").eachText()).containsExactly("Choose…", "Loose");
        assertThat(select.select("optgroup[label=Boxed] > option").eachText()).containsExactly("Small", "Big");
        assertThat(select.select("[selected]").eachText()).containsExactly("Small");
        assertThat(select.select("[disabled]").eachText()).containsExactly("Big");
        assertThat(select.select("[data-nf-sidecar]").eachAttr("data-nf-sidecar"))
                .containsExactly("{\"unit\":\"kg\"}", "\"box\"", "[1]");
    }

    @InEachTheme
    void radiosAndCheckboxesStandInFieldsets(String theme) {
        for (String type : List.of("radio", "checkbox")) {
            Element group = Sample.field(theme, "labels: Packing, presentation: " + type + ", " + GROUPED)
                    .posted(Map.of("x", "b"))
                    .expectFirst("fieldset");

            assertThat(group.select("legend").eachText()).containsExactly("Packing", "Boxed");
            assertThat(group.select("input[name=x][type=" + type + "]"))
                    .extracting(box -> label(box).text())
                    .containsExactly("Loose", "Small", "Big");
            assertThat(group.select("[checked]").eachAttr("data-nf-sidecar")).containsExactly("[1]");
            assertThat(group.select("[disabled]").eachAttr("value")).containsExactly("c");
        }
    }

    @InEachTheme
    void optionsOnATextInputAreSuggestions(String theme) {
        Element form = Sample.field(theme, "presentation: text, " + GROUPED).posted(Map.of("x", "other"));
        Element input = form.expectFirst("input[name=x]");

        assertThat(form.select("datalist#" + input.attr("list") + " > option").eachAttr("value"))
                .containsExactly("a", "b", "c");
        assertThat(input.val()).isEqualTo("other");
        assertThat(input.hasAttr("aria-invalid")).isFalse();
    }

    @InEachTheme
    void aStoredChoiceThatIsNoLongerOfferedStaysChosen(String theme) {
        Element form = Sample.field(theme, "presentation: select, " + GROUPED).stored(Map.of("x", "retired"));

        assertThat(form.select("option[selected]").eachAttr("value")).containsExactly("retired");
    }

    @InEachTheme
    void rolesDecideWhatIsShownOfAValue(String theme) {
        Element form = Sample.of(theme, """
                        {name: viewed, roles: "*:view"}, {name: hid, roles: "*:hide"}, {name: masked, roles: "*:mask"},
                        {name: pin, labels: {mask: "••"}, presentation: select, population: {list: [p1]}, roles: "*:mask"},
                        {name: unknown, roles: "*:none"},
                        {name: tick, presentation: checkbox, roles: "*:view"}
                        """, "viewed, hid, masked, pin, unknown, tick")
                .stored(Map.of(
                        "viewed", "v1", "hid", "h1", "masked", "m1", "pin", "p1", "unknown", "u1", "tick", true));

        assertThat(form.select("input[readonly]").eachAttr("value")).containsExactly("v1", "*****", "••");
        assertThat(form.expectFirst("input[type=hidden][name=hid]").val()).isEqualTo("h1");
        assertThat(form.select("[name=tick][checked][disabled]")).hasSize(1);
        assertThat(form.outerHtml()).doesNotContain("m1", "p1", "u1", "nknown");
    }

    @InEachTheme
    void aPasswordIsNeverWrittenBack(String theme) {
        Element form = Sample.field(theme, "presentation: password|confirm")
                .posted(Map.of("x", "hunter2", "x_confirmation", "hunter3"));

        assertThat(form.outerHtml()).doesNotContain("hunter").contains("Passwords and files are not kept");
    }

    @InEachTheme
    void aConfirmationHasItsOwnLabelsAndError(String theme) {
        Element form = Sample.field(theme, """
                        labels: {heading: Email, help: Yours, confirm: {help: Once more}}, presentation: email|confirm
                        """).posted(Map.of("x", "a@example.com", "x_confirmation", "b@example.com"));
        Element second = form.expectFirst("[name=x_confirmation]");

        assertThat(description(form.expectFirst("[name=x]"))).containsExactly("Yours");
        assertThat(label(second).text()).isEqualTo("Confirm Email");
        assertThat(description(second)).hasSize(2).startsWith("Once more");
        assertThat(form.select("[aria-invalid]")).containsExactly(second);
    }

    @InEachTheme
    void aFileInputListsWhatIsStored(String theme) {
        Element form = Sample.field(
                        theme, "presentation: file, validation: {accept: [\"image/*\"], capture: user, multiple: true}")
                .stored(Map.of(
                        "x",
                        List.of(Map.of("id", "f1", "name", "me.png", "size", BigDecimal.TEN, "type", "image/png"))));

        assertThat(form.expectFirst("form").attr("enctype")).isEqualTo("multipart/form-data");
        assertThat(form.select("[type=file][multiple][capture=user]").eachAttr("accept"))
                .containsExactly("image/*");
        assertThat(form.select("a").eachText()).containsExactly("me.png");
        assertThat(form.expectFirst("input[type=hidden][name=x]").val()).isEqualTo("f1");
        assertThat(form.expectFirst("button[value=discard:x.0]").text()).isEqualTo("Remove");
    }

    @InEachTheme
    void limitsGoToPickersButNothingCutsTypedText(String theme) {
        Element form = Sample.of(theme, """
                        {name: a, presentation: range, validation: {minValue: 2, maxValue: 8, step: 2}},
                        {name: b, presentation: date, validation: {minValue: "2020-01-01"}},
                        {name: c, presentation: "textarea|cols:50|rows:5", validation: "max:9"}
                        """, "a, b, c").fresh();

        assertThat(form.select("[name=a][min=2][max=8][step=2], [name=b][min=2020-01-01], [name=c][cols=50][rows=5]"))
                .hasSize(3);
        assertThat(form.select("[maxlength], [pattern]")).isEmpty();
    }

    @InEachTheme
    void aTextareaKeepsALeadingLineEnd(String theme) {
        Sample sample = Sample.field(theme, "presentation: textarea");

        assertThat(sample.plan()
                        .html(Rendering.create()
                                .withInput(Input.of(Map.of("x", "\nsecond")).asHtmlPost())))
                .contains(">\n\nsecond</textarea>");
    }

    @ParameterizedTest
    @CsvSource({
        "firstName, text, given-name",
        "primary_last_name, text, family-name",
        "postcode, text, postal-code",
        "address, textarea, street-address",
        "born, date, bday",
        "contact, email, email",
        "password, password, new-password",
        "currentPassword, password, current-password",
        "code, text|autocomplete:one-time-code, one-time-code",
        "partnerName, text, ''",
        "colour, text, ''"
    })
    void autocompleteFollowsTheNameAndType(String name, String presentation, String token) {
        Element form = Sample.of("plain", "{name: " + name + ", presentation: \"" + presentation + "\"}", name)
                .fresh();

        assertThat(form.expectFirst("[name=" + name + "]").attr("autocomplete")).isEqualTo(token);
    }

    @InEachTheme
    void onlyAWholeNumberThatCannotBeNegativeGetsTheDigitsKeypad(String theme) {
        Element form = Sample.of(theme, """
                        {name: a, presentation: number, validation: "integer|min:0"},
                        {name: b, presentation: number, validation: "min:0"}
                        """, "a, b").fresh();

        assertThat(form.select("input[type=text]").eachAttr("inputmode")).containsExactly("numeric", "decimal");
    }

    @InEachTheme
    void aFormWithNoSubmitButtonGetsOne(String theme) {
        List<String> forms = List.of("x", "x, {type: button, function: submit}");
        for (String elements : forms) {
            assertThat(Sample.of(theme, "{name: x}", elements)
                            .fresh()
                            .select("button")
                            .eachText())
                    .containsExactly("Submit");
        }
    }
}
