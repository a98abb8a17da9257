package org.catwalk.cli;

import java.util.concurrent.Callable;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Prints a script that completes commands and options in bash and zsh.",
        footer = {
            "  source <(catwalk completion)",
            "  catwalk completion > ~/.local/share/bash-completion/completions/catwalk"
        })
final class CompletionCommand implements Callable<Integer> {
    private final Terminal terminal;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.print(AutoComplete.bash("catwalk", Cli.describe(terminal, name -> true)));
        return Status.SUCCESS.code();
    }
}
