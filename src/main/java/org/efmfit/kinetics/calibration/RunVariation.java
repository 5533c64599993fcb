package org.efmfit.kinetics.calibration;

import java.util.stream.IntStream;
import org.efmfit.kinetics.model.Vectors;

/**
 * Estimates how much cultures differ in their rates for no recorded reason. Laws that ignore this
 * blame it on whatever else differs between the cultures, and hundreds of samples seem to prove it.
 */
public final class RunVariation {
  /** What is usual between runs. It counts as one culture's effect on one rate. */
  private static final double USUAL = 0.04;

  /** Less than this hides no effect that is worth telling of. */
  private static final double NEGLIGIBLE = 0.02;

  /**
   * Cultures differ by no more than this multiple of what laws that treat them alike miss. More
   * would only excuse the laws' faults.
   */
  private static final double MISSES = 3.5;

  private static final int FEWEST = 2;

  /** The estimate is renewed so often, each time after so many steps of a fit. */
  private static final int ROUNDS = 3;

  private static final int STEPS = 2;

  private RunVariation() {}

  /**
   * The trial fitted anew, at the variation of the highest restricted likelihood. MacKay's fixed
   * point finds that: the effects' sum of squares, over the number of those that are determined.
   */
  public static Trial<Parameters> estimated(Trial<Parameters> trial) {
    Calibration calibration = trial.calibration;
    if (calibration.evidence().stream().filter(CourseEvidence.class::isInstance).count()
        < Math.max(FEWEST, calibration.evidence().size())) {
      return trial;
    }
    Trial<Parameters> alike = calibration.varying(0).trial(trial.model(), trial);
    double missed = alike == null ? USUAL : MISSES * alike.error();
    double most = missed;
    double variation =
        calibration.variation() > 0 ? calibration.variation() : Math.min(USUAL, most);
    Trial<Parameters> latest = trial;
    for (int round = 0; round <= ROUNDS; round++) {
      Calibration tried =
          calibration.varying(variation < NEGLIGIBLE || variation > most ? 0 : variation);
      Trial<Parameters> start = tried.trial(latest.model(), latest);
      if (start == null) {
        break;
      }
      latest = tried.settle(start, STEPS);
      if (tried.variation() == 0) {
        break;
      }
      variation =
          Math.sqrt(
              (squares(latest) + USUAL * USUAL)
                  / (latest.around(latest.variances()).determinedEffects() + 1));
      // What is left runs on in time only where the laws are at fault.
      most = missed / Math.sqrt(latest.variances().redundancy());
    }
    return latest;
  }

  private static double squares(Trial<?> trial) {
    return IntStream.range(0, trial.shifts.length)
        .mapToObj(trial::effects)
        .mapToDouble(own -> Vectors.dot(own, own))
        .sum();
  }
}
