package org.efmfit.fit;

import java.util.List;

/**
 * The best fit that was found for a problem.
 *
 * @param lowerBound no flux that meets the limits has a smaller lack of fit
 * @param feasible whether the limits hold, which only a fit that was stopped can fail to do
 * @param proven whether it is feasible and within 1e-6·‖q‖ of the bound
 * @param enforced the targets, then the limits that had to be enforced; the others hold unaided
 * @param lps the number of pricing LPs
 */
public record Solution(
    Blend blend,
    double lackOfFit,
    double lowerBound,
    boolean feasible,
    boolean proven,
    List<Goal> enforced,
    int lps) {

  /** Measures a blend against a lower bound. A bound that the blend beats is void. */
  public static Solution of(
      Problem problem, Blend blend, double lowerBound, List<Goal> enforced, int lps) {
    double lackOfFit = blend.lackOfFit(problem.targets());
    double gap = ColumnGeneration.GAP * Goals.norm(problem.goals());
    boolean feasible = blend.meets(problem.goals());
    double bound =
        !feasible ? lowerBound : lowerBound > lackOfFit + gap ? 0 : Math.min(lowerBound, lackOfFit);
    boolean proven = feasible && lackOfFit - bound <= gap;
    return new Solution(blend, lackOfFit, bound, feasible, proven, List.copyOf(enforced), lps);
  }

  /** Another blend for the same problem, measured against this solution's bound. */
  public Solution withBlend(Problem problem, Blend other) {
    return of(problem, other, lowerBound, enforced, lps);
  }

  /** This solution, for a caller who needs a smaller gap than it has. */
  public Solution unproven() {
    return new Solution(blend, lackOfFit, lowerBound, feasible, false, enforced, lps);
  }
}
