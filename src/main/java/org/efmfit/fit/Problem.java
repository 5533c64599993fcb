package org.efmfit.fit;

import java.util.ArrayList;
import java.util.List;
import org.efmfit.cone.FluxSpace;

/**
 * A least-squares fit over all fluxes of a space.
 *
 * @param targets the rates to come close to
 * @param limits the hard goals
 */
public record Problem(FluxSpace space, List<Goal> targets, List<Goal> limits) {
  /** Copies the lists. */
  public Problem {
    targets = List.copyOf(targets);
    limits = List.copyOf(limits);
  }

  /** This problem with other targets. */
  public Problem withTargets(List<Goal> others) {
    return new Problem(space, others, limits);
  }

  /** The targets, then the limits. */
  public List<Goal> goals() {
    List<Goal> goals = new ArrayList<>(targets);
    goals.addAll(limits);
    return goals;
  }

  /** The limits that a blend breaks, other than those that are enforced already. */
  public List<Goal> newlyBroken(Blend blend, List<Goal> enforced) {
    List<Goal> broken = blend.broken(goals());
    broken.removeAll(enforced);
    return broken;
  }
}
