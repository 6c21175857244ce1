package dev.isoform.web.internal.page;

import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import dev.isoform.web.PageTemplates;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The Mustache files of one folder on the class path. <code>{{name}}</code> is escaped, and only a variable whose name
 * ends in {@code Html} belongs in <code>{{{triple}}}</code> braces. Variables are maps, lists, texts and flags.
 */
public final class TemplateSet {
    private static final String SUFFIX = ".mustache";

    private final PageTemplates builtIn;
    private final @Nullable PageTemplates replacements;
    private final Mustache.Compiler compiler;
    private final Map<String, Template> compiled = new ConcurrentHashMap<>();

    public TemplateSet(String folder, @Nullable PageTemplates replacements) {
        this.builtIn = PageTemplates.onClassPath(TemplateSet.class.getClassLoader(), folder);
        this.replacements = replacements;
        this.compiler = Mustache.compiler()
                // The library's own escaper also spells out every "=", which makes addresses hard to read.
                .withEscaper(Escapers.simple(
                        new String[][] {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}
                        }))
                .emptyStringIsFalse(true)
                .withLoader(name -> new StringReader(source(name)))
                .withCollector(new BasicCollector() {
                    @Override
                    public <K, V> Map<K, V> createFetcherCache() {
                        return new ConcurrentHashMap<>();
                    }
                });
    }

    public String render(String name, Map<String, ?> variables) {
        return template(name).execute(variables);
    }

    /** A variable such as {@code server.signIn} that is not given is the message with that key. */
    String render(String name, Map<String, ?> variables, PageTexts texts) {
        Mustache.CustomContext messages =
                key -> key.startsWith("server.") || key.startsWith("ui.") ? texts.get(key) : null;
        StringWriter out = new StringWriter();
        template(name).execute(variables, messages, out);
        return out.toString();
    }

    /** Compiles a template now, so that a mistake in it shows at the start. */
    void check(String name) {
        template(name);
    }

    private Template template(String name) {
        return compiled.computeIfAbsent(name, key -> {
            try {
                return compiler.compile(source(name));
            } catch (IOException | MustacheException e) {
                throw new IllegalArgumentException(
                        "The template " + name + SUFFIX + " cannot be used: " + e.getMessage(), e);
            }
        });
    }

    private String source(String name) throws IOException {
        String source = replacements == null ? null : replacements.read(name + SUFFIX);
        source = source == null ? builtIn.read(name + SUFFIX) : source;
        if (source == null) {
            throw new IOException("there is no " + name + SUFFIX);
        }
        return source;
    }
}
