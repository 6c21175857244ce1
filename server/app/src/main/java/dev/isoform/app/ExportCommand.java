package dev.isoform.app;

import dev.isoform.describe.DataSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "export", description = "Prints the JSON Schema of a form's data.")
final class ExportCommand implements Runnable {
    @Mixin
    private final FormArguments form = new FormArguments();

    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.out().println(DataSchema.of(form.plan(terminal)).stripTrailing());
    }
}
