package org.efmfit.result;

import java.util.List;

/**
 * What giving up modes costs. The search is a heuristic, so a better set of the same size may
 * exist. Residual norms here are taken over all conditions together.
 *
 * @param steps the best residual found for each number of modes, from the unreduced optimum down
 */
public record Reduction(int unreducedModes, double unreducedResidualNorm, List<Step> steps) {
  /** Copies the steps. */
  public Reduction {
    steps = List.copyOf(steps);
  }

  /** The best residual found with a number of modes. */
  public record Step(int modes, double residualNorm) {}
}
