package dev.isoform.internal.compile.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.internal.compile.message.Messages;
import dev.isoform.internal.rule.Converted;
import dev.isoform.internal.value.Json;
import dev.isoform.internal.value.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the tables of docs/rules.md true. */
class RulesPageTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern PARAMETER = Pattern.compile("\\{(?!label})(\\w+)}");

    /** The cells of each row of the table whose first column has this heading. */
    private static List<List<String>> table(String heading) throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("isoform.root"), "docs", "rules.md")).stream()
                .dropWhile(line -> !line.startsWith("| " + heading + " |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> List.of(line.substring(1).strip().split(" *\\| *", -1)))
                .toList();
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    @Test
    void theTableOfRulesIsTheCatalog() throws IOException {
        List<String> listed = table("rule").stream()
                .flatMap(row -> found(CODE, row.get(0)).stream())
                .map(example -> RuleText.parse(example).get(0).name())
                .toList();

        assertThat(listed).hasSameElementsAs(RuleCompiler.names());
    }

    @Test
    void theTableOfMessagesHasEveryKeyWithItsParameters() throws IOException {
        Map<String, Set<String>> listed = new HashMap<>();
        for (List<String> row : table("parameters besides `label`")) {
            found(CODE, row.get(1)).forEach(key -> listed.put("rule." + key, Set.copyOf(found(CODE, row.get(0)))));
        }
        Map<String, Set<String>> actual = new HashMap<>();
        Messages english = Messages.of(Locale.ENGLISH);
        Messages.keys("en").stream()
                .filter(key -> key.startsWith("rule."))
                .forEach(key -> actual.put(key, new HashSet<>(found(PARAMETER, Json.write(english.template(key))))));

        assertThat(listed).containsExactlyInAnyOrderEntriesOf(actual);
    }

    @Test
    void whatIsTypedIsReadAsTheTableSays() throws IOException {
        assertThat(table("typed")).isNotEmpty().allSatisfy(row -> {
            String typed = found(CODE, row.get(0)).get(0);
            String type = row.get(1).contains("-") ? "date" : "number";
            List<Trial> readers =
                    List.of(Trial.input(type).typedIn("en"), Trial.input(type).typedIn("de"), Trial.input(type));

            assertThat(readers).map(reader -> outcome(reader.convert(typed))).isEqualTo(row.subList(1, 4));
        });
    }

    private static String outcome(Converted read) {
        return read.failure() == null ? Values.text(read.value()) : read.failure();
    }
}
