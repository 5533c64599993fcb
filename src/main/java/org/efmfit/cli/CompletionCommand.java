package org.efmfit.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = {"", "Example:", "  source <(efmfit completion)"})
final class CompletionCommand implements Action {
  @Mixin final HelpOptions help = new HelpOptions();

  @Override
  public int run(Terminal terminal) {
    terminal.print(AutoComplete.bash("efmfit", Main.commandLine()));
    return Main.DONE;
  }
}
