package org.efmfit.cli;

import java.nio.charset.StandardCharsets;
import org.efmfit.EfmFit;
import org.efmfit.FitOptions;
import org.efmfit.Reports;
import org.efmfit.result.Inspection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Tell what a fit will see: exchanges, blocked reactions, and how rows are matched.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  efmfit inspect model.xml --template rates.csv",
      "  efmfit inspect model.xml rates.xlsx --sheet 2"
    })
final class InspectCommand implements Action {
  @Option(names = "--json", paramLabel = "FILE", description = "Write everything as JSON.")
  @Nullable String json;

  @Option(names = "--template", paramLabel = "FILE", description = "Write a rate table to fill in.")
  @Nullable String template;

  @Option(
      names = {"-q", "--quiet"},
      description = ResultOptions.QUIET)
  boolean quiet;

  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final RateTableOptions table = new RateTableOptions();
  @Mixin final MediumOptions medium = new MediumOptions();
  @Mixin final HelpOptions help = new HelpOptions();

  @Parameters(index = "1", arity = "0..1", paramLabel = "RATES", description = FitCommand.RATES)
  @Nullable String rates;

  @Override
  public int run(Terminal terminal) {
    Delivery delivery =
        new Delivery(terminal).protect(model.file).protect(rates).protect(table.map);
    delivery.reserve("--json", json).reserve("--template", template);
    Inspection inspection;
    try (Stopwatch stopwatch = new Stopwatch(terminal, quiet)) {
      FitOptions options = medium.addTo(model.options()).monitor(stopwatch).build();
      EfmFit opened = model.open(terminal);
      inspection = opened.inspect(rates == null ? null : table.open(rates, terminal), options);
      if (json != null) {
        delivery.add(json, Reports.json(inspection));
      }
      if (template != null) {
        delivery.add(template, opened.template(options).getBytes(StandardCharsets.UTF_8));
      }
      delivery.write();
    }
    delivery.tell(() -> Reports.summary(inspection), inspection.diagnostics(), quiet);
    return Main.DONE;
  }
}
