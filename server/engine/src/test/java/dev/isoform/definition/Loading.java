package dev.isoform.definition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.model.DataObject;
import dev.isoform.model.Element;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Short ways to load a piece of a definition. */
final class Loading {
    static final Path ROOT = Path.of(System.getProperty("isoform.root"));
    static final Path EXAMPLES = ROOT.resolve("examples/forms");

    private Loading() {}

    /** Definitions that must have no problem. */
    static Definitions sound(String name, String text) {
        Definitions definitions = Definitions.parse(name, text);
        assertThat(definitions.problems()).isEmpty();
        return definitions;
    }

    static Definitions yaml(String text) {
        return sound("f.yaml", text);
    }

    /** The object "x" with these keys, in YAML's flow style. */
    static DataObject object(String keys) {
        return yaml("segments: [{name: s, objects: [{name: x, " + keys + "}]}]")
                .schema()
                .segment("s")
                .object("x");
    }

    static Element element(String flow) {
        return yaml("elements: [" + flow + "]").form("f").elements().get(0);
    }

    static List<String> problems(String yaml) {
        return problems(Definitions.parse("f.yaml", yaml));
    }

    static List<String> problems(Definitions definitions) {
        return definitions.problems().stream().map(Object::toString).toList();
    }

    /** The problems of a folder, with paths from that folder on. */
    static List<String> problems(Path folder) {
        return problems(Definitions.read(folder)).stream()
                .map(problem -> problem.replace(folder + folder.getFileSystem().getSeparator(), ""))
                .toList();
    }

    static void write(Path folder, String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
