package dev.isoform.e2e.compatibility;

import java.util.Locale;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the calls that the command line accepts. */
final class CommandApi {
    private CommandApi() {}

    static Api of(CommandSpec root) {
        Api api = new Api();
        add(root.name(), root, api);
        return api;
    }

    private static void add(String name, CommandSpec command, Api api) {
        for (PositionalParamSpec argument : command.positionalParameters()) {
            describe(name, "argument " + (argument.index().min() + 1), argument, api);
        }
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                describe(name, flag, option, api);
            }
        }
        command.subcommands().forEach((word, child) -> add(name + " " + word, child.getCommandSpec(), api));
    }

    private static void describe(String command, String name, ArgSpec spec, Api api) {
        api.add(command, name + (spec.isOption() && spec.arity().max() > 0 ? " VALUE" : ""));
        if (spec.isOption() && spec.arity().max() > 0 && spec.arity().min() == 0) {
            api.add(command, name);
        }
        if (spec.isMultiValue()) {
            api.add(command, name + " can be repeated");
        }
        if (!spec.splitRegex().isEmpty()) {
            api.add(command, name + " is split at " + spec.splitRegex());
        }
        if (spec.defaultValue() != null) {
            api.add(command, name + " is " + spec.defaultValue() + " by default");
        }
        if (spec.completionCandidates() != null) {
            spec.completionCandidates()
                    .forEach(value -> api.add(command, name + " can be " + value.toLowerCase(Locale.ROOT)));
        }
        if (spec.required() && spec.group() == null) {
            api.add(command, Api.REQUIRES + name);
        }
    }
}
