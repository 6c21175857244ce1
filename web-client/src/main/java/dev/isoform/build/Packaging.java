package dev.isoform.build;

import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what TeaVM wrote into the module that is shipped. */
final class Packaging {
    private static final Pattern EXPORTS =
            Pattern.compile("export\\s*\\{\\s*([\\w$]+)\\s+as\\s+define,\\s*([\\w$]+)\\s+as\\s+verdict\\s*};");

    /** Most of the script runs at once, and the first line has V8 compile it as it arrives, which is quicker. */
    private static final String HEAD = """
            //# allFunctionsCalledOnLoad
            const scriptAddress=import.meta.url;export let verdict;
            """;

    private Packaging() {}

    /** A TeaVM module runs nothing when it is loaded, so its export {@code define} is turned into a call. */
    static String finish(String compiled, boolean minified) {
        Matcher exports = EXPORTS.matcher(compiled);
        if (!exports.find()) {
            throw new IllegalStateException("the script's exports are not define and verdict");
        }
        String body = exports.replaceFirst("$1(scriptAddress);verdict=$2;");
        return HEAD + (minified ? minify(body) : body);
    }

    /** TeaVM only shortens names. Closure's safe level also tightens the code, and renames no property. */
    private static String minify(String body) {
        CompilerOptions options = new CompilerOptions();
        CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
        CompilationLevel.SIMPLE_OPTIMIZATIONS.setWrappedOutputOptimizations(options);
        WarningLevel.QUIET.setOptionsForWarningLevel(options);
        options.setLanguageOut(CompilerOptions.LanguageMode.ECMASCRIPT_2020);
        Compiler compiler = new Compiler(System.err);
        SourceFile outside = SourceFile.fromCode("outside.js", "var scriptAddress, verdict;");
        if (!compiler.compile(outside, SourceFile.fromCode("isoform.js", body), options).success) {
            throw new IllegalStateException("the script could not be minified; see above");
        }
        return compiler.toSource();
    }
}
