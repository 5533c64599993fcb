package org.efmfit.cli;

import java.util.ArrayList;
import java.util.List;
import org.efmfit.FitOptions;
import picocli.CommandLine.Option;

/** What the cell may take up. */
final class MediumOptions {
  enum Medium {
    MODEL,
    MEASURED
  }

  @Option(
      names = "--keep-medium",
      description = "Do not open a measured exchange that the model's bounds close.")
  boolean keep;

  @Option(
      names = "--medium",
      paramLabel = "model|measured",
      description = "measured: close the uptake of all that is unmeasured and contains carbon.")
  Medium medium = Medium.MODEL;

  @Option(
      names = "--allow",
      paramLabel = "ID",
      split = ",",
      description = "Open the uptake of these exchanges or species.")
  List<String> allow = new ArrayList<>();

  @Option(
      names = "--close",
      paramLabel = "ID",
      split = ",",
      description = "Close the uptake of these exchanges or species.")
  List<String> close = new ArrayList<>();

  FitOptions.Builder addTo(FitOptions.Builder options) {
    return options
        .keepMedium(keep)
        .measuredMedium(medium == Medium.MEASURED)
        .allow(allow)
        .close(close);
  }
}
