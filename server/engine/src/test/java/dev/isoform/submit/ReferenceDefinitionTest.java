package dev.isoform.submit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.Input;
import dev.isoform.engine.Isoform;
import dev.isoform.model.Labels;
import dev.isoform.spi.Caller;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceDefinitionTest {
    private static Isoform form(String keys) {
        return Isoform.of(Definitions.parse(
                "f.yaml",
                "{useSegment: s, segments: [{name: s, objects: [a, {name: pin, presentation: password}]}], " + keys
                        + "}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            reference: PO, elements: [a]                                                  | a reference is random, or a pattern
            reference: '#-#', elements: [a]                                               | one run of #
            interpolate: true, labels: {accept: '{{ record.reference }}'}, elements: [a]  | a form that has "reference"
            reference: random, elements: [{object: a, compute: record.reference}]         | only in the texts
            elements: [{object: pin, prefill: true}]                                      | a password cannot have "prefill"
            elements: [{object: a, prefill: true, compute: '1'}]                          | a computed field cannot have "prefill"
            elements: [{type: repeat, name: r, segment: s, elements: [{object: a, prefill: true}]}] | in a repeat cannot have "prefill"
            """)
    void aMistakeIsALoadErrorThatNamesIt(String keys, String message) {
        assertThatThrownBy(() -> form(keys)).hasMessageContaining(message);
    }

    @Test
    void aReferenceThatLooksLikeADateStaysAsItIsAndBracesNeedInterpolate() {
        Isoform forms = form("reference: '2026-01-##', labels: {accept: 'Done {{ a }}.'}, elements: [a]");

        Labels labels = forms.plan("f").labels(Input.of(Map.of()).withReference("2026-01-02"));

        assertThat(labels.text(Labels.Kind.ACCEPT)).isEqualTo("Done {{ a }}. Your reference is 2026-01-02.");
    }

    @Test
    void aNumberOutgrowsItsPattern() {
        assertThat(ReferenceFormat.of("A-##/x").spell(7)).isEqualTo("A-07/x");
        assertThat(ReferenceFormat.of("A-##/x").spell(1234)).isEqualTo("A-1234/x");
    }

    @Test
    void aStoreWithoutReferencesStopsTheStartOrTheSubmitOfALaterForm() {
        Isoform needy = form("reference: random, elements: [a]");
        assertThatThrownBy(Submissions.builder(needy).onSubmit(submitted -> {})::build)
                .hasMessageContainingAll("the form \"f\" has \"reference\"", "ReferenceStore");

        AtomicReference<Isoform> served = new AtomicReference<>(form("elements: [a]"));
        Submissions submissions =
                Submissions.builder(served::get).onSubmit(submitted -> {}).build();
        served.set(needy);
        assertThatThrownBy(() -> submissions.desk("f", Caller.guest()).create(Post.of(Map.of())))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("ReferenceStore");
    }
}
