package org.efmfit.cli;

import org.efmfit.FitOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Find the elementary flux modes that explain measured rates best.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  efmfit fit model.xml rates.csv -o fitted.xml --report fit.html",
      "  efmfit fit model.xml.gz rates.xlsx --medium measured --weights replicates --json fit.json",
      "  efmfit fit model.xml rates.csv --conditions --max-modes 10 --macro-model macro.xml"
    })
final class FitCommand implements Action {
  static final String RATES =
      "A CSV, TSV or .xlsx table: one row a rate, one column a replicate, uptake negative.";

  @Mixin final ComputedOutputs outputs = new ComputedOutputs();
  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final RateTableOptions table = new RateTableOptions();
  @Mixin final MediumOptions medium = new MediumOptions();
  @Mixin final SolveOptions solve = new SolveOptions();
  @Mixin final HelpOptions help = new HelpOptions();

  @Parameters(index = "1", paramLabel = "RATES", description = RATES)
  String rates = "";

  @Override
  public int run(Terminal terminal) {
    FitOptions.Builder options = solve.addTo(medium.addTo(model.options()));
    Delivery delivery = new Delivery(terminal).protect(rates).protect(table.map);
    return outputs.produce(
        model,
        delivery,
        terminal,
        (opened, monitor) ->
            opened.fit(table.open(rates, terminal), options.monitor(monitor).build()));
  }
}
