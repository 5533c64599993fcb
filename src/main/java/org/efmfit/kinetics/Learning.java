package org.efmfit.kinetics;

import java.util.List;
import org.efmfit.kinetics.calibration.Calibration;
import org.efmfit.kinetics.calibration.CorrectionWeights;
import org.efmfit.kinetics.calibration.Effort;
import org.efmfit.kinetics.calibration.Observations;
import org.efmfit.kinetics.calibration.Parameters;
import org.efmfit.kinetics.calibration.Trial;
import org.efmfit.kinetics.law.Correction;
import org.efmfit.kinetics.law.FittedModel;
import org.efmfit.kinetics.law.LawSet;
import org.efmfit.kinetics.selection.Identification;

/** Learns corrections, as strong as the cultures that are left out show them to be worth. */
final class Learning {
  /** The sizes that the weights are tried with, in their order. */
  private static final double[] STRENGTHS = {0.15, 0.5, 1.5};

  /** A correction, or a stronger one, must take this share off the left-out error. */
  private static final double WORTH = 0.02;

  /** The weights act almost linearly, so few steps fit them. */
  private static final int STEPS = 2;

  /** So many points show where the centres should lie. */
  private static final int POINTS = 200;

  /** Under a time limit, the share of the time left that a strength may take. */
  private static final double TIME_SHARE = 0.4;

  private final Observations seen;
  private final Identification identification;
  private final double variation;
  private double strength;

  Learning(Observations seen, Identification identification, double variation) {
    this.variation = variation;
    this.seen = seen;
    this.identification = identification;
  }

  /** Settles the strength. Gives the models of the validation, corrected if that is worth it. */
  List<FittedModel> validate(List<FittedModel> plain, Validation validation, Searches searches) {
    List<FittedModel> chosen = plain;
    double least = validation.score(plain);
    List<FittedModel> latest = plain;
    double previous = least;
    for (double tried : STRENGTHS) {
      List<FittedModel> before = latest;
      int steps = before.get(0).correction().isEmpty() ? STEPS : 1;
      latest =
          searches.each(
              plain.size(),
              TIME_SHARE,
              (k, effort) -> fit(before.get(k), validation.seenBy.get(k), tried, steps, effort));
      double score = validation.score(latest);
      if (score < (1 - WORTH) * least) {
        least = score;
        chosen = latest;
        strength = tried;
      }
      if (score > previous) {
        break;
      }
      previous = score;
    }
    return chosen;
  }

  /** For laws and some cultures, at the strength that was settled. The best model's is finer. */
  Correction of(LawSet laws, List<Integer> cultures, boolean best, Effort effort) {
    FittedModel plain = new FittedModel(laws, Correction.NONE);
    return (strength == 0
            ? plain
            : fit(plain, cultures, strength, best ? 2 * STEPS : STEPS, effort))
        .correction();
  }

  /** With the errors that the laws leave, or it would take its own success for precision. */
  private FittedModel fit(
      FittedModel model, List<Integer> cultures, double sd, int steps, Effort effort) {
    Calibration calibration = seen.courses(cultures, false, effort).varying(variation);
    Trial<Parameters> plain =
        calibration.trial(
            new Parameters(
                model.laws(), seen.scales, Parameters.UnitPrior.of(model.laws().unit())));
    if (plain == null || model.laws().selected().isEmpty() || effort.isStopped()) {
      return model;
    }
    plain = variation > 0 ? calibration.settle(plain, STEPS) : plain;
    int samples = cultures.stream().mapToInt(c -> seen.thinned(c).samplingTimes().length).sum();
    Trial<CorrectionWeights> start =
        calibration.trial(
            model.correction().isEmpty()
                ? CorrectionWeights.blank(
                    model.laws(), plain.points(POINTS), samples, identification::mayAct, sd)
                : new CorrectionWeights(model, sd),
            plain);
    return start == null
        ? model
        : calibration.fit(start, plain.variances(), steps, Double.NaN).model().model();
  }
}
