package dev.isoform.engine;

import dev.isoform.definition.DefinitionProblem;
import dev.isoform.definition.Definitions;
import dev.isoform.engine.internal.resolve.Findings;
import dev.isoform.engine.internal.resolve.Resolved;
import dev.isoform.engine.internal.resolve.Resolver;
import dev.isoform.engine.internal.resolve.Texts;
import dev.isoform.model.Access;
import dev.isoform.model.Form;
import dev.isoform.model.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds all that is wrong with definitions: in the files, where a form meets its schema, and in the translations. */
final class Inspection {
    /** A text that is shown as written unless it is translated, and would then look like a fault. */
    private static final Pattern KEY = Pattern.compile("[\\w-]+(\\.[\\p{Alpha}_][\\w-]*)+");

    private final Settings settings;
    private final boolean translations;
    private final Set<DefinitionProblem> problems = new LinkedHashSet<>();

    private final UnusedObjects unused;

    private Inspection(Settings settings, boolean translations) {
        unused = new UnusedObjects(settings.definitions());
        this.translations = translations;
        this.settings = settings;
    }

    /** @param translations whether to report the missing ones */
    static List<DefinitionProblem> of(Settings settings, boolean translations) {
        Inspection inspection = new Inspection(settings, translations);
        inspection.problems.addAll(settings.definitions().problems());
        settings.definitions().forms().forEach(inspection::inspect);
        // A transform may put any object on a form.
        if (settings.formTransforms().isEmpty()) {
            inspection.problems.addAll(inspection.unused.problems());
        }
        return inspection.problems.stream()
                .sorted(Comparator.comparing(DefinitionProblem::file)
                        .thenComparingInt(DefinitionProblem::line)
                        .thenComparingInt(DefinitionProblem::column))
                .toList();
    }

    static List<DefinitionProblem> placed(Findings findings, Definitions definitions, Form form) {
        List<DefinitionProblem> placed = new ArrayList<>();
        for (Findings.Finding found : findings.all()) {
            DefinitionProblem.Severity severity =
                    found.error() ? DefinitionProblem.Severity.ERROR : DefinitionProblem.Severity.WARNING;
            DefinitionProblem problem =
                    definitions.problem(severity, found.part(), found.key(), found.offset(), found.message());
            placed.add(
                    problem.line() > 0
                            ? problem
                            : definitions.problem(
                                    severity, form, null, 0, "form \"" + form.name() + "\": " + found.message()));
        }
        return placed;
    }

    private void inspect(Form form) {
        Languages languages = settings.languages();
        Resolved resolved = resolve(form, languages.fallback(), settings.defaultTheme());
        if (resolved == null) {
            return;
        }
        unused.add(form, resolved.fields());
        // A template's faults show only when a form uses it.
        settings.ownThemes().forEach(theme -> resolve(form, languages.fallback(), theme));
        boolean ownPatterns = resolved.fields().stream()
                .map(field -> field.object().validation())
                .anyMatch(rules -> rules.translatePattern()
                        || String.valueOf(rules.rules()).contains("regex_translate"));
        for (Locale locale : languages.translated()) {
            if (translations) {
                reportUntranslated(form, resolved.keys(), locale);
            }
            if (ownPatterns || form.interpolate()) {
                resolve(form, locale, settings.defaultTheme());
            }
        }
    }

    private @Nullable Resolved resolve(Form form, Locale locale, String theme) {
        Schema schema = settings.definitions().schema();
        Findings findings = new Findings();
        List<Access> access = Collections.nCopies(Resolver.guarded(schema, form).size(), Access.WRITE);
        Resolved resolved = Resolver.resolve(schema, form, access, settings.environment(locale, theme), findings);
        problems.addAll(placed(findings, settings.definitions(), form));
        return resolved;
    }

    /** In the default language a text may be written out in the definition, so there only a key counts as missing. */
    private void reportUntranslated(Form form, Map<String, Object> keys, Locale locale) {
        Texts texts = settings.languages().texts(locale);
        boolean home =
                locale.getLanguage().equals(settings.languages().fallback().getLanguage());
        List<String> wanted = keys.keySet().stream()
                .filter(key ->
                        home ? KEY.matcher(key).matches() : key.codePoints().anyMatch(Character::isLetter))
                .toList();
        List<String> missing = wanted.stream().filter(key -> !texts.has(key)).toList();
        String tag = locale.toLanguageTag();
        if (missing.size() == wanted.size() && missing.size() > 1) {
            warn(
                    form,
                    "form \"" + form.name() + "\" has no translation in " + tag + ", starting with \"" + missing.get(0)
                            + "\"");
        } else {
            missing.forEach(
                    key -> warn(keys.getOrDefault(key, form), "no translation in " + tag + " of \"" + key + "\""));
        }
    }

    private void warn(Object part, String message) {
        problems.add(settings.definitions().problem(DefinitionProblem.Severity.WARNING, part, null, 0, message));
    }
}
