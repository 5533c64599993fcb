package org.efmfit.kinetics;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.efmfit.base.Options;
import org.efmfit.flux.assessment.AssessmentOptions;
import org.efmfit.kinetics.calibration.Observations;
import org.efmfit.kinetics.calibration.Parameters;
import org.efmfit.kinetics.calibration.Trial;
import org.efmfit.kinetics.ensemble.Draws;
import org.efmfit.kinetics.law.Correction;
import org.efmfit.kinetics.law.FittedModel;
import org.efmfit.kinetics.law.LawSet;
import org.efmfit.kinetics.selection.Identification;
import org.efmfit.kinetics.selection.Identification.Found;
import org.efmfit.kinetics.selection.Identification.Misfit;
import org.efmfit.kinetics.selection.Identification.Strategy;
import org.efmfit.kinetics.selection.KineticOptions;
import org.efmfit.solver.Observer;
import org.efmfit.solver.SolverContext;

/**
 * Finds the best model and those that are kept beside it. The searches that leave cultures out come
 * first: they validate it, start its own search, and become members of its ensemble.
 */
final class ModelSearch {
  /**
   * The {@link Effort} of all searches that leave cultures out, and of each of the two that see
   * all, for up to a dozen cultures. It grows a little more slowly than their number.
   */
  private static final double LEAVING_OUT = 7e9;

  private static final double FINAL = 5e9;
  private static final double DOZEN = 12;
  private static final double GROWTH = 0.8;

  /** Restarts in vain, after which those searches end. */
  private static final int FEW_RESTARTS = 1;

  private static final int RESTARTS = 5;

  /** With no more cultures than this, those that saw fewer are a poor start. */
  private static final int FEW_CULTURES = 3;

  /** Under a time limit, the share of the time left that a step may take. */
  private static final double TIME_SHARE = 0.5;

  /** Residuals that follow each other less than this are noise, which no correction can learn. */
  private static final double NOISE = 0.12;

  /** Enough for a limit that holds in nine of ten to mean something. */
  private static final int MEMBERS = 24;

  /** A form is kept if its criterion is within this of the best, and this a datum. */
  private static final double NEAR = 10;

  private static final double NEAR_SHARE = 0.03;

  /** The best laws against all cultures, with every start fitted. */
  final Trial<Parameters> trial;

  final FittedModel best;

  /** For each group of the validation. None if the search was cancelled. */
  final List<FittedModel> leftOut;

  /** The best form first, each with its draws. */
  final List<List<FittedModel>> forms;

  final Searches searches;

  private final Identification identification;
  private final List<Integer> everyone;
  private final long seed;
  private final double size;

  ModelSearch(
      Observations seen,
      Identification identification,
      Validation validation,
      Options options,
      SolverContext run) {
    this.identification = identification;
    searches = new Searches(run);
    everyone = IntStream.range(0, seen.cultures.size()).boxed().toList();
    seed = 100 * Objects.requireNonNullElse(options.find(AssessmentOptions.SEED), 0L);
    size = Math.pow(Math.max(1, everyone.size() / DOZEN), GROWTH);
    run.observer().enter(Observer.Phase.SELECT);
    List<Found> partial = partial(run.deadline().cancelled() ? List.of() : validation.seenBy);
    Misfit misfit = Misfit.usual(partial);
    List<LawSet> laws = partial.stream().map(Found::laws).toList();
    List<Found> found = complete(laws, misfit);
    trial =
        searches
            .each(
                1, TIME_SHARE, (k, effort) -> identification.finish(everyone, found.get(0), effort))
            .get(0);
    run.observer().enter(Observer.Phase.VALIDATE);
    double correlation = trial.variances().correlation();
    Learning learning = new Learning(seen, identification, trial.calibration().variation());
    List<FittedModel> plain =
        laws.stream().map(own -> new FittedModel(own, Correction.NONE)).toList();
    boolean learns =
        !options.has(KineticOptions.NO_CORRECTION)
            && !plain.isEmpty()
            && (misfit.lasting() || correlation > NOISE);
    leftOut =
        run.deadline().cancelled()
            ? List.of()
            : learns ? learning.validate(plain, validation, searches) : plain;
    double near =
        found.get(0).criterion() + NEAR + trial.calibration().size() * (NEAR_SHARE + correlation);
    List<Trial<Parameters>> kept =
        Stream.concat(
                Stream.of(trial),
                found.stream().skip(1).filter(other -> other.criterion() < near).map(Found::trial))
            .toList();
    forms =
        searches.each(
            kept.size(),
            1,
            (k, effort) -> {
              Correction correction =
                  learning.of(kept.get(k).model().model(), everyone, k == 0, effort);
              int count = effort.isStopped() ? 1 : MEMBERS / kept.size();
              return Draws.of(kept.get(k), count, seen.scales, new Random(seed + k)).stream()
                  .map(drawn -> new FittedModel(drawn, correction))
                  .toList();
            });
    best = new FittedModel(trial.model().model(), forms.get(0).get(0).correction());
  }

  /** A search from nothing for each group of cultures. */
  private List<Found> partial(List<List<Integer>> groups) {
    double budget = size * LEAVING_OUT / groups.size();
    return searches.each(
        groups.size(),
        TIME_SHARE,
        (k, effort) ->
            identification.search(
                groups.get(k), new Strategy(budget, FEW_RESTARTS, seed + k, null), effort));
  }

  /** Two searches of all cultures, and the other laws as fitted to them all. The best is first. */
  private List<Found> complete(List<LawSet> partial, Misfit misfit) {
    List<Found> refitted =
        searches
            .each(
                partial.size(),
                TIME_SHARE / 2,
                (k, effort) -> identification.refit(everyone, partial.get(k), misfit, effort))
            .stream()
            .sorted(Comparator.comparingDouble(Found::criterion))
            .toList();
    int continued = Math.min(refitted.size(), everyone.size() > FEW_CULTURES ? 2 : 1);
    List<Found> found =
        searches.each(
            2,
            TIME_SHARE,
            (k, effort) -> {
              Strategy strategy = new Strategy(size * FINAL, RESTARTS, seed + 50 + k, misfit);
              return k < continued
                  ? identification.improve(
                      everyone, refitted.get(k).laws(), partial, strategy, effort)
                  : identification.search(everyone, strategy, effort);
            });
    return Stream.concat(found.stream(), refitted.stream().skip(continued))
        .sorted(Comparator.comparingDouble(Found::criterion))
        .toList();
  }
}
