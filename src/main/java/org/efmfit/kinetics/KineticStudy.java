package org.efmfit.kinetics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.efmfit.base.Notices;
import org.efmfit.base.Options;
import org.efmfit.culture.Culture;
import org.efmfit.culture.CultureTable;
import org.efmfit.diagnostic.Diagnostic;
import org.efmfit.diagnostic.DiagnosticCode;
import org.efmfit.kinetics.calibration.Observations;
import org.efmfit.kinetics.ensemble.Ensemble;
import org.efmfit.kinetics.ensemble.PastRun;
import org.efmfit.kinetics.model.DynamicModel;
import org.efmfit.kinetics.prediction.Courses;
import org.efmfit.kinetics.selection.Candidates;
import org.efmfit.kinetics.selection.Identification;
import org.efmfit.network.Network;
import org.efmfit.result.CultureCourse;
import org.efmfit.result.KineticFit;
import org.efmfit.result.PredictionError;
import org.efmfit.result.RateLaw;
import org.efmfit.result.Reliability;
import org.efmfit.result.Trace;
import org.efmfit.solver.SolverContext;
import org.efmfit.table.unit.LabUnit;

/** From a network and cultures to a culture model, and to what can be said of its worth. */
public final class KineticStudy {
  private final Network network;
  private final Observations seen;
  private final Candidates candidates;
  private final Identification identification;
  private final Options options;
  private final SolverContext run;
  private final Notices notices;

  /** Finds the rates and the modes. The options are those of the cultures and of the fit. */
  public KineticStudy(
      Network network,
      CultureTable table,
      Options ofCultures,
      Options options,
      SolverContext run,
      Notices notices) {
    this.network = network;
    this.options = options;
    this.run = run;
    this.notices = notices;
    seen =
        new Observations(
            table,
            ofCultures,
            Candidates.products(network, table, ofCultures),
            run.deadline(),
            notices);
    candidates = new Candidates(network, seen, ofCultures, options, run, notices);
    identification = new Identification(seen, candidates, options);
  }

  /** Selects and fits the laws. The result has the given settings, and all notices in it. */
  public KineticFit fit(Map<String, String> settings) {
    Validation validation = new Validation(seen);
    ModelSearch search = new ModelSearch(seen, identification, validation, options, run);
    if (search.searches.wereStopped()) {
      notices.add(
          Diagnostic.warning(
              DiagnosticCode.UNFINISHED,
              "The best set of laws was not found, because "
                  + (run.deadline().cancelled()
                      ? "the run was cancelled."
                      : "time was short for the whole search.")));
    }
    for (String term : identification.unusedTerms(search.best.laws())) {
      notices.warn(
          DiagnosticCode.UNUSED_TERM,
          "No reaction of the model is one that --term {} names.",
          term);
    }
    Estimates estimates =
        new Estimates(
            search.trial, seen, candidates.complete && !search.searches.wereStopped(), notices);
    DynamicModel model = search.best.dynamics();
    List<Replay> replays = new ArrayList<>();
    List<Replay> adjusted = new ArrayList<>();
    List<Replay> leftOut = new ArrayList<>();
    List<PredictionError> errors = new ArrayList<>();
    List<PredictionError> unseen = new ArrayList<>();
    for (int c = 0; c < seen.cultures.size(); c++) {
      Culture fine = Courses.fine(seen.cultures.get(c));
      replays.add(Replay.of(seen, c, fine, model));
      adjusted.add(
          Replay.of(
              seen,
              c,
              fine,
              model.scaled(search.trial.effects(c)),
              search.trial.start(c, seen.start(c))));
      errors.addAll(errors(replays.get(c), List.of()));
      if (!search.leftOut.isEmpty()) {
        int group = validation.groupOf(c);
        leftOut.add(Replay.of(seen, c, fine, search.leftOut.get(group).dynamics()));
        unseen.addAll(errors(leftOut.get(c), validation.seenBy.get(group)));
      }
    }
    Ensemble ensemble =
        validation.calibrated(
            new Ensemble(
                search.forms,
                validation.uncertainties(adjusted, leftOut),
                seen.scales.size(seen.scales.ageSlot()),
                1,
                IntStream.range(0, seen.cultures.size())
                    .mapToObj(c -> PastRun.of(seen.thinned(c)))
                    .toList()),
            search.leftOut);
    warnOfTwins(search);
    Reliability reliability =
        new Trust(seen, errors, unseen, notices)
            .of(search.best, ensemble.members().size(), search.trial.calibration().variation());
    LabUnit time = seen.table.timeUnit();
    return new KineticFit(
        estimates.busiestFirst(),
        estimates.biomassUnit,
        errors,
        unseen,
        DynamicSbml.write(network, seen, estimates, search.best, ensemble, replays),
        time.isStated() ? time.timeSymbol() : "",
        courses(estimates, replays, leftOut),
        settings,
        notices.diagnostics(),
        new Effects(search.best, search.trial, seen).all(),
        reliability);
  }

  /** With one culture everything moves together, which the verdict says. */
  private void warnOfTwins(ModelSearch search) {
    search
        .searches
        .each(
            seen.cultures.size() > 1 ? 1 : 0,
            1,
            (k, effort) -> new Confounding(search.trial, seen, effort).find())
        .stream()
        .flatMap(List::stream)
        .forEach(
            twins ->
                notices.warn(
                    DiagnosticCode.CONFOUNDED,
                    "These moved together in every culture, so the data cannot tell them apart, and an effect of one may be the other's: {}. Runs that vary them separately would.",
                    twins));
  }

  private List<PredictionError> errors(Replay replay, List<Integer> others) {
    if (replay.run() == null && !replay.culture().isSteadyState()) {
      notices.warn(
          DiagnosticCode.NO_PREDICTION,
          "The laws from the other cultures run away in {}, which the errors leave out.",
          replay.culture().label());
    }
    return replay.errors(others);
  }

  private static List<CultureCourse> courses(
      Estimates estimates, List<Replay> replays, List<Replay> leftOut) {
    List<String> ids = estimates.laws.stream().map(RateLaw::id).toList();
    List<CultureCourse> courses = new ArrayList<>();
    for (Replay replay : replays) {
      List<CultureCourse.Curve> other =
          leftOut.isEmpty()
              ? List.of()
              : leftOut
                  .get(replay.position())
                  .course(List.of())
                  .map(CultureCourse::curves)
                  .orElse(List.of());
      replay
          .course(ids)
          .map(
              course ->
                  Courses.edited(
                      course,
                      (k, curve) ->
                          new CultureCourse.Curve(
                              curve.name(),
                              curve.measured(),
                              curve.computed(),
                              curve.outliers(),
                              Trace.EMPTY,
                              Trace.EMPTY,
                              other.isEmpty() ? Trace.EMPTY : other.get(k).computed(),
                              null)))
          .ifPresent(courses::add);
    }
    return courses;
  }
}
