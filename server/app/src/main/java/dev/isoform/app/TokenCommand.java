package dev.isoform.app;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "token", description = "Prints a token that serve accepts.")
final class TokenCommand implements Runnable {
    private static final Pattern LIFETIME = Pattern.compile("([0-9]{1,6})([smhd]?)");

    @Option(names = "--subject", required = true, paramLabel = "S", description = "Who holds the token.")
    private String subject = "";

    @Option(names = "--role", arity = "1..*", split = ",", paramLabel = "R", description = "The holder's roles.")
    private List<String> roles = new ArrayList<>();

    @Option(
            names = "--expires",
            paramLabel = "TIME",
            description = "How long it lasts, such as 90s, 15m, 8h or 30d. Default: ${DEFAULT-VALUE}")
    private String expires = "1d";

    @Mixin
    private final TokenOptions options = new TokenOptions();

    private final Terminal terminal;

    TokenCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (!Tokens.isSubject(subject)) {
            throw new CommandException("--subject takes a name of 1 to " + Tokens.LONGEST_SUBJECT + " characters");
        }
        if (roles.contains("owner")) {
            throw new CommandException("a token cannot grant the role owner; its subject owns the records it creates");
        }
        Duration lifetime = lifetime();
        terminal.out()
                .println(Tokens.sign(options.data().secret(terminal), options.parties(), subject, roles, lifetime));
    }

    private Duration lifetime() {
        Matcher parts = LIFETIME.matcher(expires);
        if (!parts.matches()) {
            throw new CommandException("--expires takes a time such as 90s, 15m, 8h or 30d, not \"" + expires + "\"");
        }
        long count = Long.parseLong(parts.group(1));
        return switch (parts.group(2)) {
            case "d" -> Duration.ofDays(count);
            case "h" -> Duration.ofHours(count);
            case "m" -> Duration.ofMinutes(count);
            default -> Duration.ofSeconds(count);
        };
    }
}
