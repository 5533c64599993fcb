package org.efmfit.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.efmfit.analysis.ModeSets.Choice;
import org.efmfit.cone.Mode;
import org.efmfit.diagnostic.InputException;
import org.efmfit.experiment.Experiment;
import org.efmfit.experiment.Trial;
import org.efmfit.fit.Blend;
import org.efmfit.fit.Solution;
import org.efmfit.fit.Solver;
import org.efmfit.lp.Deadline;
import org.efmfit.result.Reduction;

/**
 * Applies {@code --max-modes} and {@code --max-loss}: the fewest modes within the loss, and never
 * more than the maximum.
 *
 * @param blends one for each condition
 * @param fewer whether they use fewer modes than the optimum did
 */
record Reducer(List<Blend> blends, Reduction reduction, boolean fewer) {
  /** Residuals within this share of the data's norm are equal: a loss of 0% allows rounding. */
  private static final double SAME = 1e-9;

  static Reducer of(
      Experiment experiment, List<Solution> optima, Plan plan, Solver solver, Deadline deadline) {
    Set<Mode> used = new LinkedHashSet<>();
    double scatter = 0;
    double data = 0;
    double optimum = 0;
    for (int c = 0; c < optima.size(); c++) {
      Trial trial = experiment.trials().get(c);
      used.addAll(optima.get(c).blend().modes());
      solver.pool().add(trial.problem().space(), optima.get(c).blend().modes());
      scatter = Math.hypot(scatter, trial.scatter());
      data = Math.hypot(data, trial.dataNorm());
      optimum = Math.hypot(optimum, trial.residualNorm(optima.get(c).lackOfFit()));
    }
    double allowed = Math.pow(optimum + (plan.maxLoss() + SAME) * data, 2) - scatter * scatter;
    ModeSets sets = new ModeSets(experiment.problems(), solver);
    List<Choice> path =
        new ModeReduction(sets, Math.pow(SAME * data, 2), deadline)
            .path(
                sets.of(List.copyOf(used)),
                (larger, smaller) ->
                    smaller.modes().size() == plan.maxModes()
                        || (larger.misfit() <= allowed && smaller.misfit() > allowed));
    // A smaller set that a later swap made better serves the larger sizes too.
    List<Choice> best = new ArrayList<>(path);
    for (int k = best.size() - 2; k > 0; k--) {
      best.set(k, best.get(k + 1).misfit() < best.get(k).misfit() ? best.get(k + 1) : best.get(k));
    }
    List<Reduction.Step> steps = new ArrayList<>();
    int chosen = Math.max(0, used.size() - plan.maxModes());
    for (int k = 0; k < best.size(); k++) {
      steps.add(
          new Reduction.Step(
              used.size() - k, Math.hypot(scatter, Math.sqrt(best.get(k).misfit()))));
      chosen = best.get(k).misfit() <= allowed ? Math.max(chosen, k) : chosen;
    }
    if (chosen >= best.size()) {
      throw new InputException(
          "--max-modes "
              + plan.maxModes()
              + ": no set that small was found that meets the limits. The smallest has "
              + (used.size() - best.size() + 1)
              + " modes.");
    }
    List<Blend> blends = best.get(chosen).fits().stream().map(fit -> fit.blend()).toList();
    return new Reducer(blends, new Reduction(used.size(), optimum, steps), chosen > 0);
  }
}
