package org.efmfit.result;

/** How a fit ended, from best to worst. */
public enum Status {
  /** A checked certificate shows that no set of modes fits better. */
  OPTIMAL,
  /** Fewer modes were asked for. They were chosen by a heuristic from a proven optimum. */
  REDUCED,
  /** Time ran out or the numerics failed. This is the best fit so far, with its lower bound. */
  STOPPED
}
