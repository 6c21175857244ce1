package dev.isoform.e2e.compatibility;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * One module of the build, as its pom describes it.
 *
 * @param published whether users can depend on it
 * @param brings the artifacts of this project that a user who depends on it can compile against, directly
 */
record Artifact(Path folder, boolean published, List<String> brings) {
    /** Returns the modules of the checkout by artifact id. */
    static Map<String, Artifact> allIn(Path root) throws IOException {
        Map<String, Artifact> all = new LinkedHashMap<>();
        for (String module : select(root, "modules/module")) {
            Path folder = root.resolve(module);
            boolean published =
                    select(folder, "properties/maven.install.skip[.='true']").isEmpty()
                            && select(folder, "packaging[.='pom']").isEmpty();
            List<String> brings = select(
                    folder,
                    "dependencies/dependency[groupId='dev.isoform' and (not(scope) or scope='compile')"
                            + " and not(optional='true')]/artifactId");
            all.put(select(folder, "artifactId").get(0), new Artifact(folder, published, brings));
        }
        return all;
    }

    private static List<String> select(Path folder, String path) throws IOException {
        try {
            Document pom = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve("pom.xml").toFile());
            NodeList nodes = (NodeList) XPathFactory.newDefaultInstance()
                    .newXPath()
                    .evaluate("/project/" + path, pom, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(index -> nodes.item(index).getTextContent().strip())
                    .toList();
        } catch (ParserConfigurationException | SAXException | XPathExpressionException e) {
            throw new IOException("cannot read the pom in " + folder, e);
        }
    }

    Path classes() {
        return folder.resolve("target/classes");
    }

    /** Returns its classes, those of the artifacts that it brings in, and the libraries of this test run. */
    List<Path> classPath(Map<String, Artifact> all) {
        List<Path> path = new ArrayList<>(withDependencies(all).distinct().toList());
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> entry.getFileName().toString().matches("(?!isoform).*\\.jar"))
                .forEach(path::add);
        return path;
    }

    private Stream<Path> withDependencies(Map<String, Artifact> all) {
        return Stream.concat(
                Stream.of(classes()), brings.stream().flatMap(id -> all.get(id).withDependencies(all)));
    }
}
