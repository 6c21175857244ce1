package dev.isoform.definition.internal.options;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTextTest {
    @ParameterizedTest
    @CsvSource({"Malmö,malmo", "Łódź,lodz", "TROMSØ,tromso", "Đà Nẵng,da nang", "Aydın,aydin"})
    void aNameIsFoundWithoutItsAccentsAndStrokes(String name, String typed) {
        assertThat(SearchText.fold(name)).isEqualTo(SearchText.fold(typed));
    }
}
