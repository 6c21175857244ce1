package dev.isoform.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @Test
    void orderDigitsAndPlacesSurviveARoundTrip() {
        String json = "{\"z\":[9223372036854775809,9.90,-0.5,true,null],\"a\":{},\"\":\"\\\"🙂\\n\"}";

        assertThat(Json.write(Json.parse(" " + json.replace(",", " ,\n") + " ")))
                .isEqualTo(json);
    }

    @Test
    void everyCharacterSurvivesARoundTrip() {
        StringBuilder all = new StringBuilder();
        for (int c = 0; c <= Character.MAX_VALUE; c++) {
            all.append((char) c);
        }

        assertThat(Json.parse(Json.write(all.toString()))).isEqualTo(all.toString());
    }

    @Test
    void aNumberOutOfRangeSpoilsOnlyItsOwnPlace() {
        assertThat(Json.parse("[1e9999999,1]")).isEqualTo(List.of(Values.unreadable(), Decimal.of(1)));
    }

    @Test
    void aTextThatIsCutOffOrHoldsANulIsRefusedWhereverThatHappens() {
        String json = "{\"a\\n\\u00e9\": [0, 12, -1.5e+3, true, null, {}, []], \"b\": 7}";

        for (int end = 0; end <= json.length(); end++) {
            String start = json.substring(0, end);
            String spoilt = start + '\0' + json.substring(end);
            assertThatIllegalArgumentException().as(spoilt).isThrownBy(() -> Json.parse(spoilt));
            if (end < json.length()) {
                assertThatIllegalArgumentException().as(start).isThrownBy(() -> Json.parse(start));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[01]", "[007,1]", "[,]", "[1,,2]", "{\"a\":}", "[1}", "{\"a\":1]", "{\"a\":1,}"})
    @ValueSource(strings = {"", "[", "[1,]", "{a:1}", "{\"a\"}", "\"", "\"\\u12\"", "\"\t\"", "+1", "01", "tru", "1 1"})
    void malformedTextIsRefusedWithItsPlace(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Json.parse(text)).withMessageContaining("at character");
    }
}
