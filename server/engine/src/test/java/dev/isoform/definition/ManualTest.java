package dev.isoform.definition;

import static dev.isoform.model.Element.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.engine.PlanField;
import dev.isoform.hydrate.Problem;
import dev.isoform.model.DataObject;
import dev.isoform.model.Element;
import dev.isoform.model.Form;
import dev.isoform.model.Schema;
import dev.isoform.model.Segment;
import dev.isoform.spi.Caller;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of docs/definitions.md and docs/nextform.md do what those pages say. */
class ManualTest {
    private static Definitions page(String name) throws IOException {
        return Pattern.compile("(?s)```(yaml|csv)\n(.*?)```")
                .matcher(Files.readString(Loading.ROOT.resolve("docs").resolve(name)))
                .results()
                .map(block -> Definitions.parse("cities." + block.group(1), block.group(2)))
                .reduce(Definitions::plus)
                .orElseThrow();
    }

    private static List<String> faults(Plan plan, Map<String, ?> data) {
        return plan.validate(data).errors().stream().map(Problem::path).toList();
    }

    @Test
    void conditionsTriggersRowsAndStepsDecideWhatIsRequired() throws IOException {
        Isoform forms = Isoform.of(page("definitions.md"));
        Map<String, String> line = Map.of("product", "Desk", "price", "100.01");

        assertThat(forms.warnings()).isEmpty();
        assertThat(faults(forms.plan("signup"), Map.of("level", "family"))).containsExactly("email", "partner");
        assertThat(faults(forms.plan("membership"), Map.of("level", "family"))).containsExactly("partner");
        assertThat(faults(forms.plan("membership"), Map.of("level", "single"))).isEmpty();
        assertThat(faults(forms.plan("order"), Map.of("lines", List.of(line)))).containsExactly("approver");
    }

    @Test
    void anOptionFileFollowsTheCountryAndTheRole() throws IOException {
        Isoform forms = Isoform.of(page("definitions.md"));
        Plan guests = forms.plan("shipping", Caller.guest());

        assertThat(guests.options("city", "", Input.of(Map.of("country", "FR")))
                        .orElseThrow()
                        .get("options"))
                .isEqualTo(List.of(
                        Map.of("value", "lyon", "label", "Lyon", "sidecar", Map.of("fee", new BigDecimal("4.90")))));
        assertThat(faults(guests, Map.of("country", "FR", "city", "bonn"))).containsExactly("city");
        assertThat(faults(guests, Map.of("country", "FR", "city", "depot"))).containsExactly("city");
        assertThat(faults(forms.plan("shipping", Caller.of("a", "staff")), Map.of("city", "depot")))
                .isEmpty();
    }

    @Test
    void aFormIsBuiltInJava() {
        Schema schema = Schema.of(Segment.of(
                "user",
                DataObject.of("email").withPresentation("email").withRules("required"),
                DataObject.of("level").withOptions("Single:single", "Family:family"),
                DataObject.of("partner").withRules("required|max:100")));
        Form form = Form.of("signup", field("email"), field("level"), field("partner"))
                .withUseSegment("user");
        Isoform isoform = Isoform.of(Definitions.of(schema, form));

        assertThat(faults(isoform.plan("signup"), Map.of("email", "ada", "level", "both")))
                .containsExactly("email", "level", "partner");
    }

    @Test
    void differentElementsMixInOneStreamOutsideTheModelsPackage() {
        List<String> names = new ArrayList<>();

        Stream.of(field("a").withName("first"), Element.section().withName("second"))
                .forEach(element -> names.add(element.name()));

        assertThat(names).containsExactly("first", "second");
    }

    @Test
    void aTransformRunsForEachCaller() throws IOException {
        Definitions definitions = page("definitions.md");
        Isoform isoform = Isoform.builder()
                .definitions(definitions)
                .transformForm((form, caller) -> caller.subject() == null ? form : form.remove("email"))
                .transformSchema((schema, caller) -> caller.roles().contains("staff")
                        ? schema.withObject("user.level", level -> level.withOptions("Staff:staff"))
                        : schema)
                .build();
        Plan staff = isoform.plan("signup", Caller.of("a", "staff"));

        assertThat(staff.fields()).extracting(PlanField::path).containsExactly("level", "partner");
        assertThat(faults(staff, Map.of("level", "staff"))).isEmpty();
        assertThat(faults(isoform.plan("signup", Caller.guest()), Map.of("level", "staff")))
                .containsExactly("email", "level");
    }

    @Test
    void aForgedFeeIsReplacedByTheSidecars() throws IOException {
        Plan join = Isoform.of(page("nextform.md")).plan("join");

        assertThat(join.validate(Map.of("level", "FAM", "fee", 1)).data())
                .isEqualTo(Map.of("level", "FAM", "fee", new BigDecimal("50")));
    }
}
