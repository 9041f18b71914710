package io.ifcegress.cli.internal;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Prints the script that completes commands and options in bash and zsh. The build puts it in the archive. */
@Command(name = "completion", hidden = true)
final class Completion implements Runnable {
    private final CommandLine egress;

    Completion(CommandLine egress) {
        this.egress = egress;
    }

    @Override
    public void run() {
        egress.getOut().print(AutoComplete.bash(egress.getCommandName(), egress));
        egress.getOut().flush();
    }
}
