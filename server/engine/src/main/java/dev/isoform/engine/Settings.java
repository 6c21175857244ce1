package dev.isoform.engine;

import dev.isoform.definition.Definitions;
import dev.isoform.engine.internal.function.UserFunctions;
import dev.isoform.engine.internal.resolve.Environment;
import dev.isoform.engine.internal.resolve.Resolver;
import dev.isoform.internal.compile.Suggestions;
import dev.isoform.model.Access;
import dev.isoform.model.Form;
import dev.isoform.model.Roles;
import dev.isoform.model.Schema;
import dev.isoform.spi.AccessPolicy;
import dev.isoform.spi.Caller;
import dev.isoform.spi.FormCheck;
import dev.isoform.spi.OptionSource;
import dev.isoform.spi.ServerRule;
import dev.isoform.theme.Theme;
import dev.isoform.theme.internal.Markup;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that an application has given the engine. */
record Settings(
        Definitions definitions,
        Languages languages,
        Map<String, Theme> themes,
        Map<String, Markup> markups,
        Map<String, ServerRule> rules,
        Map<String, String> ruleMessages,
        Map<String, List<FormCheck>> checks,
        Map<String, OptionSource> sources,
        @Nullable AccessPolicy policy,
        List<BiFunction<Form, Caller, Form>> formTransforms,
        List<BiFunction<Schema, Caller, Schema>> schemaTransforms,
        UserFunctions functions,
        Clock clock) {

    private static final Map<Theme, Markup> BUILT_IN = Stream.of(Theme.plain(), Theme.bootstrap5(), Theme.bootstrap4())
            .collect(Collectors.toMap(theme -> theme, Markup::new));

    static Map<String, Markup> compile(Map<String, Theme> themes) {
        Map<String, Markup> markups = new HashMap<>();
        themes.forEach((name, theme) -> {
            Markup builtIn = BUILT_IN.get(theme);
            markups.put(name, builtIn == null ? new Markup(theme) : builtIn);
        });
        return markups;
    }

    static <T> T theme(Map<String, T> themes, String name) {
        T theme = themes.get(name);
        if (theme == null) {
            throw new IllegalArgumentException(
                    "unknown theme \"" + name + "\"" + Suggestions.hint(name, themes.keySet()));
        }
        return theme;
    }

    boolean hasTransforms() {
        return !formTransforms.isEmpty() || !schemaTransforms.isEmpty();
    }

    Form transform(Form loaded, Caller caller) {
        Form form = loaded;
        for (BiFunction<Form, Caller, Form> transform : formTransforms) {
            form = transform.apply(form, caller);
        }
        return form;
    }

    Schema transform(Schema loaded, Caller caller) {
        Schema schema = loaded;
        for (BiFunction<Schema, Caller, Schema> transform : schemaTransforms) {
            schema = transform.apply(schema, caller);
        }
        return schema;
    }

    /** What a field's roles and the application's policy give a caller. */
    Access access(Caller caller, String form, String path, List<Roles> roles) {
        Access declared = Access.WRITE;
        for (Roles limit : roles) {
            declared = Resolver.least(declared, limit.accessFor(caller.roles()));
        }
        return policy == null ? declared : policy.access(caller, form, path, declared);
    }

    String defaultTheme() {
        return themes.keySet().iterator().next();
    }

    /** The names of the themes that the application made. */
    Stream<String> ownThemes() {
        return themes.values().stream()
                .filter(theme -> !BUILT_IN.containsKey(theme))
                .map(Theme::name);
    }

    Environment environment(Locale locale, String theme) {
        return new Environment(
                languages.texts(locale), theme(markups, theme), clock.getZone(), ruleMessages, sources, functions);
    }
}
