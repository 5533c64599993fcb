package org.efmfit.cli;

import org.efmfit.cli.Syntax.Argument;
import picocli.CommandLine.Model.CommandSpec;

final class DecomposeCommand implements Action {
  private final Syntax syntax = new Syntax();
  private final ComputedOutputs outputs = new ComputedOutputs(syntax);
  private final ModelOptions model = new ModelOptions(syntax);
  private final Argument<String> fluxes =
      syntax.file(
          "FLUXES", true, "A table of reaction and flux, such as COBRApy's fluxes.to_csv().");
  private final TableOptions table = new TableOptions(syntax);

  @Override
  public CommandSpec describe() {
    return syntax.finish(
        "Split a full flux vector into elementary flux modes.",
        "efmfit decompose model.xml fluxes.csv --json modes.json");
  }

  @Override
  public int run(Terminal terminal) {
    return outputs.produce(
        model,
        new Delivery(terminal).protect(fluxes.value()),
        terminal,
        (opened, monitor) ->
            opened.decompose(
                table.open(fluxes.value(), terminal), model.options().monitor(monitor).build()));
  }
}
