package org.efmfit.analysis;

import java.util.ArrayList;
import java.util.List;
import org.efmfit.experiment.Rate;
import org.efmfit.experiment.Trial;
import org.efmfit.fit.Blend;
import org.efmfit.fit.Cancellation;
import org.efmfit.network.Reaction;
import org.efmfit.network.SparseVector;
import org.efmfit.rates.Measurement;
import org.efmfit.result.Assessment;
import org.efmfit.result.Interval;
import org.jspecify.annotations.Nullable;

/** Where a fit lies against the table's limits and the model's flux bounds. */
final class LimitChecks {
  /** A value is on a limit of zero within this share of the largest measured rate. */
  private static final double ON_ZERO = 1e-8;

  private LimitChecks() {}

  static List<Assessment.Limit> limits(Trial trial, SparseVector flux) {
    List<Assessment.Limit> limits = new ArrayList<>();
    for (Rate rate : trial.limited()) {
      Measurement row = rate.measurement();
      double fitted = Cancellation.dot(rate.row(), flux);
      boolean active = isOn(fitted, row.min(), trial) || isOn(fitted, row.max(), trial);
      limits.add(
          new Assessment.Limit(
              row.name(), row.target().id(), new Interval(row.min(), row.max()), fitted, active));
    }
    return limits;
  }

  /** Null if no bound of the model has a size. */
  static Assessment.@Nullable BoundsCheck bounds(Trial trial, SparseVector flux, boolean enforced) {
    List<Reaction> reactions = trial.problem().space().network().reactions();
    List<String> exceeded = new ArrayList<>();
    boolean sized = false;
    for (int j = 0; j < reactions.size(); j++) {
      Interval bounds = Trial.bounds(trial.medium(), j);
      sized |= Double.isFinite(bounds.low()) || Double.isFinite(bounds.high());
      double value = flux.get(j);
      if ((value < bounds.low() && !isOn(value, bounds.low(), trial))
          || (value > bounds.high() && !isOn(value, bounds.high(), trial))) {
        exceeded.add(reactions.get(j).id());
      }
    }
    return sized ? new Assessment.BoundsCheck(enforced, exceeded) : null;
  }

  static boolean isOn(double value, double limit, Trial trial) {
    double scale = 0;
    for (Rate rate : trial.rates()) {
      scale = Math.max(scale, Math.abs(rate.measurement().mean()));
    }
    return Double.isFinite(limit)
        && Math.abs(value - limit)
            <= (limit == 0 ? ON_ZERO * scale : Blend.OWN_SHARE * Math.abs(limit));
  }
}
