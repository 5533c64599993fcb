package org.efmfit.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Split a full flux vector into elementary flux modes.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  efmfit decompose model.xml fluxes.csv --json modes.json"})
final class DecomposeCommand implements Action {
  @Mixin final ComputedOutputs outputs = new ComputedOutputs();
  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final TableOptions table = new TableOptions();
  @Mixin final HelpOptions help = new HelpOptions();

  @Parameters(
      index = "1",
      paramLabel = "FLUXES",
      description = "A table of reaction and flux, such as COBRApy's fluxes.to_csv().")
  String fluxes = "";

  @Override
  public int run(Terminal terminal) {
    return outputs.produce(
        model,
        new Delivery(terminal).protect(fluxes),
        terminal,
        (opened, monitor) ->
            opened.decompose(
                table.open(fluxes, terminal), model.options().monitor(monitor).build()));
  }
}
