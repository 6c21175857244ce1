package dev.isoform.app;

import dev.isoform.engine.Isoform;
import dev.isoform.engine.Plan;
import dev.isoform.spi.Caller;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code DIR FORM [--role R] [--locale L]}: one form, as one caller gets it. */
final class FormArguments {
    private static final int MOST_NAMES_LISTED = 12;

    @Mixin
    private final DefinitionFolder folder = new DefinitionFolder();

    @Parameters(index = "1", paramLabel = "FORM", description = "The name of a form in it.")
    private String form = "";

    @Option(
            names = "--role",
            split = ",",
            paramLabel = "R",
            description = "A role of the caller; repeat it for several. Default: guest")
    private List<String> roles = new ArrayList<>();

    @Option(names = "--locale", paramLabel = "L", description = "The language of labels and messages, such as de-CH.")
    private @Nullable String locale;

    Plan plan(Terminal terminal) {
        return plan(terminal, null);
    }

    Plan plan(Terminal terminal, @Nullable String theme) {
        Caller caller = roles.isEmpty() ? Caller.guest() : Caller.of(null, roles);
        caller = locale == null ? caller : caller.withLocale(parse(locale));
        Isoform isoform = folder.load(terminal);
        require("form", form, isoform.forms());
        if (theme != null) {
            require("theme", theme, isoform.themes().keySet());
        }
        return isoform.plan(form, caller.withTheme(theme));
    }

    private void require(String kind, String name, Collection<String> known) {
        if (!known.contains(name)) {
            String advice = known.isEmpty() || known.size() > MOST_NAMES_LISTED
                    ? folder.path() + " has " + Tally.of(known.size(), kind)
                    : "choose one of " + String.join(", ", new TreeSet<>(known));
            throw new CommandException(WrongCalls.unknown(kind, name, known, advice));
        }
    }

    /** Also takes a locale as a shell spells it, such as {@code de_CH.UTF-8}. */
    private static Locale parse(String tag) {
        try {
            return new Locale.Builder()
                    .setLanguageTag(tag.replaceFirst("\\..*", "").replace('_', '-'))
                    .build();
        } catch (IllformedLocaleException e) {
            throw new CommandException("--locale takes a language tag such as de or de-CH, not \"" + tag + "\"");
        }
    }
}
