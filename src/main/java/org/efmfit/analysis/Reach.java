package org.efmfit.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.efmfit.cone.Mode;
import org.efmfit.diagnostic.Diagnostic;
import org.efmfit.experiment.Notices;
import org.efmfit.experiment.Trade;
import org.efmfit.experiment.Trial;
import org.efmfit.fit.Cancellation;
import org.efmfit.fit.Goal;
import org.efmfit.fit.Problem;
import org.efmfit.fit.Run;
import org.efmfit.fit.Solution;
import org.efmfit.fit.Solver;
import org.efmfit.network.Biomass;
import org.efmfit.network.Network;
import org.efmfit.network.SparseVector;
import org.efmfit.rates.Measurement;
import org.efmfit.rates.Target;

/** Warns of rates that no flux can give in their measured direction, and says what would help. */
final class Reach {
  /** Limits are met to about this share of the largest flux, so a smaller rate proves nothing. */
  private static final double NOISE = 1e-9;

  private Reach() {}

  static void check(Trial trial, Solution solution, Solver solver, Run run, Notices notices) {
    List<Goal> lost = new ArrayList<>();
    List<Goal> doubtful = new ArrayList<>();
    List<Mode> known = solver.pool().validIn(trial.problem().space());
    SparseVector flux = solution.blend().flux();
    for (int k = 0; k < trial.rates().size(); k++) {
      Goal rate = trial.problem().targets().get(k);
      if (rate.value() == 0 || gives(flux, rate)) {
        continue;
      }
      if (known.stream().noneMatch(mode -> gives(mode.flux(), rate))
          && solver.isOutOfReach(trial.problem().space(), solution.enforced(), k)) {
        lost.add(rate);
        doubtful.add(rate);
      } else if (trial.medium().netClosed().isEmpty()) {
        warnIfGrowth(trial, k, notices);
      } else {
        // The cone does not know of the uptakes that limits hold closed.
        doubtful.add(rate);
      }
    }
    doubtful =
        trial.medium().closed().isEmpty() ? List.of() : withinReachIfOpen(trial, doubtful, run);
    if (!doubtful.isEmpty()) {
      Restoration restoration = new Restoration(trial.medium(), doubtful, run);
      for (int k = 0; k < doubtful.size(); k++) {
        Optional<List<String>> uptakes = restoration.uptakesFor(k).filter(ids -> !ids.isEmpty());
        if (uptakes.isPresent()) {
          lost.remove(doubtful.get(k));
          notices.add(restorable(doubtful.get(k), uptakes.get()));
        }
      }
    }
    for (Goal rate : lost) {
      notices.warn(
          "out-of-reach",
          "The network can never give these rates in their measured direction: {}. Check their signs and the model's directions.",
          rate.name() + (rate.value() > 0 ? " (positive)" : " (negative)"));
    }
  }

  /** Growth is small beside the other rates, so an unweighted fit may give it up altogether. */
  private static void warnIfGrowth(Trial trial, int position, Notices notices) {
    Measurement row = trial.rates().get(position).measurement();
    Network network = trial.problem().space().network();
    int index = row.target().index();
    if (row.mean() > 0
        && (row.target().kind() == Target.Kind.REACTION
            ? Biomass.isGrowth(network, index)
            : Trade.isBiomass(network, index))) {
      notices.warn(
          "no-growth",
          "Growth was measured, but the best fit has none ({}). Check its unit, or give it more say with --weights or a min.",
          row.name());
    }
  }

  private static List<Goal> withinReachIfOpen(Trial trial, List<Goal> rates, Run run) {
    Problem open = new Problem(trial.medium().open(), rates, List.of());
    try (Solver solver = new Solver(List.of(open), run)) {
      return IntStream.range(0, rates.size())
          .filter(k -> !solver.isOutOfReach(open.space(), rates, k))
          .mapToObj(rates::get)
          .toList();
    }
  }

  private static boolean gives(SparseVector flux, Goal rate) {
    return Math.signum(rate.value()) * Cancellation.dot(rate.row(), flux) > NOISE * flux.maxAbs();
  }

  private static Diagnostic restorable(Goal rate, List<String> uptakes) {
    return Diagnostic.warning(
        "closed-out-of-reach",
        rate.name()
            + " is out of reach with the closed uptakes. This would restore it: --allow "
            + String.join(",", uptakes));
  }
}
