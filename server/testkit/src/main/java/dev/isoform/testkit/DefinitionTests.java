package dev.isoform.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.spi.DefinitionStore;
import dev.isoform.testkit.internal.Race;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The optional ability to keep the versions of a definition. */
abstract class DefinitionTests extends StoreTests {

    @Test
    void versionsAreListedNewestFirstAndOneThatComesBackKeepsItsText() {
        DefinitionStore store = open(DefinitionStore.class);
        for (String version : List.of("b", "c", "a")) {
            store.keepDefinition("f", version, "text " + version);
        }
        store.keepDefinition("g", "c", "of another form");
        assertThat(store.definitionVersions("f")).containsExactly("a", "c", "b");

        store.keepDefinition("f", "c", "another text");

        DefinitionStore other = open(DefinitionStore.class);
        assertThat(other.definitionVersions("f")).containsExactly("c", "a", "b");
        assertThat(other.definition("f", "c")).contains("text c");
        assertThat(other.definition("g", "c")).contains("of another form");
    }

    @Test
    void aVersionThatIsNotKeptIsNotFoundWhateverItsText() {
        DefinitionStore store = open(DefinitionStore.class);
        store.keepDefinition("f", "abc", "text");

        assertThat(store.definitionVersions("F")).isEmpty();
        for (String version : List.of("", "ABC", "abc ", "\u00e1bc", "a%", "abc\0", "\ud800", "abc".repeat(9000))) {
            assertThat(store.definition("f", version)).isEmpty();
        }
    }

    @Test
    void aDefinitionOfAnyLengthComesBackWithEveryCharacter() {
        DefinitionStore store = open(DefinitionStore.class);
        for (int repeats : List.of(0, 1, 40_000)) {
            String text = "a\0b \ud800 😀 \\u0041 € ' \r\n".repeat(repeats);
            String version = "%064d".formatted(repeats);

            store.keepDefinition("f", version, text);

            assertThat(store.definition("f", version).orElseThrow().equals(text))
                    .as("a text of %d characters is unchanged", text.length())
                    .isTrue();
        }
    }

    @Test
    void serversThatKeepVersionsAtOnceKeepEachOnce() throws Exception {
        List<DefinitionStore> servers = List.of(open(DefinitionStore.class), open(DefinitionStore.class));

        Race.of(8, lane -> {
            servers.get(lane % 2).keepDefinition("f", "v" + lane / 4, "text");
            return true;
        });

        assertThat(servers.get(0).definitionVersions("f")).containsExactlyInAnyOrder("v0", "v1");
    }
}
