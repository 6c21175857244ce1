package dev.isoform.app;

import dev.isoform.internal.compile.Suggestions;
import java.util.Collection;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns the parser's complaints into one line with a way out. */
final class WrongCalls {
    /** A database URL in the wrong place would be quoted, password and all. */
    private static final Pattern DATABASE_URL = Pattern.compile("(?i)(jdbc:|postgres(ql)?://)[^\\s]*[^\\s'\",;)]");

    private WrongCalls() {}

    static CommandException explain(ParameterException wrong) {
        CommandSpec command = wrong.getCommandLine().getCommandSpec();
        String commands =
                "the commands are " + String.join(", ", command.subcommands().keySet());
        String help = "see \"" + command.qualifiedName() + " --help\"";
        if (wrong instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                return new CommandException(unknown(
                        "option",
                        word.replaceFirst("=.*", ""),
                        command.optionsMap().keySet(),
                        help));
            }
            return new CommandException(
                    command.parent() == null
                            ? unknown("command", word, command.subcommands().keySet(), commands)
                            : "one argument too many: \"" + word + "\"; " + help);
        }
        if (command.parent() == null) {
            return new CommandException("name a command; " + commands);
        }
        String message = String.valueOf(wrong.getMessage());
        return new CommandException(Character.toLowerCase(message.charAt(0)) + message.substring(1) + "; " + help);
    }

    /** Names a near miss among the known words, or else gives the advice. */
    static String unknown(String kind, String word, Collection<String> known, String advice) {
        String nearest = Suggestions.nearest(word, known);
        return "unknown " + kind + " \"" + word + "\"; "
                + (nearest == null ? advice : "did you mean \"" + nearest + "\"?");
    }

    /** The message on one line, with no database URL that may hold a password. */
    static String printable(String message) {
        return DATABASE_URL
                .matcher(message.replaceAll("\\s*\\R\\s*", " "))
                .replaceAll(url -> url.group().endsWith("=PASSWORD") ? "$0" : "$1...");
    }
}
