package org.efmfit.analysis;

import java.util.List;
import java.util.Map;
import org.efmfit.diagnostic.InputException;
import org.efmfit.experiment.ModeList;
import org.efmfit.experiment.Notices;
import org.efmfit.experiment.Results;
import org.efmfit.fit.Run;
import org.efmfit.network.Network;
import org.efmfit.rates.Condition;
import org.efmfit.rates.FluxTable;
import org.efmfit.result.Assessment;
import org.efmfit.result.ConditionFit;
import org.efmfit.result.Fit;
import org.efmfit.result.Status;
import org.efmfit.result.WeightedMode;
import org.efmfit.structure.Decomposition;

/** Gives the decomposition of a flux vector the shape of a fit with no rates. */
public final class Decomposer {
  private Decomposer() {}

  /** The residual is the change that balanced the vector. */
  public static Fit of(
      Network network,
      FluxTable table,
      String file,
      Run run,
      Notices notices,
      Map<String, String> settings) {
    table.diagnostics().forEach(notices::add);
    Decomposition parts;
    try {
      parts = Decomposition.of(network, table.fluxes(), table.precision(), run);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
    parts.diagnostics().forEach(notices::add);
    double squares = 0;
    for (double flux : table.fluxes()) {
      squares += flux * flux;
    }
    ModeList list = new ModeList(network, List.of(parts.blend()));
    List<WeightedMode> modes = list.modes();
    List<ConditionFit> conditions =
        List.of(
            new ConditionFit(
                Condition.DEFAULT,
                Status.OPTIMAL,
                parts.changeNorm(),
                0,
                parts.changeNorm(),
                0,
                Math.sqrt(squares),
                0,
                List.of(),
                list.weights(parts.blend()),
                list.fluxes(parts.blend()),
                List.of(),
                Assessment.NONE));
    return new Fit(
        Fit.Kind.DECOMPOSITION,
        "none",
        Results.facts(network),
        settings,
        modes,
        conditions,
        Results.labels(network, modes, conditions),
        null,
        notices.diagnostics());
  }
}
