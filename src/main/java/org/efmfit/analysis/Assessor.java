package org.efmfit.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.efmfit.diagnostic.Diagnostic;
import org.efmfit.experiment.Experiment;
import org.efmfit.experiment.ModeList;
import org.efmfit.experiment.Notices;
import org.efmfit.experiment.Trade;
import org.efmfit.experiment.Trial;
import org.efmfit.fit.FixedModes;
import org.efmfit.fit.Observer;
import org.efmfit.fit.Problem;
import org.efmfit.fit.Run;
import org.efmfit.fit.Solution;
import org.efmfit.fit.Solver;
import org.efmfit.network.Network;
import org.efmfit.network.Reaction;
import org.efmfit.network.SparseVector;
import org.efmfit.result.Assessment;
import org.efmfit.result.Interval;
import org.efmfit.result.Status;
import org.efmfit.structure.FluxRanges;
import org.jspecify.annotations.Nullable;

/** Gathers what tells how far a condition's fit can be trusted. */
record Assessor(
    Experiment experiment, Plan plan, Run run, Solver solver, Notices notices, ModeList modes) {

  /** What holds only at an optimum is left out of a fit that was stopped. */
  Assessment assess(
      Trial trial, Solution optimum, Solution shown, Status status, boolean parsimonious) {
    boolean proven = status != Status.STOPPED;
    if (proven) {
      Reach.check(trial, optimum, solver, run, notices);
    }
    run.observer().enter(Observer.Phase.ANALYSE);
    SparseVector flux = shown.blend().flux();
    Trade trade = new Trade(trial.problem().space().network());
    warnOfIdleDrains(trial, flux);
    return new Assessment(
        UnmeasuredExchanges.of(trial, trade, flux, notices),
        LimitChecks.limits(trial, flux),
        LimitChecks.bounds(trial, flux, experiment.setup().bounds()),
        proven && trial.weighting().knowsErrors() ? goodness(trial, shown, status) : null,
        Recoveries.of(trial, trade),
        plan.ranges() ? ranges(trial.problem(), optimum) : Map.of(),
        parsimonious && status == Status.OPTIMAL ? Parsimony.totalFlux(flux) : null,
        plan.bootstrapRounds() > 0 ? bootstrap(trial, shown, proven) : null,
        status == Status.REDUCED ? trial.residualNorm(optimum.lackOfFit()) : null);
  }

  /** Such a reaction gives its species any net production at all, with no metabolism behind it. */
  private void warnOfIdleDrains(Trial trial, SparseVector flux) {
    Network network = trial.problem().space().network();
    for (int k = 0; k < flux.size(); k++) {
      Reaction reaction = network.reactions().get(flux.index(k));
      if (reaction.stoichiometry().size() == 1
          && network.isExternal(reaction.stoichiometry().index(0))) {
        notices.warn(
            "external-drain",
            "The fit uses reactions that hold only an external species, and so can meet its rate without any metabolism: {}. If they are exchanges, their species should be balanced.",
            reaction.id());
      }
    }
  }

  private Assessment.Goodness goodness(Trial trial, Solution shown, Status status) {
    return ChiSquare.of(
        trial,
        shown,
        problem -> {
          if (status == Status.REDUCED) {
            return Optional.of(new FixedModes(problem).fit(shown.blend().modes()).blend());
          }
          Solution without = solver.solve(problem);
          if (!without.proven()) {
            notices.add(
                Diagnostic.warning(
                    "suspect-uncertain",
                    "Not every rate could be left out in turn, so another one's removal may help more."));
          }
          return Optional.of(without).filter(Solution::proven).map(Solution::blend);
        });
  }

  private Map<String, Interval> ranges(Problem problem, Solution optimum) {
    Optional<double[][]> found =
        optimum.proven() ? FluxRanges.of(problem, optimum.blend(), run) : Optional.empty();
    Map<String, Interval> ranges = new LinkedHashMap<>();
    if (found.isEmpty()) {
      notices.add(unfinished("The range of each flux", run));
      return ranges;
    }
    for (double[] range : found.get()) {
      ranges.put(
          experiment.network().reactions().get(ranges.size()).id(),
          new Interval(range[0], range[1]));
    }
    return ranges;
  }

  private Assessment.@Nullable Bootstrap bootstrap(Trial trial, Solution shown, boolean proven) {
    Resampling resampling = new Resampling(trial, notices);
    if (plan.bootstrapRounds() < Resampling.FEWEST_ROUNDS) {
      notices.add(
          Diagnostic.warning(
              "bootstrap-rounds",
              "With fewer than "
                  + Resampling.FEWEST_ROUNDS
                  + " rounds the bootstrap's intervals cannot cover 95%. Use 1000."));
    }
    Optional<Assessment.Bootstrap> found =
        proven
            ? resampling.run(plan.bootstrapRounds(), plan.seed(), solver, shown.blend(), modes)
            : Optional.empty();
    if (found.isEmpty()) {
      notices.add(unfinished("The bootstrap's outcome", run));
    }
    return found.orElse(null);
  }

  /** Says that something which was asked for is not in the result. */
  static Diagnostic unfinished(String what, Run run) {
    return Diagnostic.warning(
        Diagnostic.UNFINISHED, what + " was not found, because " + reason(run) + ".");
  }

  static String reason(Run run) {
    if (run.deadline().cancelled()) {
      return "the run was cancelled";
    }
    return run.deadline().passed()
        ? "time ran out"
        : "the LP engines' answers did not pass the checks";
  }
}
