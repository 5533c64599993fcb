package org.efmfit.analysis;

/**
 * What is to be done beyond finding the optimum.
 *
 * @param enumerationLimit if positive, all modes are listed first, as long as there are no more
 * @param bootstrapRounds 0 for no bootstrap
 * @param maxModes {@link Integer#MAX_VALUE} for no limit
 * @param maxLoss the share of the data's norm by which the residual may grow; NaN if not given
 */
public record Plan(
    long enumerationLimit,
    boolean parsimonious,
    boolean ranges,
    int bootstrapRounds,
    long seed,
    int maxModes,
    double maxLoss) {

  boolean reduces() {
    return maxModes < Integer.MAX_VALUE || !Double.isNaN(maxLoss);
  }
}
