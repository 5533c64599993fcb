package org.efmfit.fit;

import java.util.ArrayList;
import java.util.List;
import org.efmfit.cone.FluxSpace;
import org.efmfit.cone.Mode;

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

  /**
   * The best weights for a fixed set of modes. Limits are enforced as they turn out to be broken,
   * so that distant ones cost nothing. The modes may be unable to meet them: see {@link
   * Blend#meets}.
   */
  public Blend fit(List<Mode> modes) {
    List<Goal> enforced = new ArrayList<>(targets);
    while (true) {
      Blend blend = Blend.fit(enforced, modes);
      if (!blend.meets(enforced) || !enforced.addAll(newlyBroken(blend, enforced))) {
        return blend;
      }
    }
  }

  List<Goal> newlyBroken(Blend blend, List<Goal> enforced) {
    List<Goal> broken = blend.broken(goals());
    broken.removeAll(enforced);
    return broken;
  }
}
