package dev.isoform.maven.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.callgraph.CallSite;
import org.teavm.dependency.DependencyInfo;
import org.teavm.model.MethodReference;

/** The methods of the JDK that may give another result under TeaVM, or at another time and place. */
final class JdkDifferences {
    /** @param methods matches the class's full name, a dot, the method's name and its descriptor */
    private record Difference(Pattern methods, String advice) {
        Difference(String methods, String advice) {
            this(Pattern.compile("java\\.(?:" + methods + ")"), advice);
        }
    }

    private static final List<Difference> ALL = List.of(
            new Difference(
                    "util\\.regex\\.Pattern\\.(compile|matches)|lang\\.String\\.(matches|split|replaceAll|replaceFirst)",
                    "patterns have another syntax and case folding; loop over the text, or use matches in the expression"),
            new Difference(
                    "lang\\.String\\.format|text\\.(Decimal|Number)Format\\.format",
                    "numbers are rounded otherwise; use BigDecimal.setScale and toPlainString"),
            new Difference(
                    "lang\\.(Double|Float)\\.(parse|toString|valueOf\\(Ljava)|lang\\.Math\\.round"
                            + "|lang\\.String\\.valueOf\\([DF]\\)|math\\.BigDecimal\\.(valueOf|<init>)\\(D",
                    "last digits, negative halves and overflow differ; use BigDecimal"),
            new Difference(
                    "lang\\.(Integer|Long)\\.(parse|valueOf\\(Ljava)|math\\.Big(Decimal|Integer)\\.<init>\\(Ljava/lang/String",
                    "signs and digits other than 0 to 9 are read otherwise; take a number as the parameter, or check the text first"),
            new Difference(
                    "lang\\.String\\.(isBlank|strip|codePoints|equalsIgnoreCase)",
                    "spaces, case or characters beyond U+FFFF are treated otherwise; use trim, charAt and equals"),
            new Difference(
                    "lang\\.String\\.to(Lower|Upper)Case|lang\\.Character\\.(isLetter|isAlphabetic|isDigit|digit|getType"
                            + "|getNumericValue|(is|to)(Lower|Upper)Case)",
                    "characters beyond ASCII follow another version of Unicode; compare with 'a' to 'z' and '0' to '9'"),
            new Difference(
                    "util\\.HashMap\\.(keySet|values|entrySet|forEach)|util\\.HashSet\\.iterator",
                    "the order differs; use a LinkedHashMap, a TreeMap or a TreeSet"),
            new Difference(
                    "time\\.\\w+\\.now|lang\\.System\\.(currentTimeMillis|nanoTime|getenv|getProperty)|lang\\.Math\\.random"
                            + "|util\\.(Random\\.<init>\\(\\)|UUID\\.randomUUID|Locale\\.getDefault)",
                    "the server and the browser get different values; pass the value as an argument, such as today()"),
            new Difference(
                    "io\\.File\\w*\\.<init>|nio\\.file\\.Files\\.|net\\.URL\\.open|lang\\.Class(Loader)?\\.getResource",
                    "a browser has none of the server's files; mark the function serverOnly = true"));

    /** How the JDK and Isoform do their work is not the application's concern. */
    private static final Pattern PLATFORM =
            Pattern.compile("(java|org\\.teavm|org\\.threeten|org\\.joda|dev\\.isoform\\.internal)\\.");

    private JdkDifferences() {}

    /** Returns a warning for each such call in the application and its libraries, but for the allowed ones. */
    static Set<String> find(DependencyInfo dependencies, CallTracer tracer, List<String> allowed) {
        Set<String> warnings = new TreeSet<>();
        for (MethodReference method : dependencies.getReachableMethods()) {
            CallGraphNode caller = dependencies.getCallGraph().getNode(method);
            if (caller == null || PLATFORM.matcher(method.getClassName()).lookingAt()) {
                continue;
            }
            for (CallSite site : caller.getCallSites()) {
                for (CallGraphNode called : site.getCalledMethods()) {
                    String name = CallTracer.nameOf(called.getMethod());
                    ALL.stream()
                            .filter(difference -> !allowed.contains(name)
                                    && difference
                                            .methods()
                                            .matcher(called.getMethod().toString())
                                            .lookingAt())
                            .map(difference -> name + " may give another result in the browser: " + difference.advice())
                            .forEach(text ->
                                    warnings.add(tracer.describe(method, CallTracer.lineOf(site, caller), text)));
                }
            }
        }
        return warnings;
    }
}
