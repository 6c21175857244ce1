package dev.isoform.app;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "render", description = "Prints a form's HTML, to put into a page.")
final class RenderCommand implements Runnable {
    @Mixin
    private final FormArguments form = new FormArguments();

    @Option(names = "--theme", paramLabel = "T", description = "plain (the default), bootstrap5 or bootstrap4.")
    private @Nullable String theme;

    private final Terminal terminal;

    RenderCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.out().println(form.plan(terminal, theme).html());
    }
}
