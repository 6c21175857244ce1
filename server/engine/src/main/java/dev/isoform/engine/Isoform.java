package dev.isoform.engine;

import dev.isoform.annotation.Beta;
import dev.isoform.definition.DefinitionProblem;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.internal.function.UserFunctions;
import dev.isoform.internal.compile.rule.RuleCompiler;
import dev.isoform.model.Access;
import dev.isoform.model.Form;
import dev.isoform.model.Schema;
import dev.isoform.spi.AccessPolicy;
import dev.isoform.spi.Caller;
import dev.isoform.spi.DefinitionStore;
import dev.isoform.spi.FormCheck;
import dev.isoform.spi.OptionSource;
import dev.isoform.spi.ServerRule;
import dev.isoform.spi.Translator;
import dev.isoform.theme.Theme;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An application's forms, checked and ready for use. It is immutable and may be shared by threads. */
public final class Isoform {
    private static final System.Logger LOG = System.getLogger(Isoform.class.getName());

    private final Settings settings;
    private final Planner planner;
    private final List<DefinitionProblem> warnings;

    private Isoform(Settings settings, List<DefinitionProblem> warnings) {
        this.settings = settings;
        this.planner = new Planner(settings);
        this.warnings = warnings;
    }

    /**
     * The forms in a folder or a file.
     *
     * @throws DefinitionException with every problem, if one is an error
     */
    public static Isoform load(Path path) {
        return of(Definitions.read(path));
    }

    /**
     * These definitions, with no code of the application's.
     *
     * @throws DefinitionException with every problem, if one is an error
     */
    public static Isoform of(Definitions definitions) {
        return builder().definitions(definitions).build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The names of the forms, in the order of their files. */
    public Set<String> forms() {
        return planner.names();
    }

    /**
     * A form as it was loaded.
     *
     * @throws IllegalArgumentException if there is no such form
     */
    public Form form(String name) {
        return settings.definitions().form(name);
    }

    public Schema schema() {
        return settings.definitions().schema();
    }

    /** The locales that there are messages for, the default first. */
    public List<Locale> locales() {
        return settings.languages().supported();
    }

    /** The locale that a caller's plans are in. */
    public Locale locale(Caller caller) {
        return settings.languages().choose(caller.locales());
    }

    /** A text for a page that has no plan, as {@link Plan#message(String, Map)} gives it. */
    public String message(Locale locale, String key, Map<String, ?> parameters) {
        return settings.languages().texts(locale).format(key, parameters);
    }

    /** The themes by name, the default first. */
    public Map<String, Theme> themes() {
        return settings.themes();
    }

    /** What probably does not mean what its author thinks. */
    public List<DefinitionProblem> warnings() {
        return warnings;
    }

    /** The plan for a guest, in the default locale and theme. */
    public Plan plan(String form) {
        return plan(form, Caller.guest());
    }

    /**
     * One form made ready for a caller. Plans are cached, so ask for one on each request.
     *
     * @throws IllegalArgumentException if there is no such form or theme
     * @throws DefinitionException if a transform has made the form faulty
     */
    public Plan plan(String form, Caller caller) {
        return planner.plan(form, caller, Access.WRITE);
    }

    /**
     * Gives a store today's version of each form, unless that is its newest already. {@code Submissions} does this by
     * itself.
     *
     * @see Plan#withHistory
     */
    @Beta
    public void keepDefinitions(DefinitionStore store) {
        for (FormSource source : planner.loaded()) {
            String form = source.form.name();
            if (store.definitionVersions(form).indexOf(source.version()) != 0) {
                store.keepDefinition(form, source.version(), source.snapshot().text());
            }
        }
    }

    /**
     * Returns the script that {@code isoform-maven-plugin} has made of the application's functions. A host with routes of
     * its own serves it beside {@code isoform.js}, as {@code isoform-functions.js?v=ID}.
     *
     * @param id the module's, as a plan names it
     */
    @Beta
    public Optional<byte[]> functionModule(String id) {
        return Optional.ofNullable(settings.functions().script(id)).map(byte[]::clone);
    }

    /** Collects the definitions and the application's own code. */
    public static final class Builder {
        private Definitions definitions = Definitions.of(Schema.of());
        private final Map<String, Theme> themes = new LinkedHashMap<>();
        private final Map<String, ServerRule> rules = new LinkedHashMap<>();
        private final Map<String, String> ruleMessages = new LinkedHashMap<>();
        private final List<Map.Entry<String, FormCheck>> checks = new ArrayList<>();
        private final Map<String, OptionSource> sources = new LinkedHashMap<>();
        private final List<BiFunction<Form, Caller, Form>> formTransforms = new ArrayList<>();
        private final List<BiFunction<Schema, Caller, Schema>> schemaTransforms = new ArrayList<>();
        private final List<Class<?>> functionClasses = new ArrayList<>();
        private @Nullable Translator translator;
        private @Nullable AccessPolicy policy;
        private String defaultTheme = Theme.plain().name();
        private Locale defaultLocale = Locale.ENGLISH;
        private List<Locale> locales = List.of();
        private Clock clock = Clock.system(ZoneId.systemDefault());

        private Builder() {
            theme(Theme.plain()).theme(Theme.bootstrap5()).theme(Theme.bootstrap4());
        }

        /** Adds definitions to those given so far. */
        public Builder definitions(Definitions more) {
            definitions = definitions.plus(more);
            return this;
        }

        /** Is asked for each text before the message files are. */
        public Builder translator(Translator texts) {
            translator = texts;
            return this;
        }

        /** The locale for a caller who asks for none that there are messages for. It is English unless set. */
        public Builder defaultLocale(Locale locale) {
            defaultLocale = locale;
            return this;
        }

        /**
         * Offers only these locales and the default. Without this, a caller can have any built-in language, any with a
         * message file, and those of the {@linkplain Translator#locales() translator}.
         */
        public Builder locales(Locale... offered) {
            locales = List.of(offered);
            return this;
        }

        /** Adds a theme, or replaces the one of the same name. */
        public Builder theme(Theme theme) {
            themes.put(theme.name(), theme);
            return this;
        }

        public Builder defaultTheme(String name) {
            defaultTheme = name;
            return this;
        }

        /**
         * Registers a rule that only the server runs.
         *
         * @param message is translated, and may say <code>{label}</code>
         */
        public Builder rule(String name, String message, ServerRule rule) {
            if (RuleCompiler.isReserved(name)) {
                throw new IllegalArgumentException("\"" + name + "\" is a built-in rule; give yours another name");
            }
            rules.put(name, rule);
            ruleMessages.put(name, message);
            return this;
        }

        /**
         * Lets expressions call the methods of these classes that are marked {@link
         * dev.isoform.annotation.ExpressionFunction}. Those of a project with {@code isoform-maven-plugin} are found
         * without this.
         */
        @Beta
        public Builder functions(Class<?>... classes) {
            functionClasses.addAll(List.of(classes));
            return this;
        }

        /** Adds a check of a whole form. */
        public Builder check(String form, FormCheck check) {
            checks.add(Map.entry(form, check));
            return this;
        }

        /** Answers the remote populations with this query, in place of any file of that name. */
        public Builder options(String query, OptionSource source) {
            sources.put(query, source);
            return this;
        }

        public Builder accessPolicy(AccessPolicy accessPolicy) {
            policy = accessPolicy;
            return this;
        }

        /** Changes forms per request. Equal results share a plan. */
        public Builder transformForm(BiFunction<Form, Caller, Form> transform) {
            formTransforms.add(transform);
            return this;
        }

        /** Changes the schema per request. Equal results share a plan. */
        public Builder transformSchema(BiFunction<Schema, Caller, Schema> transform) {
            schemaTransforms.add(transform);
            return this;
        }

        /** Decides what day it is, in the browser too, by its zone. It is the system's unless set. */
        public Builder clock(Clock time) {
            clock = time;
            return this;
        }

        /** Every error and warning, and each missing translation, in the order of file, line and column. */
        public List<DefinitionProblem> problems() {
            return Inspection.of(settings(), true);
        }

        /**
         * Checks every form, and logs each warning through {@link System.Logger}.
         *
         * @throws DefinitionException with every problem, if one is an error
         */
        public Isoform build() {
            Settings settings = settings();
            List<DefinitionProblem> problems = Inspection.of(settings, false);
            if (problems.stream().anyMatch(DefinitionProblem::isError)) {
                throw new DefinitionException(problems);
            }
            checks.forEach(check -> definitions.form(check.getKey()));
            problems.forEach(warning -> LOG.log(System.Logger.Level.WARNING, warning.toString()));
            return new Isoform(settings, problems);
        }

        private Settings settings() {
            Map<String, Theme> defaultFirst = new LinkedHashMap<>();
            defaultFirst.put(defaultTheme, Settings.theme(themes, defaultTheme));
            defaultFirst.putAll(themes);
            Map<String, OptionSource> allSources = new LinkedHashMap<>(definitions.optionSources());
            allSources.putAll(sources);
            return new Settings(
                    definitions,
                    new Languages(definitions.messages(), translator, defaultLocale, locales),
                    Collections.unmodifiableMap(defaultFirst),
                    Settings.compile(defaultFirst),
                    Map.copyOf(rules),
                    Map.copyOf(ruleMessages),
                    checks.stream()
                            .collect(Collectors.groupingBy(
                                    Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList()))),
                    allSources,
                    policy,
                    List.copyOf(formTransforms),
                    List.copyOf(schemaTransforms),
                    new UserFunctions(
                            functionClasses,
                            Objects.requireNonNullElse(
                                    Thread.currentThread().getContextClassLoader(), Isoform.class.getClassLoader())),
                    clock);
        }
    }
}
