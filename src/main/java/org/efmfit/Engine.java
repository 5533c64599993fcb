package org.efmfit;

/** The solver of the pricing LP. Whichever it is, its answers are checked. */
public enum Engine {
  /**
   * lp_solve on small networks; GLOP on large ones, after a failed check, or for want of a binary.
   */
  AUTO,
  LP_SOLVE,
  GLOP
}
