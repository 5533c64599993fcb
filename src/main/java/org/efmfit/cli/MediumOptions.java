package org.efmfit.cli;

import org.efmfit.FitOptions;
import org.efmfit.cli.Syntax.Argument;
import org.efmfit.cli.Syntax.Flag;
import org.efmfit.cli.Syntax.Several;

/** What the cell may take up. */
final class MediumOptions {
  enum Medium {
    MODEL,
    MEASURED
  }

  private final Flag keep;
  private final Argument<Medium> medium;
  private final Several<String> allow;
  private final Several<String> close;

  MediumOptions(Syntax syntax) {
    keep =
        syntax.flag(
            "--keep-medium", "Do not open a measured exchange that the model's bounds close.");
    medium =
        syntax.option(
            "--medium",
            "model|measured",
            Medium.class,
            "measured: close the uptake of all that is unmeasured and contains carbon.");
    allow =
        syntax.list(
            "--allow", "ID", String.class, "Open the uptake of these exchanges or species.");
    close =
        syntax.list(
            "--close", "ID", String.class, "Close the uptake of these exchanges or species.");
  }

  FitOptions.Builder addTo(FitOptions.Builder options) {
    return options
        .keepMedium(keep.isSet())
        .measuredMedium(medium.is(Medium.MEASURED))
        .allow(allow.values())
        .close(close.values());
  }
}
