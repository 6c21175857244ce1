package dev.isoform.definition;

import static dev.isoform.definition.Loading.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.model.Access;
import dev.isoform.model.Check;
import dev.isoform.model.DataObject;
import dev.isoform.model.Labels;
import dev.isoform.model.Labels.Kind;
import dev.isoform.model.Option;
import dev.isoform.model.Population;
import dev.isoform.model.Presentation;
import dev.isoform.model.Roles;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import dev.isoform.model.Show;
import dev.isoform.model.Store;
import dev.isoform.model.Validation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each key and shorthand of a schema, against the model that Java builds. */
class SchemaKeysTest {
    @Test
    void aSegmentHasObjectsAPrimaryKeyAndRoles() {
        Schema schema = Loading.yaml("""
                segments:
                  - {name: a, primary: id, roles: "*:view", objects: [id, {name: note, description: For us, default: 1.50}]}
                  - {name: b, primary: [x, y], objects: [x, y]}
                """).schema();

        DataObject note = DataObject.of("note").withDescription("For us").withDefault(new BigDecimal("1.50"));
        assertThat(schema)
                .isEqualTo(Schema.of(
                        Segment.of("a", DataObject.of("id"), note)
                                .withPrimary(List.of("id"))
                                .withRoles(Roles.parse("*:view")),
                        Segment.of("b", DataObject.of("x"), DataObject.of("y")).withPrimary(List.of("x", "y"))));
    }

    @ParameterizedTest
    @EnumSource
    void eachLabelHasATextAndAnHtmlFlag(Kind kind) {
        assertThat(object("labels: {%1$s: <b>, %1$s.html: true}".formatted(kind.key()))
                        .labels())
                .isEqualTo(Labels.empty().with(kind, "<b>").withHtml(kind, true));
    }

    @Test
    void textAloneIsAHeadingAlsoForTheConfirmation() {
        assertThat(object("labels: Password").labels()).isEqualTo(Labels.of("Password"));
        assertThat(object("labels: {heading: Password, help: Long, confirm: Again}")
                        .labels()
                        .forConfirmation())
                .isEqualTo(Labels.of("Again").with(Kind.HELP, "Long"));
        assertThat(object("labels: {heading: A, help: B, confirm: {help: null}}")
                        .labels()
                        .forConfirmation())
                .isEqualTo(Labels.of("A").with(Kind.HELP, null));
        assertThat(object("labels: {confirm: <i>, confirm.html: true, translate: false}")
                        .labels())
                .isEqualTo(Labels.empty()
                        .withTranslate(false)
                        .withConfirm(Labels.of("<i>").withHtml(Kind.HEADING, true)));
    }

    @Test
    void anObjectsLabelsComeBeforeAutoLabelsAndThoseBeforeTheDefault() {
        Schema schema = Loading.yaml("""
                default: {labels: {error: Wrong, help: None, after: <hr>, after.html: true, inner: Type}}
                segments:
                  - name: s
                    autoLabels: {heading: "*.head", help: "*.assist"}
                    objects: [{name: city, labels: {heading: City, after: <km>, inner: null}}]
                """).schema();
        Segment segment = schema.segment("s");

        assertThat(schema.labelsOf(segment, segment.object("city")))
                .isEqualTo(Labels.of("City")
                        .with(Kind.HELP, "city.assist")
                        .with(Kind.ERROR, "Wrong")
                        .with(Kind.AFTER, "<km>")
                        .with(Kind.INNER, null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "textarea|cols:50|rows:5|confirm",
                "confirm | rows:5 | textarea | cols:50",
                "{type: textarea, cols: '50', rows: 5, confirm: true}"
            })
    void aPresentationIsAMappingOrACompactStringInAnyOrder(String written) {
        assertThat(object("presentation: " + written).presentation())
                .isEqualTo(Presentation.empty()
                        .withType("textarea")
                        .withCols(50)
                        .withRows(5)
                        .withConfirm(true));
    }

    @Test
    void thereAreTwentyFourPresentationTypes() {
        String types = "button checkbox color date datetime-local email file hidden image month number password radio"
                + " range reset search select submit tel text textarea time url week";

        assertThat(types.split(" ", -1))
                .hasSize(24)
                .allSatisfy(type -> assertThat(
                                object("presentation: " + type).presentation().type())
                        .isEqualTo(type));
    }

    @ParameterizedTest
    @ValueSource(strings = {"blob", "date", "decimal", "float", "int", "string", "text"})
    void aStoreIsAMappingOrACompactStringInAnyOrder(String type) {
        Store store = Store.empty().withType(type).withSize("10,2");

        assertThat(List.of("'%s|size:10,2'", "'size:10, 2|%s'", "{type: %s, size: '10,2'}"))
                .allSatisfy(written -> assertThat(
                                object("store: " + written.replace("%s", type)).store())
                        .isEqualTo(store));
    }

    @Test
    void aValidationHasEveryProperty() {
        Validation validation = object("""
                validation: {accept: ["*.pdf", "image/*"], capture: user, maxLength: 9, minLength: 2, maxValue: 2030-01-01,
                  minValue: 0.10, multiple: true, pattern: "/a+/i", required: true, rules: "bail|mine:1", step: any,
                  translatePattern: true, messages: {required: Say it}, checks: {test: "x > 1", message: More}}""").validation();

        assertThat(validation)
                .isEqualTo(Validation.of("bail|mine:1")
                        .withAccept(List.of("*.pdf", "image/*"))
                        .withCapture("user")
                        .withMaxLength(9)
                        .withMinLength(2)
                        .withMaxValue("2030-01-01")
                        .withMinValue(new BigDecimal("0.10"))
                        .withMultiple(true)
                        .withPattern("/a+/i")
                        .withRequired(true)
                        .withStep("any")
                        .withTranslatePattern(true)
                        .withMessage("required", "Say it")
                        .withChecks(List.of(Check.of("x > 1", "More"))));
    }

    @Test
    void rulesAloneStayAsTheyWereWritten() {
        assertThat(object("validation: 'required | mine'").validation().rules()).isEqualTo("required | mine");
        assertThat(object("validation: [required, 'regex:/a|b/']").validation().rules())
                .isEqualTo(List.of("required", "regex:/a|b/"));
    }

    @Test
    void anOptionSplitsAtItsLastColonOrIsSpelledOut() {
        Population population = object("""
                population: {source: fixed, translate: false, sidecar: {a: [1]}, list: [
                  "One:1", "At 10:30:early", Plain, 7, {label: Alone}, {value: false},
                  {label: Full, value: 2, enabled: false, memberOf: g, name: full, sidecar: x, show: "purpose:info"},
                  {label: Group, value: ["In:i"]}]}""").population();

        assertThat(population)
                .isEqualTo(Population.of(List.of(
                                Option.of("One", "1"),
                                Option.of("At 10:30", "early"),
                                Option.of("Plain", "Plain"),
                                Option.of("7", 7),
                                Option.of("Alone", "Alone"),
                                Option.of("false", false),
                                Option.of("Full", 2)
                                        .withEnabled(false)
                                        .withMemberOf(List.of("g"))
                                        .withName("full")
                                        .withSidecar("x")
                                        .withShow(Show.parse("purpose:info")),
                                Option.group("Group", List.of(Option.of("In", "i")))))
                        .withTranslate(false)
                        .withSidecar(Map.of("a", List.of(1))));
    }

    @Test
    void aPopulationMayBeABareListOrRemote() {
        assertThat(object("population: [a, b]").population()).isEqualTo(Population.of("a", "b"));
        assertThat(object("population: {source: remote, query: cities, parameters: [country], search: true}")
                        .population())
                .isEqualTo(Population.remote("cities", "country").withSearch(true));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'*:mask|guest:hide|admin:view|owner:write'",
                "{'*': mask, guest: hide, admin: view, owner: write, '#why': a comment}"
            })
    void rolesAreAMappingOrACompactString(String written) {
        assertThat(object("roles: " + written).roles().levels())
                .isEqualTo(Map.of("*", Access.MASK, "guest", Access.HIDE, "admin", Access.VIEW, "owner", Access.WRITE));
    }
}
