package dev.isoform.build;

import java.util.List;
import org.teavm.extension.spi.substitution.SubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/**
 * Has TeaVM compile a few classes of ours in place of others. Drawing a form makes tens of thousands of lists, maps and
 * strings, most of them tiny, while the script is still being interpreted. TeaVM finds this class as a service.
 */
public final class LeanLibrary implements SubstitutionPolicy {
    private static final String PREFIX = "Lean";

    /** The classes of one JDK package that one of our packages stands in for, with their nested classes. */
    private record Swap(String from, String to, List<String> names) {
        boolean covers(String className) {
            return names.stream().anyMatch(name -> (className + "$").startsWith(from + "." + name + "$"));
        }
    }

    private static final List<Swap> SWAPS = List.of(
            new Swap("java.util", "dev.isoform.build.collection", List.of("ArrayList", "LinkedHashMap")),
            new Swap("java.lang", "dev.isoform.build.text", List.of("StringBuilder")),
            new Swap("dev.isoform.internal.value", "dev.isoform.build.value", List.of("Accents")));

    @Override
    public void contribute(SubstitutionSink sink) {
        for (Swap swap : SWAPS) {
            sink.selectClasses(swap::covers).replacePackage(swap.from, swap.to).simpleNamePrefix(PREFIX);
        }
    }

    /** The class that a class of the script is compiled from. */
    static String sourceOf(String className) {
        return SWAPS.stream()
                .filter(swap -> swap.covers(className))
                .map(swap -> className.replace(swap.from + ".", swap.to + "." + PREFIX))
                .findFirst()
                .orElse(className);
    }
}
