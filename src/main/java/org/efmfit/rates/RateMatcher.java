package org.efmfit.rates;

import java.util.ArrayList;
import java.util.List;
import org.efmfit.diagnostic.Diagnostic;
import org.efmfit.diagnostic.InputException;
import org.efmfit.network.Network;
import org.jspecify.annotations.Nullable;

/** Matches the rows of a rate table to a network. */
public final class RateMatcher {
  private RateMatcher() {}

  /** The rates in the network's terms. */
  public static MatchedRates match(RateSource source, Network network, RateOptions options) {
    List<Measurement> measurements = new ArrayList<>();
    List<RowMatch> rows = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (RateSource.Row row : source.rows) {
      Target target = target(row.name(), network);
      rows.add(
          new RowMatch(row.name(), target, target == null ? "not in the model" : "id", List.of()));
      if (target == null) {
        diagnostics.add(Diagnostic.warning("unmatched-row", row.name() + " is not in the model."));
        continue;
      }
      Measurement rate =
          new Measurement(row.name(), target, row.values(), row.sd(), row.min(), row.max());
      if (rate.count() > 0 || rate.isLimited()) {
        measurements.add(rate);
      }
    }
    if (measurements.isEmpty()) {
      throw InputException.in(source.name, "no row matches the model.");
    }
    return new MatchedRates(
        List.of(new Condition(Condition.DEFAULT, List.of(), measurements)), rows, diagnostics);
  }

  private static @Nullable Target target(String name, Network network) {
    for (String id : List.of(name, "R_" + name, "M_" + name)) {
      if (network.reactionIndex(id) >= 0) {
        return new Target(Target.Kind.REACTION, network.reactionIndex(id), id);
      }
      if (network.speciesIndex(id) >= 0) {
        return new Target(Target.Kind.SPECIES, network.speciesIndex(id), id);
      }
    }
    return null;
  }
}
