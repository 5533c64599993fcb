package org.efmfit.cli;

import java.util.List;
import org.efmfit.Reports;
import org.efmfit.io.Outputs;
import org.efmfit.result.Fit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that a result can be written to. */
final class ResultOptions {
  static final String QUIET = "Print only warnings and errors.";

  @Option(names = "--json", paramLabel = "FILE", description = "Write the whole result as JSON.")
  @Nullable String json;

  @Option(
      names = "--csv",
      paramLabel = "DIR",
      description = "Write modes, fluxes and rates as tables into a folder.")
  @Nullable String csv;

  @Option(names = "--report", paramLabel = "FILE", description = "Write a report as one HTML page.")
  @Nullable String report;

  @Option(
      names = "--macro-model",
      paramLabel = "FILE",
      description = "Write an SBML model with one reaction for each mode.")
  @Nullable String macroModel;

  @Option(
      names = {"-q", "--quiet"},
      description = QUIET)
  boolean quiet;

  void reserve(Delivery delivery) {
    delivery
        .reserve("--json", json)
        .reserve("--report", report)
        .reserve("--macro-model", macroModel);
    if (Terminal.STANDARD.equals(csv)) {
      throw new UsageException("--csv writes several files, so it needs a folder");
    }
    if (csv != null) {
      Outputs.checkFolder(Delivery.path(csv));
    }
  }

  /** Only the report takes more than one fit. */
  void addTo(Delivery delivery, List<Reports.Entry> entries) {
    Fit fit = entries.get(0).fit();
    if (json != null) {
      delivery.add(json, Reports.json(fit));
    }
    if (csv != null) {
      delivery.addFolder("--csv", csv, Reports.csv(fit));
    }
    if (report != null) {
      delivery.add(report, Reports.html(entries));
    }
    if (macroModel != null) {
      delivery.add(macroModel, entries.get(0).model().macroModel(fit));
    }
  }
}
