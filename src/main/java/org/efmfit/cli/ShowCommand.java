package org.efmfit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.efmfit.EfmFit;
import org.efmfit.Reports;
import org.efmfit.report.Summary;
import org.efmfit.result.Fit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show the fit in an annotated model, without solving.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  efmfit show fitted.xml --json fit.json",
      "  efmfit show core.xml detailed.xml --report comparison.html"
    })
final class ShowCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "ANNOTATED",
      description = "Models that 'efmfit fit -o' wrote. - is standard input.")
  List<String> files = new ArrayList<>();

  @Mixin final ResultOptions results = new ResultOptions();

  @Option(names = "--entry", paramLabel = "NAME", description = ModelOptions.ENTRY)
  @Nullable String entry;

  @Mixin final HelpOptions help = new HelpOptions();

  /** What a report calls a fit that stands alone. */
  static String title(Fit fit) {
    return fit.model().name().isEmpty() ? fit.model().id() : fit.model().name();
  }

  @Override
  public int run(Terminal terminal) {
    boolean several = files.size() > 1;
    if (several && (results.json != null || results.csv != null || results.macroModel != null)) {
      throw new UsageException("Only --report takes several models");
    }
    Delivery delivery = new Delivery(terminal);
    files.forEach(delivery::protect);
    results.reserve(delivery);
    List<Reports.Entry> entries = new ArrayList<>();
    for (String file : files) {
      EfmFit model = ModelOptions.open(file, entry, terminal);
      Fit fit = model.storedFit();
      entries.add(new Reports.Entry(several ? shortName(file) : title(fit), model, fit));
    }
    results.addTo(delivery, entries);
    delivery.write();
    for (Reports.Entry shown : entries) {
      String heading = several ? "\n#### " + Summary.plain(shown.title()) + "\n\n" : "";
      delivery.tell(
          () -> heading + Reports.summary(shown.fit()), shown.fit().diagnostics(), results.quiet);
    }
    return Main.DONE;
  }

  /** A report holds no path, so namesakes are told apart by their place in the command. */
  private String shortName(String file) {
    Path name = Delivery.path(file).getFileName();
    boolean shared =
        files.stream().filter(other -> Delivery.path(other).endsWith(name)).count() > 1;
    return name + (shared ? " (" + (files.indexOf(file) + 1) + ")" : "");
  }
}
