package org.efmfit.cli;

import java.util.List;
import org.efmfit.Reports;
import org.efmfit.cli.Syntax.Argument;
import org.efmfit.cli.Syntax.Flag;
import org.efmfit.io.Outputs;
import org.efmfit.result.Fit;

/** The files that a result can be written to. */
final class ResultOptions {
  private final Argument<String> json;
  private final Argument<String> csv;
  private final Argument<String> report;
  private final Argument<String> macroModel;
  final Flag quiet;

  ResultOptions(Syntax syntax) {
    json = syntax.text("--json", "FILE", "Write the whole result as JSON.");
    csv = syntax.text("--csv", "DIR", "Write modes, fluxes and rates as tables into a folder.");
    report = syntax.text("--report", "FILE", "Write a report as one HTML page.");
    macroModel =
        syntax.text(
            "--macro-model", "FILE", "Write an SBML model with one reaction for each mode.");
    quiet = quiet(syntax);
  }

  static Flag quiet(Syntax syntax) {
    return syntax.flag("-q --quiet", "Print only warnings and errors.");
  }

  /** Whether an output was asked for that has room for one fit only. */
  boolean needsOneFit() {
    return json.given().isPresent() || csv.given().isPresent() || macroModel.given().isPresent();
  }

  void reserve(Delivery delivery) {
    delivery
        .reserve("--json", json)
        .reserve("--report", report)
        .reserve("--macro-model", macroModel);
    if (csv.is(Terminal.STANDARD)) {
      throw new UsageException("--csv writes several files, so it needs a folder");
    }
    csv.given().ifPresent(folder -> Outputs.checkFolder(Delivery.path(folder)));
  }

  void addTo(Delivery delivery, List<Reports.Entry> entries) {
    Fit fit = entries.get(0).fit();
    json.given().ifPresent(file -> delivery.add(file, Reports.json(fit)));
    csv.given().ifPresent(folder -> delivery.addFolder("--csv", folder, Reports.csv(fit)));
    report.given().ifPresent(file -> delivery.add(file, Reports.html(entries)));
    macroModel
        .given()
        .ifPresent(file -> delivery.add(file, entries.get(0).model().macroModel(fit)));
  }
}
