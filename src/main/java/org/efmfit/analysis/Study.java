package org.efmfit.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.efmfit.cone.Mode;
import org.efmfit.diagnostic.Diagnostic;
import org.efmfit.diagnostic.InputException;
import org.efmfit.experiment.Experiment;
import org.efmfit.experiment.ModeList;
import org.efmfit.experiment.Notices;
import org.efmfit.experiment.Results;
import org.efmfit.experiment.Trial;
import org.efmfit.fit.Blend;
import org.efmfit.fit.FixedModes;
import org.efmfit.fit.LimitConflictException;
import org.efmfit.fit.Observer;
import org.efmfit.fit.Problem;
import org.efmfit.fit.Run;
import org.efmfit.fit.Solution;
import org.efmfit.fit.Solver;
import org.efmfit.result.Assessment;
import org.efmfit.result.ConditionFit;
import org.efmfit.result.Fit;
import org.efmfit.result.Status;
import org.efmfit.result.WeightedMode;
import org.efmfit.structure.Enumeration;
import org.jspecify.annotations.Nullable;

/** A whole fit: solves every condition, reduces the modes if asked to, and assesses the outcome. */
public final class Study {
  private final Experiment experiment;
  private final Plan plan;
  private final Run run;
  private final Solver solver;
  private final Notices notices;

  /** The conditions whose fit has the least total flux. */
  private final Set<String> parsimonious = new HashSet<>();

  private Study(Experiment experiment, Plan plan, Run run, Solver solver, Notices notices) {
    this.experiment = experiment;
    this.plan = plan;
    this.run = run;
    this.solver = solver;
    this.notices = notices;
  }

  /** The result, with the given settings and all notices so far in it. */
  public static Fit of(
      Experiment experiment, Plan plan, Run run, Notices notices, Map<String, String> settings) {
    try (Solver solver = new Solver(experiment.problems(), run)) {
      return new Study(experiment, plan, run, solver, notices).fit(settings);
    }
  }

  private Fit fit(Map<String, String> settings) {
    List<Solution> optima = new ArrayList<>();
    List<Blend> blends = new ArrayList<>();
    for (Trial trial : experiment.trials()) {
      optima.add(solve(trial));
      blends.add(optima.get(optima.size() - 1).blend());
    }
    String engine = solver.engine();
    run.observer().enter(Observer.Phase.ANALYSE);
    Reducer reducer = plan.reduces() ? reduce(optima) : null;
    boolean reduced = reducer != null && reducer.fewer();
    if (reducer != null && reduced) {
      blends = reducer.blends();
    }
    ModeList list = new ModeList(experiment.network(), blends);
    Assessor assessor = new Assessor(experiment, plan, run, solver, notices, list);
    List<ConditionFit> conditions = new ArrayList<>();
    for (int c = 0; c < optima.size(); c++) {
      Trial trial = experiment.trials().get(c);
      Solution optimum = optima.get(c);
      Solution shown = reduced ? optimum.withBlend(trial.problem(), blends.get(c)) : optimum;
      Status status =
          !optimum.proven() ? Status.STOPPED : reduced ? Status.REDUCED : Status.OPTIMAL;
      Assessment assessment =
          assessor.assess(
              trial, optimum, shown, status, parsimonious.contains(trial.condition().name()));
      conditions.add(Results.condition(trial, shown, status, list, assessment));
    }
    List<WeightedMode> modes = list.modes();
    return new Fit(
        Fit.Kind.FIT,
        engine,
        Results.facts(experiment.network()),
        settings,
        modes,
        conditions,
        Results.labels(experiment.network(), modes, conditions),
        reducer == null ? null : reducer.reduction(),
        notices.diagnostics());
  }

  private Solution solve(Trial trial) {
    Problem problem = trial.problem();
    if (plan.enumerationLimit() > 0) {
      startFromAllModes(trial);
    }
    Solution solution;
    try {
      solution = solver.solve(problem);
    } catch (LimitConflictException conflict) {
      String verdict = conflict.count() == 1 ? "this limit" : "these limits together";
      throw new InputException(
          "No steady state of the network meets "
              + verdict
              + experiment.in(trial)
              + ": "
              + conflict.getMessage()
              + ". Widen or remove a limit, or open the medium.",
          conflict);
    }
    if (!solution.proven()) {
      warnOfStop(trial, solution);
    } else if (trial.weighting().knowsErrors() && !ChiSquare.isSettled(solution)) {
      notices.add(
          Diagnostic.warning(
              "stopped",
              "The fit is not proven optimal, because one rate's sd is so small that it drowns the others. To pin a rate, give it an equal min and max instead."));
      return solution.unproven();
    } else if (plan.parsimonious()) {
      run.observer().enter(Observer.Phase.ANALYSE);
      Solution least = Parsimony.of(problem, solution, solver, run).orElse(null);
      if (least != null) {
        parsimonious.add(trial.condition().name());
        return least;
      }
      notices.add(Assessor.unfinished("The fit with the least total flux", run));
    }
    return solution;
  }

  /** The solver then finds nothing to add, and only supplies the certificate. */
  private void startFromAllModes(Trial trial) {
    run.observer().enter(Observer.Phase.ANALYSE);
    Problem problem = trial.problem();
    List<Mode> all = new ArrayList<>();
    try {
      Enumeration.forEach(problem.space(), plan.enumerationLimit(), run.deadline(), all::add);
    } catch (InputException e) {
      if (run.deadline().passed()) {
        return;
      }
      throw e;
    }
    notices.add(
        Diagnostic.note(
            "enumerated", "The fit chose from all " + all.size() + " elementary modes."));
    run.observer().enter(Observer.Phase.MASTER);
    solver.pool().add(problem.space(), new FixedModes(problem).fit(all).blend().modes());
  }

  private void warnOfStop(Trial trial, Solution solution) {
    String where = experiment.trials().size() == 1 ? "" : " in {}";
    String text =
        "The fit"
            + where
            + " is not proven optimal, because "
            + Assessor.reason(run)
            + ". "
            + (solution.feasible()
                ? "It is the best one so far."
                : "It does not meet all limits yet.")
            + (run.deadline().passed() ? "" : " Another --engine may get further.");
    if (where.isEmpty()) {
      notices.add(Diagnostic.warning("stopped", text));
    } else {
      notices.warn("stopped", text, trial.condition().name());
    }
  }

  private @Nullable Reducer reduce(List<Solution> optima) {
    if (!optima.stream().allMatch(Solution::feasible)) {
      notices.add(Assessor.unfinished("A smaller set of modes", run));
      return null;
    }
    Reducer reducer = Reducer.of(experiment, optima, plan, solver, run.deadline());
    if (run.deadline().passed()) {
      notices.add(Assessor.unfinished("The best swap for each of the fewer modes", run));
    }
    return reducer;
  }
}
